package dev.convene;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * A convex function with a Lipschitz gradient. It may change its argument, and its answers are
 * copied.
 */
public interface SmoothFunction {
  /**
   * {@return the function's value at a point, which must be finite}
   *
   * @param x the point
   */
  double value(double[] x);

  /**
   * {@return all partial derivatives at a point}
   *
   * @param x the point
   */
  double[] gradient(double[] x);

  /**
   * {@return some consecutive entries of the gradient} Override it if they come cheaper alone.
   *
   * @param x the point
   * @param from the first coordinate, counted from 0
   * @param to the coordinate after the last
   */
  default double[] gradient(double[] x, int from, int to) {
    double[] whole = gradient(x);
    return whole.length == x.length ? Arrays.copyOfRange(whole, from, to) : new double[0];
  }

  /**
   * {@return a Lipschitz constant of some entries of the gradient in their own coordinates, if one
   * is known} Only {@link StepRule#SHORT} needs it.
   *
   * @param from the first coordinate, counted from 0
   * @param to the coordinate after the last
   */
  default OptionalDouble smoothness(int from, int to) {
    return OptionalDouble.empty();
  }
}
