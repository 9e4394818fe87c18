package dev.convene.sets.basic;

import dev.convene.conic.Cone;
import dev.convene.conic.Form;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Rounding;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.sets.ConicDescription;
import dev.convene.sets.ConvexBody;
import dev.convene.sets.Embedding;
import dev.convene.sets.SetStructure;
import dev.convene.spi.Oracle;
import dev.convene.spi.Projector;
import dev.convene.verify.LowerBound;
import dev.convene.verify.SetChecker;
import dev.convene.verify.sets.EuclideanBallChecker;
import java.util.Arrays;
import java.util.Optional;

/** {@code |x| <= 1}. */
public record EuclideanBall(int dimension) implements ConvexBody, SetStructure {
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
  public Optional<LowerBound> lowerBound(RationalVector normal, Resources resources) {
    return Optional.of(new LowerBound(Rounding.sqrtAbove(normal.dot(normal)).negate()));
  }

  @Override
  public SetChecker checker() {
    return new EuclideanBallChecker(dimension);
  }

  @Override
  public Optional<ConicDescription> conicDescription() {
    return Optional.of(
        model -> {
          Form[] cone = model.variables(Cone.secondOrder(dimension + 1));
          model.requireZero(cone[0].minus(model.one()));
          return Embedding.of(this, model, Arrays.copyOfRange(cone, 1, cone.length));
        });
  }
}
