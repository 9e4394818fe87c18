package dev.convene.exact.systems;

import dev.convene.exact.RationalVector;
import dev.convene.exact.integer.Euclid;
import dev.convene.run.Resources;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;

/**
 * Solves a sparse integer system {@code A x = b} digit by digit in base p (Dixon, "Exact solution
 * of linear equations using p-adic expansions"). The work follows the length of the answer, and no
 * bound on it (Cook and Steffy, "Solving very sparse rational systems of equations").
 *
 * <p>It expands {@code d x}, at first with {@code d = 1}. If that is whole, its digits come to an
 * end. Otherwise a random combination of the unknowns is recognised, sooner or later, as a
 * fraction, and the expansion starts again with that denominator in {@code d}. So only a few
 * numbers go through Euclid's algorithm, however many unknowns there are.
 */
public final class SparseDixonSolver {
  /** A residue passes for a fraction if that is shorter than the modulus by this many bits. */
  private static final int SPARE_BITS = 32;

  /** One combination misses a prime factor q of the denominator once in q times. */
  private static final int COMBINATIONS = 4;

  /** Fewer digits than this, in all, are not worth a second thread. */
  private static final int PARALLEL_DIGITS = 200_000;

  private static final int CHUNK = 16;

  private final WordModulus modulus;
  private final Radix radix;
  private final Resources resources;
  private final ModularLu factors;
  private final int rank;
  private final int width;
  private final SplittableRandom random = new SplittableRandom(1);

  /** The digits of A and of {@code -b}, one matrix for each place, numbered by pivot. */
  private final List<DigitRows> matrixDigits = new ArrayList<>();

  private final List<DigitRows> rightDigits = new ArrayList<>();

  /** The digits of {@code d x} so far, one vector for each place. */
  private final List<long[]> expansion = new ArrayList<>();

  /** What is left of {@code A d x - d b} at the next place. */
  private final long[] highs;

  private final long[] lows;

  /** About how many digits the numerators have. */
  private int expectedLength;

  private SparseDixonSolver(
      IntegerMatrix matrix, BigInteger[] right, WordModulus modulus, Resources resources) {
    this.modulus = modulus;
    this.radix = new Radix(modulus);
    this.resources = resources;
    this.factors = new ModularLu(matrix, modulus, resources);
    this.rank = factors.columns.length;
    this.width = matrix.width();
    this.highs = new long[right.length];
    this.lows = new long[right.length];
    int[] pivotOf = new int[width];
    Arrays.fill(pivotOf, -1);
    for (int k = 0; k < rank; k++) {
      pivotOf[factors.columns[k]] = k;
    }
    matrixDigits.add(new DigitRows(modulus));
    for (int k = 0; k < right.length; k++) {
      resources.checkLimits();
      int row = factors.rows[k];
      int[] columns = matrix.indices()[row];
      for (int at = 0; at < columns.length; at++) {
        if (pivotOf[columns[at]] >= 0) {
          spread(matrix.values()[row][at], k, pivotOf[columns[at]], matrixDigits);
        }
      }
      spread(right[row].negate(), k, 0, rightDigits);
    }
  }

  /**
   * A solution in which the unknowns without a pivot are zero.
   *
   * <p>Empty if there is none. That test is made modulo two primes, so it errs if both divide the
   * determinant; no verdict rests on it.
   */
  public static Optional<RationalVector> solve(
      IntegerMatrix matrix, BigInteger[] right, Resources resources) {
    if (Arrays.stream(right).allMatch(entry -> entry.signum() == 0)) {
      return Optional.of(RationalVector.zero(matrix.width()));
    }
    WordModulus modulus = WordModulus.forTerms(mostTerms(matrix, right));
    return new SparseDixonSolver(matrix, right, modulus, resources)
        .solve()
        .or(() -> new SparseDixonSolver(matrix, right, modulus.next(), resources).solve());
  }

  /** Bounds the digits in an equation, and the entries in a row of the factors. */
  private static long mostTerms(IntegerMatrix matrix, BigInteger[] right) {
    long most = right.length;
    for (int row = 0; row < right.length; row++) {
      long terms = right[row].bitLength() / 30 + 2L;
      for (BigInteger entry : matrix.values()[row]) {
        terms += entry.bitLength() / 30 + 1;
      }
      most = Math.max(most, terms);
    }
    return most;
  }

  private void spread(BigInteger value, int row, int column, List<DigitRows> places) {
    if (value.signum() != 0 && value.bitLength() < modulus.bits - 2 && !places.isEmpty()) {
      places.get(0).add(row, column, value.longValue());
      return;
    }
    long[] digits = radix.digits(value);
    for (int place = 0; place < digits.length; place++) {
      if (place == places.size()) {
        places.add(new DigitRows(modulus));
      }
      places.get(place).add(row, column, digits[place]);
    }
  }

