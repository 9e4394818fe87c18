package dev.convene.lp;

import dev.convene.exact.RationalVector;

/** The exact answer to a linear program. */
public sealed interface Outcome {
  /** The multipliers show, through {@link Constraints#lowerBound}, that no point is better. */
  record Optimal(RationalVector point, RationalVector multipliers) implements Outcome {}

  /** The objective falls without end along the ray from the point. */
  record Unbounded(RationalVector point, RationalVector ray) implements Outcome {}

  /**
   * The multipliers give the zero function a positive lower bound, unless some interval is empty.
   */
  record Infeasible(RationalVector multipliers) implements Outcome {}
}
