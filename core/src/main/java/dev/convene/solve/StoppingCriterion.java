package dev.convene.solve;

import dev.convene.linalg.Vectors;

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

  /** Whether a gap between two bounds is no more than a few roundings of a point's coordinates. */
  static boolean isRounding(double gap, double[] point) {
    return gap <= 32 * Vectors.EPSILON * Vectors.norm(point);
  }
}
