package dev.convene.verify.sets;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import dev.convene.verify.SetChecker;

/** {@code |x| <= 1}. The least of {@code <c, x>} on it is {@code -|c|}. */
public record EuclideanBallChecker(int dimension) implements SetChecker {
  @Override
  public void checkMember(Member member, Resources resources) {
    Refutation.unless(
        member.point().dot(member.point()).compareTo(Rational.ONE) <= 0,
        "it is too far from the centre");
  }

  @Override
  public void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
    Rational offset = bound.value();
    Refutation.unless(
        offset.signum() <= 0 && offset.multiply(offset).compareTo(normal.dot(normal)) >= 0,
        "it reaches below the offset");
  }
}
