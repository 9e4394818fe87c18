package dev.convene.verify;

/** A checker's reason for rejecting a claim. The claim may be false, or only lack good evidence. */
public class Refutation extends RuntimeException {
  private static final long serialVersionUID = 1;

  /**
   * Rejects a claim.
   *
   * @param reason a phrase about the set or the point, such as "a weight is negative"
   */
  public Refutation(String reason) {
    super(reason, null, false, false);
  }

  /**
   * Rejects a claim unless a condition holds.
   *
   * @param holds the condition
   * @param reason what is wrong if it does not
   */
  public static void unless(boolean holds, String reason) {
    if (!holds) {
      throw new Refutation(reason);
    }
  }

  /**
   * {@return whether a check ends without a refutation}
   *
   * @param check the check to run
   */
  public static boolean passes(Runnable check) {
    try {
      check.run();
      return true;
    } catch (Refutation refutation) {
      return false;
    }
  }
}
