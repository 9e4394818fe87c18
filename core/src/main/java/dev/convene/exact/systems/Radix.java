package dev.convene.exact.systems;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Converts between big integers and their signed digits in a prime base, lowest first. */
final class Radix {
  /** Up to here one loop on words beats multiplying big integers. */
  private static final int HORNER_DIGITS = 64;

  private static final int WORD_BYTES = 7;
  private static final int WORD_BITS = Byte.SIZE * WORD_BYTES;
  private static final long WORD_MASK = (1L << WORD_BITS) - 1;

  private final WordModulus modulus;

  /** The prime to the power of 1, 2, 4 and so on. */
  private final List<BigInteger> powers = new ArrayList<>();

  Radix(WordModulus modulus) {
    this.modulus = modulus;
    powers.add(BigInteger.valueOf(modulus.prime));
  }

  private synchronized BigInteger power(int doublings) {
    while (powers.size() <= doublings) {
      powers.add(powers.get(powers.size() - 1).pow(2));
    }
    return powers.get(doublings);
  }

  /** The last digit is not zero. */
  long[] digits(BigInteger value) {
    long[] digits = new long[value.bitLength() / (modulus.bits - 1) + 2];
    split(value, digits, 0, digits.length);
    int length = 0;
    long carry = 0;
    for (int k = 0; k < digits.length; k++) {
      long sum = digits[k] + carry;
      digits[k] = modulus.reduce(sum);
      carry = modulus.exactQuotient(sum - digits[k]);
      length = digits[k] == 0 ? length : k + 1;
    }
    return Arrays.copyOf(digits, length);
  }

  /** Leaves digits that may be too large. */
  private void split(BigInteger value, long[] digits, int from, int count) {
    if (value.bitLength() < 62) {
      digits[from] = value.longValue();
      return;
    }
    int half = Integer.highestOneBit(count - 1);
    BigInteger[] parts = value.divideAndRemainder(power(Integer.numberOfTrailingZeros(half)));
    split(parts[1], digits, from, half);
    split(parts[0], digits, from + half, count - half);
  }

  /** A digit may have up to 62 bits. */
  BigInteger value(long[] digits) {
    int count = digits.length;
    while (count > 0 && digits[count - 1] == 0) {
      count--;
    }
    return count == 0 ? BigInteger.ZERO : value(digits, 0, count);
  }

  private BigInteger value(long[] digits, int from, int count) {
    if (count <= HORNER_DIGITS) {
      return count == 1 ? BigInteger.valueOf(digits[from]) : horner(digits, from, count);
    }
    int half = Integer.highestOneBit(count - 1);
    return value(digits, from + half, count - half)
        .multiply(power(Integer.numberOfTrailingZeros(half)))
        .add(value(digits, from, half));
  }

  /** Works in two's complement, on words that leave room in a long for carries. */
  private BigInteger horner(long[] digits, int from, int count) {
    long prime = modulus.prime;
    long raised = prime << (Long.SIZE - WORD_BITS);
    long[] words = new long[count + 1];
    for (int used = 0; used < count; used++) {
      long carry = digits[from + count - 1 - used];
      for (int k = 0; k <= used; k++) {
        long sum = (words[k] * prime & WORD_MASK) + carry;
        carry = Math.multiplyHigh(words[k], raised) + (sum >> WORD_BITS);
        words[k] = sum & WORD_MASK;
      }
      words[used + 1] = carry;
    }
    byte[] bytes = new byte[words.length * WORD_BYTES];
    int at = bytes.length;
    for (long word : words) {
      for (int shift = 0; shift < WORD_BITS; shift += Byte.SIZE) {
        bytes[--at] = (byte) (word >> shift);
      }
    }
    return new BigInteger(bytes);
  }
}
