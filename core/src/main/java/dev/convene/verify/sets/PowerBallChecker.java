package dev.convene.verify.sets;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.algebra.Rounding;
import dev.convene.run.Resources;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import dev.convene.verify.SetChecker;
import java.math.BigInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * {@code sum |x_j|^p <= 1} for a finite {@code p > 1}. The least of {@code <c, x>} on it is minus
 * the q-norm of {@code c}, where {@code 1/p + 1/q = 1}.
 *
 * <p>Every step rounds towards a larger norm, and a norm grows as its power falls. {@link
 * StrictMath#pow} errs by less than one unit in the last place, and gives the same bits on every
 * machine.
 */
public record PowerBallChecker(int dimension, Rational power) implements SetChecker {
  private static final BigInteger LARGEST_EXACT_POWER = BigInteger.valueOf(64);

  @Override
  public void checkMember(Member member, Resources resources) {
    RationalVector sizes = Exact.abs(member.point());
    Refutation.unless(
        powerSumAbove(sizes, Rounding.down(power)) <= 1
            || wholePowerSum(sizes).compareTo(Rational.ONE) <= 0,
        "it is too far from the centre");
  }

  @Override
  public void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
    RationalVector sizes = Exact.abs(normal);
    Rational largest = largest(sizes);
    double q = Rounding.down(power.divide(power.subtract(Rational.ONE)));
    double sum =
        normal.isZero() ? 0 : powerSumAbove(sizes.multiply(Rational.ONE.divide(largest)), q);
    Checks.implies(largest.multiply(Rational.exactly(-powerAbove(sum, Math.nextUp(1 / q)))), bound);
  }

  private static Rational largest(RationalVector sizes) {
    return Rational.of(
        IntStream.range(0, sizes.size())
            .mapToObj(sizes::numerator)
            .reduce(BigInteger.ZERO, BigInteger::max),
        sizes.denominator());
  }

  private static double powerAbove(double base, double exponent) {
    return Math.nextUp(Math.nextUp(StrictMath.pow(base, exponent)));
  }

  /**
   * A number of 1 or more gives a term above 1. Raising tiny terms to 2^-100 keeps the fractions
   * short.
   */
  private static double powerSumAbove(RationalVector sizes, double exponent) {
    double[] terms =
        DoubleStream.of(sizes.toDoubles())
            .map(size -> Math.max(0x1p-100, powerAbove(Math.min(1, Math.nextUp(size)), exponent)))
            .toArray();
    return Rounding.up(RationalVector.exactly(terms).sum());
  }

  /**
   * The exact sum for p rounded down to a whole number, which accepts the boundary where p is
   * whole.
   */
  private Rational wholePowerSum(RationalVector sizes) {
    int whole = power.numerator().divide(power.denominator()).min(LARGEST_EXACT_POWER).intValue();
    return Exact.over(sizes.denominator().pow(whole), dimension, j -> sizes.numerator(j).pow(whole))
        .sum();
  }
}
