package dev.convene;

/** The four answers to "do these sets meet?". */
public enum Verdict {
  /** Proved: a point lies in every set. Touching counts. */
  INTERSECT,
  /** Proved: half-spaces around the sets share no point. */
  DISJOINT,
  /** Points of the sets lie within the tolerance of each other, and neither proof was reached. */
  CLOSE,
  /** A limit came first. */
  UNDECIDED;

  /** The word that the command line and result files use. */
  @Override
  public String toString() {
    return EnumNames.of(this);
  }
}
