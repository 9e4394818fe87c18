package dev.convene.exact.systems;

import dev.convene.linalg.lu.Field;
import java.math.BigInteger;

/**
 * Arithmetic modulo a prime of up to 48 bits, on residues between about {@code -p/2} and {@code
 * p/2}. Sparse work gains nothing from the vector kernels, so it takes long digits where {@link
 * Modulus} takes short ones.
 *
 * <p>A sum of products is kept in two longs: its low word, which wraps around, and the sum of each
 * product's {@link #high} part, which gives the quotient by the prime nearly. Together they fix the
 * remainder, so a sum is reduced only once.
 */
final class WordModulus implements Field {
  private static final int MOST_BITS = 48;
  private static final WordModulus LARGEST = ofBits(MOST_BITS);

  final long prime;
  final int bits;

  /** {@code 2^(62 + bits) / prime}. */
  private final long reciprocal;

  /** The prime's inverse modulo {@code 2^64}. */
  private final long wordInverse;

  private WordModulus(long odd) {
    this.prime = odd;
    this.bits = Long.SIZE - Long.numberOfLeadingZeros(odd);
    this.reciprocal =
        BigInteger.ONE.shiftLeft(62 + bits).divide(BigInteger.valueOf(odd)).longValue();
    long inverse = odd;
    // Each of Newton's steps doubles the number of right bits, from three.
    for (int step = 0; step < 5; step++) {
      inverse *= 2 - odd * inverse;
    }
    this.wordInverse = inverse;
  }

  /** A large prime that is safe for sums of this many products. */
  static WordModulus forTerms(long terms) {
    int bits = Long.numberOfLeadingZeros(terms + 1024) - 2;
    return bits >= MOST_BITS ? LARGEST : ofBits(bits);
  }

  /**
   * It stays clear of the power of two, so that a residue a little beyond half of it still fits.
   */
  private static WordModulus ofBits(int bits) {
    return below((15L << (bits - 4)) + 1);
  }

  WordModulus next() {
    return below(prime);
  }

  private static WordModulus below(long odd) {
    WordModulus candidate = new WordModulus(odd - 2);
    while (!candidate.isPrime()) {
      candidate = new WordModulus(candidate.prime - 2);
    }
    return candidate;
  }

  /**
   * These bases decide every number below 3.4e14 (Jaeschke, "On strong pseudoprimes to several
   * bases").
   */
  private boolean isPrime() {
    int twos = Long.numberOfTrailingZeros(prime - 1);
    for (long base : new long[] {2, 3, 5, 7, 11, 13, 17}) {
      long power = 1;
      for (int bit = bits - 1; bit >= twos; bit--) {
        power = times(times(power, power), ((prime - 1) >> bit & 1) == 0 ? 1 : base);
      }
      boolean passes = power == 1;
      for (int k = 0; k < twos; k++, power = times(power, power)) {
        passes |= power == -1;
      }
      if (!passes) {
        return false;
      }
    }
    return true;
  }

  /** A residue in the form that {@link #high} takes first. */
  long raised(long residue) {
    return residue << (Long.SIZE - bits);
  }

  /** The product of two residues over {@code 2^bits}, rounded down. */
  static long high(long raised, long residue) {
    return Math.multiplyHigh(raised, residue);
  }

  long reduce(long high, long low) {
    return reduce(low - (Math.multiplyHigh(high, reciprocal) << 2) * prime);
  }

  long reduce(long value) {
    long quotient = (Math.multiplyHigh(value, reciprocal) + (1L << (bits - 3))) >> (bits - 2);
    return value - quotient * prime;
  }

  long reduce(BigInteger value) {
    return reduce(
        (value.bitLength() < 62 ? value : value.remainder(BigInteger.valueOf(prime))).longValue());
  }

  long times(long a, long b) {
    return reduce(high(raised(a), b), a * b);
  }

  /** A multiple of the prime over the prime, from its low word. */
  long exactQuotient(long low) {
    return low * wordInverse;
  }

  @Override
  public double minusProduct(double a, double b, double c) {
    long left = (long) -b;
    long right = (long) c;
    return (double) reduce(high(raised(left), right), (long) a + left * right);
  }

  @Override
  public double reciprocal(double a) {
    long previous = prime;
    long current = (long) Math.abs(a);
    long previousCofactor = 0;
    long cofactor = a < 0 ? -1 : 1;
    while (current > 1) {
      long quotient = previous / current;
      long rest = previous - quotient * current;
      long nextCofactor = previousCofactor - quotient * cofactor;
      previous = current;
      current = rest;
      previousCofactor = cofactor;
      cofactor = nextCofactor;
    }
    return (double) reduce(cofactor);
  }

  @Override
  public double magnitude(double a) {
    return 1;
  }
}
