package dev.convene.verify.sets;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Rounding;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.set.Projection;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import dev.convene.verify.SetChecker;
import java.util.Optional;

/**
 * A set that is known only by a caller's projection, which is therefore trusted. Evidence names a
 * point to project {@code from}: its projection is a member, and the step to that is a normal of
 * the set.
 */
public record ProjectionChecker(int dimension, double diameter, Projection projection)
    implements SetChecker {
  private RationalVector project(RationalVector from) {
    return RationalVector.exactly(
        CallerCode.ask(projection::project, CallerCode.recorded(from), "projection"));
  }

  private RationalVector from(Evidence evidence) {
    return RationalVector.exactly(CallerCode.recorded(Checks.vector(evidence, "from", dimension)));
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    Refutation.unless(
        project(from(member.evidence())).equals(member.point()),
        "its projection gives another point");
  }

  @Override
  public void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
    Checks.implies(
        least(normal, from(bound.evidence()))
            .orElseThrow(() -> new Refutation("its projection shows no bound for this normal")),
        bound);
  }

  /** The part of the normal that is not along the step can cost its length times the diameter. */
  public Optional<Rational> least(RationalVector normal, RationalVector from) {
    RationalVector nearest = project(from);
    RationalVector step = nearest.subtract(from);
    RationalVector rest =
        normal.dot(step).signum() <= 0
            ? normal
            : normal.subtract(step.multiply(normal.dot(step).divide(step.dot(step))));
    if (!rest.isZero() && Double.isInfinite(diameter)) {
      return Optional.empty();
    }
    Rational width = Rational.exactly(Double.isInfinite(diameter) ? 0 : diameter);
    Rational rounding =
        length(nearest).add(length(from)).add(width).multiply(Rational.exactly(CallerCode.SLACK));
    return Optional.of(
        normal
            .dot(nearest)
            .subtract(length(rest).multiply(width))
            .subtract(length(normal).multiply(rounding)));
  }

  private static Rational length(RationalVector vector) {
    return Rounding.sqrtAbove(vector.dot(vector));
  }
}
