package dev.convene.sets;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Rounding;
import dev.convene.exact.systems.Grid;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.spi.Atom;
import dev.convene.spi.Projector;
import dev.convene.spi.SetDefinition;
import dev.convene.verify.Member;
import java.util.List;
import java.util.Optional;

/**
 * A bounded set with a projection, a direct test of membership and a known centre in its relative
 * interior. A point that is in the set only up to rounding becomes an exact member when it is moved
 * slightly towards that centre.
 */
public interface ConvexBody extends SetDefinition {
  RationalVector center();

  /** The nearest point of the set's affine hull. */
  default RationalVector flatten(RationalVector point) {
    return point;
  }

  Projector newProjector(Resources resources);

  @Override
  default Optional<Projector> projector(double margin, Resources resources) {
    Projector whole = newProjector(resources);
    if (margin == 0) {
      return Optional.of(whole);
    }
    double[] center = center().toDoubles();
    double keep = 1 - Math.min(0.5, margin / diameter());
    return Optional.of(
        point -> {
          double[] stretched = Vectors.plusScaled(center, 1 / keep, Vectors.minus(point, center));
          return Vectors.plusScaled(center, keep, Vectors.minus(whole.project(stretched), center));
        });
  }

  @Override
  default Optional<Member> memberNear(double[] point, Resources resources) {
    RationalVector flat = flatten(Grid.round(point));
    Optional<Member> member =
        evidenceFor(flat, resources).map(evidence -> new Member(flat, evidence));
    for (int exponent = -50; exponent <= 0 && member.isEmpty(); exponent += 5) {
      resources.checkLimits();
      Rational pull = Rounding.powerOfTwo(exponent);
      RationalVector pulled =
          RationalVector.combination(
              RationalVector.of(Rational.ONE.subtract(pull), pull), List.of(flat, center()));
      member = evidenceFor(pulled, resources).map(evidence -> new Member(pulled, evidence));
    }
    return member;
  }

  /** An atom for a boundary point of a curved set. Its exact form lies just inside. */
  default Atom atomNear(double[] point, Resources resources) {
    return new PlainAtom(point, () -> exactNear(point, resources));
  }

  default RationalVector exactNear(double[] point, Resources resources) {
    return memberNear(point, resources).map(Member::point).orElseGet(this::center);
  }
}
