package dev.convene.algorithm.frankwolfe;

import java.util.Optional;
import java.util.function.UnaryOperator;

/** A smooth convex function of one point from each set, laid end to end. */
public interface Objective {
  double value(double[] x);

  /** The partial derivatives from {@code from} up to {@code to}. */
  double[] gradient(double[] x, int from, int to);

  /** A Lipschitz constant of those derivatives in those coordinates; NaN if none is known. */
  double smoothness(int from, int to);

  /** Present if the function is the squared length of this linear map of {@code x}. */
  default Optional<UnaryOperator<double[]>> root() {
    return Optional.empty();
  }
}
