package dev.convene.table;

import dev.convene.linalg.Vector3;

/** A row of one hull minus a row of another: a point of their Minkowski difference. */
public record MinkowskiVertex(int first, int second) {
  public Vector3 in(Hull3D a, Hull3D b) {
    return a.row(first).minus(b.row(second));
  }
}
