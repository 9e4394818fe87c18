package dev.convene.exact.algebra;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import java.math.BigInteger;

/** Doubles on a known side of an exact value. */
public final class Rounding {
  private Rounding() {}

  /** The greatest double that is at most {@code value}. */
  public static double down(Rational value) {
    double near = Math.min(value.doubleValue(), Double.MAX_VALUE);
    return Double.isFinite(near) && Rational.exactly(near).compareTo(value) > 0
        ? Math.nextDown(near)
        : near;
  }

  /** The least double that is at least {@code value}. */
  public static double up(Rational value) {
    return 0.0 - down(value.negate());
  }

  public static double sqrtDown(Rational square) {
    return isMiddling(square) ? root(square, -1) : down(sqrtBelow(square));
  }

  public static double sqrtUp(Rational square) {
    return isMiddling(square) ? root(square, 1) : up(sqrtAbove(square));
  }

  private static boolean isMiddling(Rational square) {
    return square.signum() > 0
        && Math.abs(square.numerator().bitLength() - square.denominator().bitLength()) < 900;
  }

  /**
   * The nearest double on one side of a square root. It starts just on the other side, and steps
   * across with exact comparisons.
   */
  private static double root(Rational square, int side) {
    double root = Math.nextAfter(Math.sqrt(square.doubleValue()), -side * Double.POSITIVE_INFINITY);
    while (true) {
      int exponent = Math.getExponent(root) - 52;
      BigInteger own =
          BigInteger.valueOf((long) Math.scalb(root, -exponent))
              .pow(2)
              .multiply(square.denominator());
      if (side
              * own.shiftLeft(Math.max(0, 2 * exponent))
                  .compareTo(square.numerator().shiftLeft(Math.max(0, -2 * exponent)))
          >= 0) {
        return root;
      }
      root = Math.nextAfter(root, side * Double.POSITIVE_INFINITY);
    }
  }

  /** At most the root, to 100 bits; the root itself where that is rational. */
  public static Rational sqrtBelow(Rational square) {
    return sqrt(square, BigInteger.ZERO);
  }

  /** At least the root, to 100 bits; the root itself where that is rational. */
  public static Rational sqrtAbove(Rational square) {
    return sqrt(square, BigInteger.ONE);
  }

  private static Rational sqrt(Rational square, BigInteger ifInexact) {
    BigInteger product = square.numerator().multiply(square.denominator());
    // The root is sqrt(product) / denominator. Only the leading bits of a long product matter.
    int shift =
        Math.max(100 - product.bitLength() / 2, product.bitLength() > 4000 ? Integer.MIN_VALUE : 0);
    BigInteger scaled = product.shiftLeft(2 * shift);
    BigInteger root = scaled.sqrt();
    if (shift < 0 || !root.multiply(root).equals(scaled)) {
      root = root.add(ifInexact);
    }
    return Rational.of(root, square.denominator()).multiply(powerOfTwo(-shift));
  }

  public static Rational powerOfTwo(int exponent) {
    BigInteger power = BigInteger.ONE.shiftLeft(Math.abs(exponent));
    return exponent >= 0 ? Rational.of(power) : Rational.of(BigInteger.ONE, power);
  }

  /** The power of two that brings the largest entry to between 1/2 and 2. */
  public static Rational normalizer(RationalVector vector) {
    int bits = 0;
    for (int j = 0; j < vector.size(); j++) {
      bits = Math.max(bits, vector.numerator(j).bitLength());
    }
    return powerOfTwo(vector.denominator().bitLength() - bits);
  }

  /** Doubles that point the same way as {@code vector}, however long or short that is. */
  public static double[] direction(RationalVector vector) {
    return vector.multiply(normalizer(vector)).toDoubles();
  }
}
