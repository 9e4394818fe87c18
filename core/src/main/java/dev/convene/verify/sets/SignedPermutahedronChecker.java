package dev.convene.verify.sets;

import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.run.Resources;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.SetChecker;

/** The hull of all orderings and changes of sign of some values that are not negative. */
public record SignedPermutahedronChecker(RationalVector values) implements SetChecker {
  @Override
  public int dimension() {
    return values.size();
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    Majorization.checkWeak(
        Exact.abs(member.point()), values, "its largest magnitudes add up to too much");
  }

  @Override
  public void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
    Checks.implies(Majorization.largestProduct(Exact.abs(normal), values).negate(), bound);
  }
}
