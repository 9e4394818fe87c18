package dev.convene.verify.sets;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.SetChecker;
import java.util.Optional;

/**
 * {@code shift + factor * y} for {@code y} in a set, and a factor that is not 0. The evidence is
 * that set's.
 */
public record HomothetyChecker(SetChecker source, Rational factor, RationalVector shift)
    implements SetChecker, LinearRows {
  @Override
  public int dimension() {
    return shift.size();
  }

  @Override
  public int rowCount() {
    return LinearRows.of(source);
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    source.checkMember(
        new Member(
            member.point().subtract(shift).multiply(Rational.ONE.divide(factor)),
            member.evidence()),
        resources);
  }

  @Override
  public void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
    source.checkLowerBound(
        normal.multiply(factor),
        new LowerBound(bound.value().subtract(normal.dot(shift)), bound.evidence()),
        resources);
  }

  @Override
  public Optional<SetChecker> recessionCone() {
    return Optional.of(
        new HomothetyChecker(
            Checks.recessionCone(source),
            Rational.of(factor.signum()),
            RationalVector.zero(dimension())));
  }
}
