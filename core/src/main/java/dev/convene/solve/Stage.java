package dev.convene.solve;

import dev.convene.algorithm.Algorithm;
import dev.convene.algorithm.Problem;
import java.util.function.Function;

/** A method to run, and after how many iterations to move on if it has not settled the question. */
public record Stage(String name, Function<Problem, Algorithm> start, long patience) {
  public Stage(String name, Function<Problem, Algorithm> start) {
    this(name, start, Long.MAX_VALUE);
  }
}
