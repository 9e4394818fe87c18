package dev.convene.sets;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.algebra.Rounding;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.spi.Projector;
import dev.convene.spi.SetDefinition;
import dev.convene.spi.SupportingHalfSpace;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import java.util.Optional;

/** A curved cone whose normals, within its span, are its own members. */
public interface SelfDualCone extends SetDefinition {
  /** A point in its relative interior. */
  double[] axis();

  double[] project(double[] point, Resources resources);

  /** Unless thorough, it may say no to a member whose proof would be slow. */
  boolean contains(RationalVector point, boolean thorough, Resources resources);

  /** The nearest point of the cone's span. */
  default RationalVector flatten(RationalVector point) {
    return point;
  }

  @Override
  default double diameter() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  default boolean isBounded() {
    return false;
  }

  @Override
  default Optional<SetDefinition> recessionCone() {
    return Optional.of(this);
  }

  @Override
  default Optional<double[]> inwardNormal() {
    return Optional.of(axis());
  }

  @Override
  default Optional<Projector> projector(double margin, Resources resources) {
    double[] apex = Vectors.scaled(axis(), margin);
    return Optional.of(
        point ->
            margin == 0
                ? project(point, resources)
                : Vectors.plus(apex, project(Vectors.minus(point, apex), resources)));
  }

  @Override
  default Optional<LowerBound> lowerBound(RationalVector normal, Resources resources) {
    return contains(flatten(normal), false, resources)
        ? Optional.of(new LowerBound(Rational.ZERO))
        : Optional.empty();
  }

  @Override
  default Optional<SupportingHalfSpace> supportNear(
      double[] normal, double[] outside, Resources resources) {
    RationalVector exact = Exact.onGrid(normal);
    RationalVector across = exact.subtract(flatten(exact));
    return memberNear(project(normal, resources), resources)
        .map(
            member ->
                new SupportingHalfSpace(member.point().add(across), new LowerBound(Rational.ZERO)));
  }

  @Override
  default Optional<Member> memberNear(double[] point, Resources resources) {
    RationalVector flat = flatten(Exact.onGrid(point));
    RationalVector lift =
        RationalVector.exactly(
            Vectors.scaled(
                axis(), Math.scalb(1.0, Math.getExponent(Vectors.largestMagnitude(point)))));
    for (int exponent = -55; exponent <= 0; exponent += 5) {
      RationalVector lifted =
          exponent == -55 ? flat : flat.add(lift.multiply(Rounding.powerOfTwo(exponent)));
      if (contains(lifted, false, resources)) {
        return Optional.of(new Member(lifted, Evidence.NONE));
      }
    }
    return Optional.empty();
  }

  @Override
  default Optional<Evidence> evidenceFor(RationalVector point, Resources resources) {
    return contains(point, false, resources) ? Optional.of(Evidence.NONE) : Optional.empty();
  }

  @Override
  default void checkLowerBound(RationalVector normal, LowerBound lowerBound, Resources resources) {
    Refutation.unless(
        lowerBound.value().signum() <= 0, "the offset is positive, and a cone holds the origin");
    Refutation.unless(
        contains(flatten(normal), true, resources), "the normal is not in the dual cone");
  }

  @Override
  default void checkMember(Member member, Resources resources) {
    Refutation.unless(contains(member.point(), true, resources), "it is outside the cone");
  }
}
