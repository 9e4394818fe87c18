package dev.convene.sets.basic;

import dev.convene.conic.Form;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Rounding;
import dev.convene.linalg.Roots;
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
import dev.convene.verify.sets.PowerBallChecker;
import java.util.List;
import java.util.Optional;

/** {@code sum |x_j|^p <= 1} for a finite {@code p > 1}. */
public final class PowerBall implements ConvexBody, SetStructure {

  private final int dimension;
  private final Rational power;

  /** The power and its conjugate. Both are rounded down, as in the checker. */
  private final double p;

  private final double q;

  public PowerBall(int dimension, Rational power) {
    this.dimension = dimension;
    this.power = power;
    this.p = Rounding.down(power);
    this.q = Rounding.down(power.divide(power.subtract(Rational.ONE)));
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public double diameter() {
    return 2 * Math.pow(dimension, Math.max(0, 0.5 - 1 / p));
  }

  @Override
  public Optional<Oracle> oracle(Resources resources) {
    return Optional.of(
        direction -> {
          double largest = Vectors.largestMagnitude(direction);
          double[] point =
              Vectors.map(
                  direction,
                  x -> x == 0 ? 0 : -Math.copySign(Math.pow(Math.abs(x) / largest, q - 1), x));
          return atomNear(Vectors.divided(point, Math.max(1, norm(point))), resources);
        });
  }

  private double norm(double[] point) {
    return norm(point, p);
  }

  private static double norm(double[] point, double exponent) {
    double largest = Vectors.largestMagnitude(point);
    return largest == 0
        ? 0
        : largest
            * Math.pow(
                Vectors.sum(Vectors.map(point, x -> Math.pow(Math.abs(x) / largest, exponent))),
                1 / exponent);
  }

  @Override
  public RationalVector center() {
    return RationalVector.zero(dimension);
  }

  /**
   * Each coordinate solves {@code t + m t^(p - 1) = |x_j|}, for the multiplier m that gives norm 1.
   */
  @Override
  public Projector newProjector(Resources resources) {
    return point -> {
      if (norm(point) <= 1) {
        return point.clone();
      }
      double enough = 2 * Vectors.sum(Vectors.map(point, Math::abs));
      return shrunk(
          point, Roots.ofDecreasing(multiplier -> norm(shrunk(point, multiplier)) - 1, 0, enough));
    };
  }

  private double[] shrunk(double[] point, double multiplier) {
    return Vectors.map(
        point,
        x -> {
          double size = Math.abs(x);
          double most = multiplier == 0 ? size : Math.min(size, Math.pow(size / multiplier, q - 1));
          return Math.copySign(
              Roots.ofDecreasing(
                  t -> multiplier == 0 ? size - t : size - t - multiplier * Math.pow(t, p - 1),
                  0,
                  most),
              x);
        });
  }

  /** Minus the dual norm, with room for the rounding here and in the checker. */
  @Override
  public Optional<LowerBound> lowerBound(RationalVector normal, Resources resources) {
    double dualNorm =
        norm(Rounding.direction(normal), q) * (1 + (dimension + 32.0) * Vectors.EPSILON);
    return Optional.of(
        new LowerBound(Rational.exactly(-dualNorm).divide(Rounding.normalizer(normal))));
  }

  @Override
  public SetChecker checker() {
    return new PowerBallChecker(dimension, power);
  }

  @Override
  public Optional<ConicDescription> conicDescription() {
    if (power.numerator().bitLength() > 12) {
      return Optional.empty();
    }
    return Optional.of(
        model -> {
          int above = power.numerator().intValue();
          int below = power.denominator().intValue();
          int total = Integer.highestOneBit(2 * above - 1);
          NormDescriptions.Magnitudes magnitudes = NormDescriptions.Magnitudes.of(dimension, model);
          Form[] shares = model.nonNegative(dimension);
          model.requireNonNegative(model.one().minus(Form.sum(shares)));
          for (int j = 0; j < dimension; j++) {
            // This is size^above <= share^below, with both sides padded to a power of two.
            Form size = magnitudes.sizes()[j];
            model.requireNonNegative(
                NormDescriptions.geometricMean(
                        List.of(shares[j], model.one(), size),
                        new int[] {below, above - below, total - above},
                        model)
                    .minus(size));
          }
          return Embedding.of(this, model, magnitudes.point());
        });
  }
}
