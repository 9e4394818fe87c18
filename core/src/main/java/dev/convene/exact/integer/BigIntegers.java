package dev.convene.exact.integer;

import java.math.BigInteger;

/** Big integers from machine words. */
public final class BigIntegers {
  private BigIntegers() {}

  /** The number whose two's complement has these words, lowest first. */
  public static BigInteger toInteger(int[] words) {
    byte[] bytes = new byte[words.length * Integer.BYTES];
    int at = bytes.length;
    for (int word : words) {
      bytes[--at] = (byte) word;
      bytes[--at] = (byte) (word >> 8);
      bytes[--at] = (byte) (word >> 16);
      bytes[--at] = (byte) (word >> 24);
    }
    return new BigInteger(bytes);
  }
}
