package dev.convene.exact.systems;

import java.math.BigInteger;

/**
 * Arithmetic modulo a prime, on whole numbers held in doubles. The prime is small enough for an
 * inner product of balanced residues to be exact, so the floating-point kernels do the work.
 */
final class Modulus {
  private static final int FEW_TERMS = 60;

  /**
   * Numerators that come from doubles are often a little too long for one word. They get a path of
   * their own, since dividing big integers is slow.
   */
  private static final int TWO_WORDS = 80;

  /** A fixed prime for small systems, where finding one would take as long as the solve. */
  private static final Modulus FOR_FEW_TERMS = below((long) Math.sqrt(0x1p54 / (FEW_TERMS + 4)));

  final long prime;
  private final double reciprocal;

  private Modulus(long prime) {
    this.prime = prime;
    this.reciprocal = 1.0 / prime;
  }

  /** A large prime that is safe for sums of this many products. */
  static Modulus forTerms(int terms) {
    return terms <= FEW_TERMS ? FOR_FEW_TERMS : below((long) Math.sqrt(0x1p54 / (terms + 4)));
  }

  Modulus next() {
    return below(prime);
  }

  private static Modulus below(long limit) {
    long candidate = (limit - 2) | 1;
    while (!isOddPrime((int) candidate)) {
      candidate -= 2;
    }
    return new Modulus(candidate);
  }

  private static boolean isOddPrime(int odd) {
    for (int divisor = 3; divisor * divisor <= odd; divisor += 2) {
      if (odd % divisor == 0) {
        return false;
      }
    }
    return true;
  }

  /** The residue nearest to zero, or at a near tie its neighbour. */
  double reduce(double whole) {
    return whole - Math.rint(whole * reciprocal) * prime;
  }

  double reduce(BigInteger value) {
    if (value.bitLength() < Long.SIZE) {
      return reduce((double) (value.longValue() % prime));
    }
    if (value.bitLength() <= TWO_WORDS) {
      return reduce((double) ((((high(value) % prime) << Integer.SIZE) + low(value)) % prime));
    }
    return reduce((double) value.mod(BigInteger.valueOf(prime)).longValue());
  }

  private static long high(BigInteger value) {
    return value.shiftRight(Integer.SIZE).longValue();
  }

  private static long low(BigInteger value) {
    return Integer.toUnsignedLong(value.intValue());
  }

  void reduceAll(double[] values) {
    for (int j = 0; j < values.length; j++) {
      values[j] = reduce(values[j]);
    }
  }

  double inverse(double residue) {
    return reduce(BigInteger.valueOf((long) residue).modInverse(BigInteger.valueOf(prime)));
  }

  /** How many balanced digits a number of this many bits can need. */
  int digitsFor(int bits) {
    return (int) ((bits + 2) / (Math.log((double) prime) / Math.log(2))) + 1;
  }

  /** Writes the balanced digits, lowest first, to every {@code stride}-th place from {@code at}. */
  void digits(BigInteger value, double[] out, int at, int stride) {
    if (value.bitLength() > 61 && value.bitLength() <= TWO_WORDS) {
      long top = high(value);
      peelAll(
          ((top / prime) << Integer.SIZE)
              + peel(((top % prime) << Integer.SIZE) + low(value), out, at),
          out,
          at + stride,
          stride);
      return;
    }
    BigInteger high = value;
    int place = at;
    long low = 0;
    while (high.bitLength() > 61) {
      BigInteger[] division = high.divideAndRemainder(BigInteger.valueOf(prime * prime));
      high = division[0];
      low += division[1].longValue();
      for (int k = 0; k < 2; k++, place += stride) {
        low = peel(low, out, place);
      }
    }
    peelAll(low + high.longValue(), out, place, stride);
  }

  private void peelAll(long value, double[] out, int at, int stride) {
    long rest = value;
    for (int place = at; rest != 0; place += stride) {
      rest = peel(rest, out, place);
    }
  }

  private long peel(long value, double[] out, int place) {
    long rest = quotient(value);
    out[place] = (double) (value - rest * prime);
    return rest;
  }

  /** The nearest whole number to the value over the prime. */
  long quotient(long value) {
    return Math.floorDiv(value + prime / 2, prime);
  }

  /** How many products of digits add up exactly. */
  int terms() {
    return (int) ((1L << 54) / (prime * prime)) - 4;
  }
}
