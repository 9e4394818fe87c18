package dev.convene;

/** How far a conditional gradient method goes along its direction. Later releases may add rules. */
public enum StepRule {
  /** {@code 2 / (t + 2)}, whatever the function. Only for plain Frank-Wolfe steps. */
  AGNOSTIC,
  /** The minimiser of the quadratic upper bound that the function's smoothness gives. */
  SHORT,
  /** The best step. */
  LINE_SEARCH,
  /** A short step for a smoothness that is estimated along the way. */
  ADAPTIVE;

  /** The word that the command line uses. */
  @Override
  public String toString() {
    return EnumNames.of(this);
  }
}
