package dev.convene.table;

import dev.convene.linalg.Arrow;

/** A row of one body minus a row of another: a point of their Minkowski difference. */
public record Corner(int first, int second) {
  public Arrow in(Body a, Body b) {
    return a.row(first).minus(b.row(second));
  }
}
