package dev.convene.algorithm.frankwolfe;

import dev.convene.linalg.Vectors;
import java.util.Arrays;

/**
 * The objective as a function of one block's coordinates, with the other blocks held still. All
 * slices share one point.
 */
final class Slice {
  private final Objective objective;
  private final double[] whole;
  private final int from;
  private final int to;

  Slice(Objective objective, double[] whole, int from, int to) {
    this.objective = objective;
    this.whole = whole;
    this.from = from;
    this.to = to;
  }

  int dimension() {
    return to - from;
  }

  double[] point() {
    return Arrays.copyOfRange(whole, from, to);
  }

  void moveTo(double[] point) {
    System.arraycopy(point, 0, whole, from, point.length);
  }

  double[] gradient() {
    return objective.gradient(whole, from, to);
  }

  /** The derivative along a direction, after a step of this length. */
  double slopeAt(double step, double[] direction) {
    return Vectors.dot(
        objective.gradient(Vectors.plusScaled(whole, step, padded(direction)), from, to),
        direction);
  }

  double smoothness() {
    return objective.smoothness(from, to);
  }

  /** A Lipschitz constant of the gradient that also holds while all the other slices move. */
  double jointSmoothness() {
    return objective.smoothness(0, whole.length);
  }

  boolean isQuadratic() {
    return objective.root().isPresent();
  }

  /** For a quadratic: what a direction adds to the vector whose squared length is the objective. */
  double[] image(double[] direction) {
    return objective.root().orElseThrow().apply(padded(direction));
  }

  /** For a quadratic: that vector, now. */
  double[] residual() {
    return objective.root().orElseThrow().apply(whole);
  }

  private double[] padded(double[] direction) {
    double[] padded = new double[whole.length];
    System.arraycopy(direction, 0, padded, from, direction.length);
    return padded;
  }
}
