package dev.convene.exact.integer;

import java.math.BigInteger;

/**
 * Greatest common divisors and rational reconstruction, by Lehmer, "Euclid's algorithm for large
 * numbers". {@link BigInteger#gcd} goes bit by bit, which is far slower on the thousands of bits
 * that exact weights have, and it cannot stop half way, as reconstruction must.
 */
public final class Euclid {
  private static final int WINDOW = 62;

  private BigInteger previous;
  private BigInteger current;
  private BigInteger previousCofactor = BigInteger.ZERO;
  private BigInteger cofactor;

  private Euclid(BigInteger larger, BigInteger smaller, BigInteger cofactor) {
    this.previous = larger;
    this.current = smaller;
    this.cofactor = cofactor;
  }

  public static BigInteger gcd(BigInteger a, BigInteger b) {
    // A power of two, as the denominator of every double is, needs no division.
    if (b.signum() > 0 && a.signum() != 0 && b.bitCount() == 1) {
      return BigInteger.ONE.shiftLeft(Math.min(a.getLowestSetBit(), b.getLowestSetBit()));
    }
    if (Math.min(a.bitLength(), b.bitLength()) < 4 * WINDOW) {
      return a.gcd(b);
    }
    Euclid euclid = new Euclid(a.abs().max(b.abs()), a.abs().min(b.abs()), BigInteger.ZERO);
    euclid.reduceTo(2 * WINDOW);
    return euclid.previous.gcd(euclid.current);
  }

  /** The least common multiple of two positive numbers. */
  public static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.equals(b) || b.equals(BigInteger.ONE) ? a : a.divide(gcd(a, b)).multiply(b);
  }

  /**
   * Rational reconstruction: the denominator of the fraction that is congruent to {@code residue}
   * and whose numerator has at most {@code bits} bits.
   */
  public static BigInteger denominator(BigInteger residue, BigInteger modulus, int bits) {
    Euclid euclid = new Euclid(modulus, residue, BigInteger.ONE);
    euclid.reduceTo(bits);
    return euclid.cofactor.abs();
  }

  private void reduceTo(int bits) {
    while (current.bitLength() > bits) {
      if (current.bitLength() <= bits + WINDOW || !leap()) {
        BigInteger[] division = previous.divideAndRemainder(current);
        BigInteger next = previousCofactor.subtract(division[0].multiply(cofactor));
        previous = current;
        current = division[1];
        previousCofactor = cofactor;
        cofactor = next;
      }
    }
  }

  /** Takes at once all the steps that the leading bits determine. */
  private boolean leap() {
    int shift = previous.bitLength() - WINDOW;
    long x = previous.shiftRight(shift).longValue();
    long y = current.shiftRight(shift).longValue();
    long a = 1;
    long b = 0;
    long c = 0;
    long d = 1;
    while (y + c > 0 && y + d > 0) {
      long quotient = (x + a) / (y + c);
      if (quotient != (x + b) / (y + d)) {
        break;
      }
      long nextC = a - quotient * c;
      long nextD = b - quotient * d;
      long nextY = x - quotient * y;
      a = c;
      b = d;
      x = y;
      c = nextC;
      d = nextD;
      y = nextY;
    }
    if (b == 0) {
      return false;
    }
    BigInteger older = previous;
    previous = combine(a, older, b, current);
    current = combine(c, older, d, current);
    BigInteger olderCofactor = previousCofactor;
    previousCofactor = combine(a, olderCofactor, b, cofactor);
    cofactor = combine(c, olderCofactor, d, cofactor);
    return true;
  }

  private static BigInteger combine(long a, BigInteger x, long b, BigInteger y) {
    return BigInteger.valueOf(a).multiply(x).add(BigInteger.valueOf(b).multiply(y));
  }
}
