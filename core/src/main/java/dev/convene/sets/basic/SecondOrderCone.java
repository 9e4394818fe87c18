package dev.convene.sets.basic;

import dev.convene.conic.Cone;
import dev.convene.conic.Form;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.sets.ConicDescription;
import dev.convene.sets.Embedding;
import dev.convene.sets.Require;
import dev.convene.sets.SelfDualCone;
import dev.convene.verify.SetChecker;
import dev.convene.verify.sets.SecondOrderConeChecker;
import java.util.Arrays;
import java.util.Optional;

/** {@code |x| <= t}, where {@code t} is the last coordinate. The cone is its own dual. */
public record SecondOrderCone(int dimension) implements SelfDualCone {
  public SecondOrderCone {
    Require.dimension(dimension);
  }

  @Override
  public double[] axis() {
    return Vectors.axis(dimension, dimension - 1);
  }

  @Override
  public double[] project(double[] point, Resources resources) {
    double height = point[dimension - 1];
    double radius = Vectors.norm(Arrays.copyOf(point, dimension - 1));
    if (radius <= Math.abs(height)) {
      return height >= 0 ? point.clone() : new double[dimension];
    }
    double[] nearest = Vectors.scaled(point, (1 + height / radius) / 2);
    nearest[dimension - 1] = (radius + height) / 2;
    return nearest;
  }

  @Override
  public boolean surelyContains(RationalVector point, Resources resources) {
    Rational height = point.get(dimension - 1);
    return height.signum() >= 0
        && point.dot(point).compareTo(height.multiply(height).multiply(Rational.of(2))) <= 0;
  }

  @Override
  public SetChecker checker() {
    return new SecondOrderConeChecker(dimension);
  }

  @Override
  public Optional<ConicDescription> conicDescription() {
    return Optional.of(
        model -> {
          Form[] cone = model.variables(Cone.secondOrder(dimension));
          return Embedding.of(
              this, model, NormDescriptions.each(dimension, j -> cone[(j + 1) % dimension]));
        });
  }
}
