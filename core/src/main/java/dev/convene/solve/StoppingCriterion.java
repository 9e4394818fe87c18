package dev.convene.solve;

import dev.convene.linalg.Vectors;
import java.util.stream.DoubleStream;

/**
 * When a run has done enough.
 *
 * @param tolerance relative to the distance; for closeness, to the size of the sets
 * @param exactArithmetic whether exact linear systems may be solved
 * @param patience the most steps of each floating-point algorithm
 */
public record StoppingCriterion(
    Kind kind, double tolerance, boolean exactArithmetic, long patience) {
  /** What is asked for. */
  public enum Kind {
    VERDICT,
    DISTANCE,
    EXACT_DISTANCE
  }

  /** For a question within this one. */
  StoppingCriterion inner(Kind innerKind, double innerTolerance, long innerPatience) {
    return new StoppingCriterion(innerKind, innerTolerance, exactArithmetic, innerPatience);
  }

  boolean isMetBy(double lower, double upper) {
    return kind == Kind.VERDICT
        || (upper < Double.POSITIVE_INFINITY && upper - lower <= tolerance * upper);
  }

  /** The share of a lower bound that its proof may give away. */
  double slack() {
    return Math.min(tolerance, 1e-3) / 2;
  }

  /**
   * Whether two bounds differ by no more than a few roundings of a point's coordinates. A large
   * coordinate excuses nothing in a small one, so beyond the smallest they must share some digits.
   */
  static boolean isRounding(double lower, double upper, double[] point) {
    double smallest = DoubleStream.of(point).map(Math::abs).filter(x -> x > 0).min().orElse(0);
    return upper - lower <= 32 * Vectors.EPSILON * Vectors.norm(point)
        && upper - lower <= Math.max(1e-6 * upper, 1e4 * Vectors.EPSILON * smallest);
  }
}
