package dev.convene.sets.basic;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Rounding;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.sets.Solid;
import dev.convene.spi.Oracle;
import dev.convene.spi.Projector;
import dev.convene.verify.Floor;
import dev.convene.verify.Member;
import dev.convene.verify.Refuted;
import java.util.Optional;

/** {@code |x| <= 1}. */
public record EuclideanBall(int dimension) implements Solid {
  @Override
  public double diameter() {
    return 2;
  }

  @Override
  public Optional<Oracle> oracle(Resources resources) {
    return Optional.of(
        direction -> atomNear(Vectors.scaled(Vectors.unit(direction), -1), resources));
  }

  @Override
  public RationalVector center() {
    return RationalVector.zero(dimension);
  }

  @Override
  public Projector newProjector(Resources resources) {
    return point -> Vectors.divided(point, Math.max(1, Vectors.norm(point)));
  }

  @Override
  public Optional<Floor> floor(RationalVector normal, Resources resources) {
    return Optional.of(new Floor(Rounding.sqrtAbove(normal.dot(normal)).negate()));
  }

  @Override
  public void checkAbove(RationalVector normal, Floor floor, Resources resources) {
    Rational offset = floor.value();
    Refuted.unless(
        offset.signum() <= 0 && offset.multiply(offset).compareTo(normal.dot(normal)) >= 0,
        "it reaches below the offset");
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    Refuted.unless(
        member.point().dot(member.point()).compareTo(Rational.ONE) <= 0,
        "it is too far from the centre");
  }
}
