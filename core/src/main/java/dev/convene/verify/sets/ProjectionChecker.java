package dev.convene.verify.sets;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Rounding;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.set.Projection;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.OracleFault;
import dev.convene.verify.Refutation;
import dev.convene.verify.SetChecker;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A set that is known only by a caller's projection, which is therefore trusted. Evidence names a
 * point to project {@code from}: its projection is a member, and the step to that is a normal of
 * the set.
 */
public record ProjectionChecker(int dimension, double diameter, Projection projection)
    implements SetChecker {
  /** Code in single precision is not at fault. */
  private static final Rational ACCURACY = Rational.of(1, 100_000);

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
    RationalVector from = from(bound.evidence());
    Checks.implies(
        least(normal, from)
            .orElseThrow(() -> new Refutation("its projection shows no bound for this normal")),
        bound);
    checkBeside(normal, bound.value(), from);
  }

  /**
   * Code that returns members, but not the nearest ones, can agree with itself all through a
   * search. So this projects two points to either side, in a direction that favours no axis.
   */
  private void checkBeside(RationalVector normal, Rational offset, RationalVector from) {
    RationalVector aside =
        RationalVector.exactly(
                IntStream.rangeClosed(1, dimension).mapToDouble(StrictMath::sin).toArray())
            .multiply(length(project(from).subtract(from)).divide(Rational.of(dimension)));
    for (RationalVector beside : List.of(from.add(aside), from.subtract(aside))) {
      RationalVector member = project(beside);
      Rational allowance =
          length(normal).multiply(length(from).add(length(member))).multiply(ACCURACY);
      if (normal.dot(member).add(allowance).compareTo(offset) < 0) {
        throw new OracleFault("its projection does not find the nearest point");
      }
    }
  }

  /** The part of the normal that is not along the step can cost its length times the diameter. */
  public Optional<Rational> least(RationalVector normal, RationalVector from) {
    RationalVector nearest = project(from);
    RationalVector step = nearest.subtract(from);
    Rational width = Rational.exactly(Double.isInfinite(diameter) ? 0 : diameter);
    Rational rounding =
        length(nearest).add(length(from)).add(width).multiply(Rational.exactly(CallerCode.SLACK));
    // Rounding can move a point that is deep inside the set, and such a step is no normal.
    boolean isNoise = length(step).compareTo(rounding.multiply(Rational.of(256))) <= 0;
    RationalVector rest =
        isNoise || normal.dot(step).signum() <= 0
            ? normal
            : normal.subtract(step.multiply(normal.dot(step).divide(step.dot(step))));
    if (!rest.isZero() && Double.isInfinite(diameter)) {
      return Optional.empty();
    }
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
