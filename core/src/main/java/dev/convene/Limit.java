package dev.convene;

/** Why a run ended before it had its full answer. Later releases may add reasons. */
public enum Limit {
  /** The most iterations were made. */
  ITERATIONS,
  /** The time limit passed. */
  TIME,
  /** The cancellation test held, or the thread was interrupted. */
  CANCELLED,
  /** Floating point could get no further, and exact arithmetic was off or not available. */
  PRECISION;

  /** The word that result files use. */
  @Override
  public String toString() {
    return EnumNames.of(this);
  }
}
