package dev.convene;

/** In which order ALM or POCS visits the sets. Later releases may add orders. */
public enum Order {
  /** Every set once in each iteration, in the order given. */
  CYCLIC,
  /** Every set once in each iteration, shuffled. */
  RANDOM,
  /** For ALM: all sets step from the same point. */
  FULL,
  /** For POCS: each iteration moves to the farthest set. */
  MOST_VIOLATED;

  /** The word that the command line uses. */
  @Override
  public String toString() {
    return EnumNames.of(this);
  }
}
