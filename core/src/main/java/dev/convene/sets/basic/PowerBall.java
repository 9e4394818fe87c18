package dev.convene.sets.basic;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.algebra.Rounding;
import dev.convene.linalg.Roots;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.sets.ConvexBody;
import dev.convene.spi.Oracle;
import dev.convene.spi.Projector;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * {@code sum |x_j|^p <= 1} for a finite {@code p > 1}.
 *
 * <p>Its checks round every step outwards. {@link StrictMath#pow} errs by less than one unit in the
 * last place, and gives the same bits on every machine.
 */
public final class PowerBall implements ConvexBody {
  private static final int LARGEST_EXACT_POWER = 64;

  private final int dimension;
  private final Rational power;

  /** Both are rounded down, since a norm only grows as its power falls. */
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
    double largest = Vectors.largestMagnitude(point);
    return largest == 0
        ? 0
        : largest
            * Math.pow(
                Vectors.sum(Vectors.map(point, x -> Math.pow(Math.abs(x) / largest, p))), 1 / p);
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

  /** At least the sum of the magnitudes, each at most 1, to this power. */
  private static double powerSumAbove(RationalVector vector, double exponent) {
    Rational sum = Rational.ZERO;
    for (double entry : vector.toDoubles()) {
      double above = Math.min(1, Math.nextUp(Math.abs(entry)));
      sum =
          sum.add(
              Rational.exactly(
                  Math.max(0x1p-100, Math.nextUp(Math.nextUp(StrictMath.pow(above, exponent))))));
    }
    return Rounding.up(sum);
  }

  private static Rational largest(RationalVector vector) {
    return Rational.of(
        IntStream.range(0, vector.size())
            .mapToObj(j -> vector.numerator(j).abs())
            .reduce(BigInteger.ZERO, BigInteger::max),
        vector.denominator());
  }

  @Override
  public Optional<LowerBound> lowerBound(RationalVector normal, Resources resources) {
    if (normal.isZero()) {
      return Optional.of(new LowerBound(Rational.ZERO));
    }
    Rational largest = largest(normal);
    double sum = powerSumAbove(normal.multiply(Rational.ONE.divide(largest)), q);
    double dualNorm = Math.nextUp(Math.nextUp(StrictMath.pow(sum, Math.nextUp(1 / q))));
    return Optional.of(new LowerBound(largest.multiply(Rational.exactly(-dualNorm))));
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    RationalVector point = member.point();
    Refutation.unless(
        largest(point).compareTo(Rational.ONE) <= 0
            && (powerSumAbove(point, p) <= 1 || isInsideExactly(Exact.abs(point))),
        "it is too far from the centre");
  }

  /**
   * The sum of the magnitudes to the whole power below p, which is p itself where that is whole.
   */
  private boolean isInsideExactly(RationalVector sizes) {
    int whole =
        power
            .numerator()
            .divide(power.denominator())
            .min(BigInteger.valueOf(LARGEST_EXACT_POWER))
            .intValue();
    return Exact.over(sizes.denominator().pow(whole), dimension, j -> sizes.numerator(j).pow(whole))
            .sum()
            .compareTo(Rational.ONE)
        <= 0;
  }
}
