package dev.convene;

import dev.convene.algorithm.frankwolfe.Objective;
import dev.convene.linalg.Vectors;
import dev.convene.sets.Require;

/**
 * Wraps a caller's function: it gets copies of the points, and its answers are checked before a
 * method uses them.
 */
record CheckedFunction(SmoothFunction function) implements Objective {
  @Override
  public double value(double[] x) {
    double value = function.value(x.clone());
    Require.that(Double.isFinite(value), "the function's value is " + value);
    return value;
  }

  @Override
  public double[] gradient(double[] x, int from, int to) {
    double[] gradient = function.gradient(x.clone(), from, to).clone();
    Require.that(gradient.length == to - from, "the function's gradient has the wrong length");
    Require.that(
        Double.isFinite(Vectors.largestMagnitude(gradient)),
        "the function's gradient is not finite");
    return gradient;
  }

  @Override
  public double smoothness(int from, int to) {
    double smoothness = function.smoothness(from, to).orElse(Double.NaN);
    Require.that(smoothness >= 0, "the short step needs the function's smoothness");
    return smoothness;
  }
}
