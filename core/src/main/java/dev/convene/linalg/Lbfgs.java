package dev.convene.linalg;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Minimises a smooth convex function by limited-memory BFGS, from Nocedal, "Updating quasi-Newton
 * matrices with limited storage". It uses only gradients: near the minimum, values agree to the
 * last digit long before the gradient vanishes.
 */
public final class Lbfgs {
  private static final int MEMORY = 30;

  private final UnaryOperator<double[]> gradientAt;
  private final Deque<Pair> history = new ArrayDeque<>();
  private double[] point;
  private double[] gradient;

  private static final class Pair {
    final double[] step;
    final double[] change;
    final double curvature;

    Pair(double[] step, double[] change, double curvature) {
      this.step = step;
      this.change = change;
      this.curvature = curvature;
    }
  }

  /** The last call of {@code gradientAt} is always at the current point. */
  public Lbfgs(UnaryOperator<double[]> gradientAt, double[] start) {
    this.gradientAt = gradientAt;
    this.point = start;
    this.gradient = gradientAt.apply(start);
  }

  /**
   * Takes one step. The line search accepts a point where the slope is at most nine tenths as steep
   * as at the start or, if it has turned uphill, at most half of that.
   */
  public void advance() {
    double[] direction = direction();
    double first = Vectors.dot(gradient, direction);
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    double length = 1;
    double[] next = gradientAt.apply(Vectors.plus(point, direction));
    for (int attempt = 0; attempt < 12; attempt++) {
      double slope = Vectors.dot(next, direction);
      if (slope >= 0.9 * first && slope <= -0.5 * first) {
        break;
      }
      low = slope < 0 ? length : low;
      high = slope < 0 ? high : length;
      double secant = length * first / (first - slope);
      length =
          high == Double.POSITIVE_INFINITY
              ? 5 * length
              : Vectors.clamp(secant, low + 0.1 * (high - low), high - 0.1 * (high - low));
      next = gradientAt.apply(Vectors.plusScaled(point, length, direction));
    }
    remember(Vectors.scaled(direction, length), Vectors.minus(next, gradient));
    point = Vectors.plusScaled(point, length, direction);
    gradient = next;
  }

  private void remember(double[] step, double[] change) {
    double curvature = Vectors.dot(step, change);
    if (curvature > 1e-12 * Vectors.norm(step) * Vectors.norm(change)) {
      history.addFirst(new Pair(step, change, curvature));
    }
    if (history.size() > MEMORY) {
      history.removeLast();
    }
  }

  private double[] direction() {
    double[] direction = Vectors.scaled(gradient, -1);
    List<Pair> pairs = List.copyOf(history);
    double[] weights = new double[pairs.size()];
    for (int k = 0; k < weights.length; k++) {
      weights[k] = Vectors.dot(pairs.get(k).step, direction) / pairs.get(k).curvature;
      Vectors.addScaled(direction, -weights[k], pairs.get(k).change);
    }
    direction =
        Vectors.scaled(
            direction,
            pairs.isEmpty()
                ? 1
                : pairs.get(0).curvature / Vectors.dot(pairs.get(0).change, pairs.get(0).change));
    for (int k = weights.length - 1; k >= 0; k--) {
      Vectors.addScaled(
          direction,
          weights[k] - Vectors.dot(pairs.get(k).change, direction) / pairs.get(k).curvature,
          pairs.get(k).step);
    }
    return direction;
  }

  public double[] point() {
    return point;
  }

  public double[] gradient() {
    return gradient;
  }
}
