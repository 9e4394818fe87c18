package dev.convene.verify;

import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;

/** What a set offers to the verifier. Verdicts rest on these two checks and nothing else. */
public interface SetChecker {
  /**
   * Throws {@link Refutation} unless the linear function is at least the lower bound on the whole
   * set.
   */
  void checkLowerBound(RationalVector normal, LowerBound lowerBound, Resources resources);

  /** Throws {@link Refutation} unless the point lies in the set. */
  void checkMember(Member member, Resources resources);
}
