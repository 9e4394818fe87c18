package dev.convene.verify;

import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;

/** What a set offers to the verifier. Verdicts rest on these two checks and nothing else. */
public interface Checkable {
  /** Throws {@link Refuted} unless the linear function is at least the floor on the whole set. */
  void checkAbove(RationalVector normal, Floor floor, Resources resources);

  /** Throws {@link Refuted} unless the point lies in the set. */
  void checkMember(Member member, Resources resources);
}
