package dev.convene.verify.sets;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.run.Resources;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;

/** {@code |x| <= t}, where {@code t} is the last coordinate. The cone is its own dual. */
public record SecondOrderConeChecker(int dimension) implements ConeChecker {
  @Override
  public void checkMember(Member member, Resources resources) {
    Refutation.unless(isInDual(member.point(), resources), "it is outside the cone");
  }

  @Override
  public boolean isInDual(RationalVector normal, Resources resources) {
    Rational height = normal.get(dimension - 1);
    RationalVector base = Exact.slice(normal, 0, dimension - 1);
    return height.signum() >= 0 && base.dot(base).compareTo(height.multiply(height)) <= 0;
  }
}
