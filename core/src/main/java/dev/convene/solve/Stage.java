package dev.convene.solve;

import dev.convene.algorithm.Problem;
import dev.convene.algorithm.Step;
import java.util.function.Function;

/** A method to run, and after how many iterations to move on if it has not settled the question. */
public record Stage(String name, Function<Problem, Step> start, long patience) {
  public Stage(String name, Function<Problem, Step> start) {
    this(name, start, Long.MAX_VALUE);
  }
}