  private Optional<RationalVector> solve() {
    BigInteger denominator = BigInteger.ONE;
    long[] scale = {1};
    int nextTry = 3;
    int zeros = 0;
    while (zeros < matrixDigits.size()
        || expansion.size() < scale.length + rightDigits.size() - 1
        || !isZero(lows)) {
      if (expansion.size() >= nextTry && zeros == 0) {
        BigInteger factor = lackingFactor();
        nextTry += 1 + nextTry / 3;
        if (!factor.equals(BigInteger.ONE)) {
          denominator = denominator.multiply(factor);
          scale = radix.digits(denominator);
          expansion.clear();
          Arrays.fill(lows, 0);
          nextTry = expectedLength + 3;
        }
      }
      if (!lift(scale)) {
        return Optional.empty();
      }
      zeros = isZero(expansion.get(expansion.size() - 1)) ? zeros + 1 : 0;
    }
    return Optional.of(RationalVector.of(numerators(), denominator));
  }

  private static boolean isZero(long[] vector) {
    for (long entry : vector) {
      if (entry != 0) {
        return false;
      }
    }
    return true;
  }

  /** Finds the next digits. Returns false if they break an equation that has no pivot. */
  private boolean lift(long[] scale) {
    resources.checkLimits();
    int place = expansion.size();
    for (int row = 0; row < lows.length; row++) {
      highs[row] = lows[row] >> modulus.bits;
    }
    for (int k = Math.max(0, place - scale.length + 1); k <= place && k < rightDigits.size(); k++) {
      rightDigits.get(k).addProduct(new long[] {scale[place - k]}, highs, lows);
    }
    for (int k = 1; k <= place && k < matrixDigits.size(); k++) {
      matrixDigits.get(k).addProduct(expansion.get(place - k), highs, lows);
    }
    long[] digits = new long[rank];
    for (int k = 0; k < rank; k++) {
      digits[k] = -modulus.reduce(highs[k], lows[k]);
    }
    factors.solve(digits);
    expansion.add(digits);
    matrixDigits.get(0).addProduct(digits, highs, lows);
    for (int row = 0; row < lows.length; row++) {
      if (row >= rank && modulus.reduce(highs[row], lows[row]) != 0) {
        return false;
      }
      lows[row] = modulus.exactQuotient(lows[row]);
    }
    return true;
  }

  /** A factor that {@code d} lacks, or 1 if the digits so far show none. */
  private BigInteger lackingFactor() {
    BigInteger power = BigInteger.valueOf(modulus.prime).pow(expansion.size());
    BigInteger factor = BigInteger.ONE;
    for (int k = 0; k < COMBINATIONS; k++) {
      BigInteger residue = combination().multiply(factor).mod(power);
      // The numerator may be far longer than the denominator, if little of that is lacking.
      int bits = power.bitLength() - SPARE_BITS;
      Optional<BigInteger> found =
          denominator(residue, power, bits - SPARE_BITS)
              .or(() -> denominator(residue, power, bits / 2));
      if (found.isEmpty()) {
        break;
      }
      factor = factor.multiply(found.get());
    }
    return factor;
  }

  /**
   * That of a fraction with this residue and a numerator of at most so many bits, if it is short.
   */
  private Optional<BigInteger> denominator(BigInteger residue, BigInteger power, int bits) {
    resources.checkLimits();
    BigInteger denominator = Euclid.denominator(residue, power, bits);
    BigInteger numerator = residue.multiply(denominator).mod(power);
    int length = numerator.min(power.subtract(numerator)).bitLength();
    if (length + denominator.bitLength() > power.bitLength() - SPARE_BITS) {
      return Optional.empty();
    }
    expectedLength = Math.max(expectedLength, length / (modulus.bits - 1) + 1);
    return Optional.of(denominator);
  }

  /** The unknowns, each times a small random weight, added up. */
  private BigInteger combination() {
    DigitRows weights = new DigitRows(modulus);
    for (int k = 0; k < rank; k++) {
      weights.add(0, k, 1 + random.nextInt(1 << 12));
    }
    long[] digits = new long[expansion.size()];
    long[] high = {0};
    long[] low = {0};
    for (int place = 0; place < digits.length; place++) {
      high[0] = 0;
      weights.addProduct(expansion.get(place), high, low);
      digits[place] = modulus.reduce(high[0], low[0]);
      low[0] = modulus.exactQuotient(low[0] - digits[place]);
    }
    return radix.value(digits);
  }

  private BigInteger[] numerators() {
    BigInteger[] numerators = new BigInteger[width];
    Arrays.fill(numerators, BigInteger.ZERO);
    if ((long) rank * expansion.size() < PARALLEL_DIGITS) {
      convert(0, rank, numerators);
    } else {
      resources.inParallel(
          (rank + CHUNK - 1) / CHUNK,
          chunk -> convert(chunk * CHUNK, Math.min(rank, (chunk + 1) * CHUNK), numerators));
    }
    return numerators;
  }

  private void convert(int from, int to, BigInteger[] numerators) {
    resources.checkLimits();
    long[] digits = new long[expansion.size()];
    for (int k = from; k < to; k++) {
      for (int place = 0; place < digits.length; place++) {
        digits[place] = expansion.get(place)[k];
      }
      numerators[factors.columns[k]] = radix.value(digits);
    }
  }
}
