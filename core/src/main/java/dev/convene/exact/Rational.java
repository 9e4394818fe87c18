package dev.convene.exact;

import dev.convene.exact.integer.Euclid;
import dev.convene.exact.integer.Quotients;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** An immutable fraction in lowest terms. */
public final class Rational implements Comparable<Rational> {
  /** The number 0. */
  public static final Rational ZERO = of(0);

  /** The number 1. */
  public static final Rational ONE = of(1);

  /** Keeps a few characters of text from asking for gigabytes of digits. */
  private static final int LARGEST_EXPONENT = 100_000;

  private final BigInteger numerator;
  private final BigInteger denominator;

  private Rational(BigInteger numerator, BigInteger denominator) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  /**
   * {@return the same number as a fraction}
   *
   * @param value a whole number
   */
  public static Rational of(long value) {
    return of(BigInteger.valueOf(value));
  }

  /**
   * {@return the same number as a fraction}
   *
   * @param value a whole number
   */
  public static Rational of(BigInteger value) {
    return new Rational(value, BigInteger.ONE);
  }

  /**
   * {@return the quotient, in lowest terms}
   *
   * @param numerator the number above the line
   * @param denominator the number below the line, of either sign
   * @throws ArithmeticException if the denominator is zero
   */
  public static Rational of(long numerator, long denominator) {
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /**
   * {@return the quotient, in lowest terms}
   *
   * @param numerator the number above the line
   * @param denominator the number below the line, of either sign
   * @throws ArithmeticException if the denominator is zero
   */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger divisor = Euclid.gcd(numerator, denominator);
    if (denominator.signum() < 0) {
      divisor = divisor.negate();
    } else if (divisor.bitCount() == 1) {
      int shift = divisor.bitLength() - 1;
      return new Rational(numerator.shiftRight(shift), denominator.shiftRight(shift));
    }
    return new Rational(numerator.divide(divisor), denominator.divide(divisor));
  }

  /**
   * {@return the same number as a fraction}
   *
   * @param value a decimal, which is not rounded
   */
  public static Rational of(BigDecimal value) {
    return value.scale() <= 0
        ? of(value.toBigInteger())
        : of(value.unscaledValue(), BigInteger.TEN.pow(value.scale()));
  }

  /**
   * {@return the exact value of a double} So {@code exactly(0.1)} is not one tenth.
   *
   * @param value a finite double
   */
  public static Rational exactly(double value) {
    RationalVector alone = RationalVector.exactly(value);
    return new Rational(alone.numerator(0), alone.denominator());
  }

  /**
   * Reads a decimal such as {@code -1.5e-3}, or a fraction such as {@code 1/3}.
   *
   * @param text the number, with no spaces
   * @return its exact value
   * @throws NumberFormatException if the text is neither, or its exponent is beyond 100,000
   */
  public static Rational parse(String text) {
    int slash = text.indexOf('/');
    if (slash >= 0) {
      BigInteger below = new BigInteger(text.substring(slash + 1));
      if (below.signum() == 0) {
        throw new NumberFormatException("division by zero");
      }
      return of(new BigInteger(text.substring(0, slash)), below);
    }
    BigDecimal value = new BigDecimal(text);
    if (Math.abs((long) value.precision() - value.scale()) > LARGEST_EXPONENT + text.length()) {
      throw new NumberFormatException("the exponent is out of range");
    }
    return of(value);
  }

  /** {@return the numerator in lowest terms, which carries the sign} */
  public BigInteger numerator() {
    return numerator;
  }

  /** {@return the denominator in lowest terms, which is positive} */
  public BigInteger denominator() {
    return denominator;
  }

  /** {@return -1, 0 or 1, as the number is negative, zero or positive} */
  public int signum() {
    return numerator.signum();
  }

  /** {@return the number with the opposite sign} */
  public Rational negate() {
    return new Rational(numerator.negate(), denominator);
  }

  /** {@return the absolute value} */
  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  /**
   * {@return the sum}
   *
   * @param other the number to add
   */
  public Rational add(Rational other) {
    if (denominator.equals(other.denominator)) {
      return of(numerator.add(other.numerator), denominator);
    }
    return of(
        numerator.multiply(other.denominator).add(other.numerator.multiply(denominator)),
        denominator.multiply(other.denominator));
  }

  /**
   * {@return the difference}
   *
   * @param other the number to take away
   */
  public Rational subtract(Rational other) {
    return add(other.negate());
  }

  /**
   * {@return the product}
   *
   * @param other the factor
   */
  public Rational multiply(Rational other) {
    return of(numerator.multiply(other.numerator), denominator.multiply(other.denominator));
  }

  /**
   * {@return the quotient}
   *
   * @param other the divisor
   * @throws ArithmeticException if the divisor is zero
   */
  public Rational divide(Rational other) {
    return of(numerator.multiply(other.denominator), denominator.multiply(other.numerator));
  }

  /**
   * {@return the lesser of two numbers}
   *
   * @param other the number to compare with
   */
  public Rational min(Rational other) {
    return compareTo(other) <= 0 ? this : other;
  }

  /**
   * {@return the greater of two numbers}
   *
   * @param other the number to compare with
   */
  public Rational max(Rational other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** {@return the nearest double, which is infinite beyond the range of doubles} */
  public double doubleValue() {
    return Quotients.toDouble(numerator, denominator);
  }

  @Override
  public int compareTo(Rational other) {
    return numerator.multiply(other.denominator).compareTo(other.numerator.multiply(denominator));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rational that
        && numerator.equals(that.numerator)
        && denominator.equals(that.denominator);
  }

  @Override
  public int hashCode() {
    return 31 * numerator.hashCode() + denominator.hashCode();
  }

  /** The exact value, as {@link #parse} reads it. */
  @Override
  public String toString() {
    return Quotients.toText(numerator, denominator);
  }
}
