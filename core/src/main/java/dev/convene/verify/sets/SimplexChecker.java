package dev.convene.verify.sets;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.run.Resources;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import dev.convene.verify.SetChecker;

/** {@code x >= 0} whose coordinates add up to 1, or to at most 1. */
public record SimplexChecker(int dimension, Total total) implements SetChecker, LinearRows {
  @Override
  public int rowCount() {
    return 1;
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    Refutation.unless(Exact.isNonNegative(member.point()), "a coordinate is negative");
    total.check(member.point().sum(), Rational.ONE, "the coordinates have another sum");
  }

  /**
   * A level is a lower bound if no vertex lies below it. The multiplier of the sum is minus such a
   * level.
   */
  @Override
  public void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
    Rational level =
        bound.evidence().vector(MULTIPLIERS).isPresent()
            ? Checks.vector(bound.evidence(), MULTIPLIERS, 1).get(0).negate()
            : bound.value();
    Refutation.unless(
        Exact.isNonNegative(normal.subtract(Exact.constant(dimension, level))),
        "a vertex lies below the offset");
    Refutation.unless(
        total == Total.EXACTLY || level.signum() <= 0, "the origin lies below the offset");
    Checks.implies(level, bound);
  }
}
