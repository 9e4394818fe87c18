package dev.convene.lp.simplex;

/** How a solve in floating point ended. It proves nothing. */
public enum Status {
  OPTIMAL,
  INFEASIBLE,
  UNBOUNDED,
  /** Rounding got in the way. */
  STUCK
}
