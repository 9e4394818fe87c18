package dev.convene.verify;

/**
 * A set's own code gave an impossible answer. The caller gets an {@link IllegalArgumentException}
 * that names the set.
 */
public final class OracleFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * Reports a fault.
   *
   * @param problem a phrase about the set, such as "its oracle returned NaN"
   */
  public OracleFault(String problem) {
    super(problem);
  }
}
