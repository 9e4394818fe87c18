package dev.convene.verify.sets;

import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import dev.convene.verify.SetChecker;

/**
 * The hull of all orderings of some values. By Rado's theorem, its members are the points that they
 * majorise.
 */
public record PermutahedronChecker(RationalVector values) implements SetChecker {
  @Override
  public int dimension() {
    return values.size();
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    Majorization.checkWeak(member.point(), values, "its largest coordinates add up to too much");
    Refutation.unless(
        member.point().sum().equals(values.sum()), "the coordinates have another sum");
  }

  @Override
  public void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
    Checks.implies(Majorization.largestProduct(normal.negate(), values).negate(), bound);
  }
}
