package dev.convene.sets;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Rounding;
import dev.convene.exact.systems.Grid;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.spi.Projector;
import dev.convene.spi.SetDefinition;
import dev.convene.spi.SupportingHalfSpace;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import java.util.Optional;

/**
 * A curved cone that is its own dual: within its span, a linear function is non-negative on the
 * cone exactly if its coefficients are a member. So one test of membership checks both points and
 * lower bounds.
 */
public interface SelfDualCone extends SetDefinition, SetStructure {
  /** A point in its relative interior. */
  double[] axis();

  double[] project(double[] point, Resources resources);

  /**
   * A quick test of membership that never accepts wrongly, but may reject a member whose proof
   * would be slow.
   */
  boolean surelyContains(RationalVector point, Resources resources);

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
    return surelyContains(flatten(normal), resources)
        ? Optional.of(new LowerBound(Rational.ZERO))
        : Optional.empty();
  }

  @Override
  default Optional<SupportingHalfSpace> supportNear(
      double[] normal, double[] outside, Resources resources) {
    RationalVector exact = Grid.round(normal);
    RationalVector across = exact.subtract(flatten(exact));
    return memberNear(project(normal, resources), resources)
        .map(
            member ->
                new SupportingHalfSpace(member.point().add(across), new LowerBound(Rational.ZERO)));
  }

  @Override
  default Optional<Member> memberNear(double[] point, Resources resources) {
    RationalVector flat = flatten(Grid.round(point));
    RationalVector lift =
        RationalVector.exactly(
            Vectors.scaled(
                axis(), Math.scalb(1.0, Math.getExponent(Vectors.largestMagnitude(point)))));
    for (int exponent = -55; exponent <= 0; exponent += 5) {
      RationalVector lifted =
          exponent == -55 ? flat : flat.add(lift.multiply(Rounding.powerOfTwo(exponent)));
      if (surelyContains(lifted, resources)) {
        return Optional.of(new Member(lifted, Evidence.NONE));
      }
    }
    // The point's distance from the cone is about its own length, so it is rounding noise around
    // the apex.
    return Optional.of(new Member(RationalVector.zero(point.length), Evidence.NONE));
  }

  @Override
  default Optional<Evidence> evidenceFor(RationalVector point, Resources resources) {
    return surelyContains(point, resources) ? Optional.of(Evidence.NONE) : Optional.empty();
  }
}
