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
import dev.convene.verify.SetChecker;
import dev.convene.verify.sets.CallerCode;
import dev.convene.verify.sets.ProjectionChecker;
import java.util.Objects;
import java.util.Optional;

/**
 * A set known only by a caller's projection. Evidence is a point to project: its projection is a
 * member, and the step between the two is the normal of a half-space around the set.
 */
public final class UserProjection implements SetDefinition {
  private final int dimension;
  private final double diameter;
  private final Projection projection;
  private final ProjectionChecker checker;

  public UserProjection(int dimension, double diameter, Projection projection) {
    Require.that(diameter >= 0, "diameter must not be negative, but is " + diameter);
    this.dimension = Require.dimension(dimension);
    this.diameter = diameter;
    this.projection = Objects.requireNonNull(projection, "projection");
    this.checker = new ProjectionChecker(dimension, diameter, projection);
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
    return CallerCode.ask(projection::project, point, "projection");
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

  @Override
  public Optional<LowerBound> lowerBoundNear(
      RationalVector normal, double[] outside, Resources resources) {
    return checker
        .least(normal, RationalVector.exactly(outside))
        .map(value -> new LowerBound(value, from(outside)));
  }

  @Override
  public Optional<SupportingHalfSpace> supportNear(
      double[] normal, double[] outside, Resources resources) {
    double[] nearest = ask(outside);
    double length = Vectors.distance(nearest, outside);
    RationalVector step = RationalVector.exactly(nearest).subtract(RationalVector.exactly(outside));
    // A step as short as the rounding has no direction to trust.
    boolean usable = length > 1e3 * CallerCode.SLACK * Vectors.norm(nearest);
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
  public SetChecker checker() {
    return checker;
  }
}
