package dev.convene.verify.sets;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.verify.Refutation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;

/** Comparisons of vectors by their sorted entries. */
final class Majorization {
  private Majorization() {}

  static RationalVector descending(RationalVector vector) {
    BigInteger[] numerators = new BigInteger[vector.size()];
    Arrays.setAll(numerators, vector::numerator);
    Arrays.sort(numerators, Comparator.reverseOrder());
    return RationalVector.of(numerators, vector.denominator());
  }

  /**
   * Checks that, for every k, the k largest entries of the first add up to no more than those of
   * the second.
   */
  static void checkWeak(RationalVector smaller, RationalVector larger, String otherwise) {
    RationalVector room = descending(larger).subtract(descending(smaller));
    BigInteger total = BigInteger.ZERO;
    for (int rank = 0; rank < room.size(); rank++) {
      total = total.add(room.numerator(rank));
      Refutation.unless(total.signum() >= 0, otherwise);
    }
  }

  /** The largest inner product over all orderings of the two, by the rearrangement inequality. */
  static Rational largestProduct(RationalVector first, RationalVector second) {
    return descending(first).dot(descending(second));
  }
}
