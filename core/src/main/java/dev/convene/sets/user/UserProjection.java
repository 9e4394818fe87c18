package dev.convene.sets.user;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Rounding;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.set.Projection;
import dev.convene.sets.Require;
import dev.convene.spi.Projector;
import dev.convene.spi.SetDefinition;
import dev.convene.spi.SupportingHalfSpace;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import java.util.Objects;
import java.util.Optional;

/**
 * A set known only by a caller's projection. Evidence names the point to project: its image is a
 * member, and the step to it is a normal.
 */
public final class UserProjection implements SetDefinition {
  private final int dimension;
  private final double diameter;
  private final Projection projection;

  public UserProjection(int dimension, double diameter, Projection projection) {
    Require.that(diameter >= 0, "diameter must not be negative, but is " + diameter);
    this.dimension = Require.dimension(dimension);
    this.diameter = diameter;
    this.projection = Objects.requireNonNull(projection, "projection");
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public double diameter() {
    return diameter;
  }

  @Override
  public boolean isBounded() {
    return Double.isFinite(diameter);
  }

  @Override
  public boolean isTrusted() {
    return true;
  }

  private double[] ask(double[] point) {
    return Answers.ask(projection::project, point, "projection");
  }

  @Override
  public Optional<Projector> projector(double margin, Resources resources) {
    return Optional.of(this::ask);
  }

  @Override
  public Optional<LowerBound> lowerBound(RationalVector normal, Resources resources) {
    double[] inside = ask(new double[dimension]);
    double far = isBounded() ? 1e6 * diameter : 1;
    return lowerBoundNear(
        normal,
        Vectors.plusScaled(inside, -far, Vectors.unit(Rounding.direction(normal))),
        resources);
  }

  /**
   * What the step does not explain of the normal can cost at most its length times the diameter.
   */
  @Override
  public Optional<LowerBound> lowerBoundNear(
      RationalVector normal, double[] outside, Resources resources) {
    double[] nearest = ask(outside);
    RationalVector point = RationalVector.exactly(nearest);
    RationalVector step = point.subtract(RationalVector.exactly(outside));
    RationalVector rest =
        normal.dot(step).signum() <= 0
            ? normal
            : normal.subtract(step.multiply(normal.dot(step).divide(step.dot(step))));
    if (!rest.isZero() && !isBounded()) {
      return Optional.empty();
    }
    double size = Vectors.norm(nearest) + Vectors.norm(outside) + (isBounded() ? diameter : 0);
    Rational loss =
        Rounding.sqrtAbove(rest.dot(rest))
            .multiply(Rational.exactly(isBounded() ? diameter : 0))
            .add(
                Rounding.sqrtAbove(normal.dot(normal))
                    .multiply(Rational.exactly(Answers.SLACK * size)));
    return Optional.of(new LowerBound(normal.dot(point).subtract(loss), from(outside)));
  }

  @Override
  public Optional<SupportingHalfSpace> supportNear(
      double[] normal, double[] outside, Resources resources) {
    double[] nearest = ask(outside);
    double length = Vectors.distance(nearest, outside);
    RationalVector step = RationalVector.exactly(nearest).subtract(RationalVector.exactly(outside));
    // A step as short as the rounding has no direction to trust.
    boolean usable = length > 1e3 * Answers.SLACK * Vectors.norm(nearest);
    RationalVector exact =
        step.multiply(Rational.exactly(usable ? Vectors.norm(normal) / length : 0));
    return lowerBoundNear(exact, outside, resources)
        .map(lowerBound -> new SupportingHalfSpace(exact, lowerBound));
  }

  private static Evidence from(double[] point) {
    return Evidence.NONE.with("from", RationalVector.exactly(point));
  }

  @Override
  public Optional<Member> memberNear(double[] point, Resources resources) {
    return Optional.of(new Member(RationalVector.exactly(ask(point)), from(point)));
  }

  @Override
  public Optional<Evidence> evidenceFor(RationalVector point, Resources resources) {
    return memberNear(point.toDoubles(), resources)
        .filter(member -> member.point().equals(point))
        .map(Member::evidence);
  }

  @Override
  public void checkLowerBound(RationalVector normal, LowerBound lowerBound, Resources resources) {
    double[] outside =
        Answers.recorded(Refutation.vector(lowerBound.evidence(), "from", dimension));
    Refutation.unless(
        lowerBoundNear(normal, outside, resources)
            .filter(own -> own.value().compareTo(lowerBound.value()) >= 0)
            .isPresent(),
        "its projection does not show the offset");
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    double[] from = Answers.recorded(Refutation.vector(member.evidence(), "from", dimension));
    Refutation.unless(
        RationalVector.exactly(ask(from)).equals(member.point()),
        "its projection gives another point");
  }
}
