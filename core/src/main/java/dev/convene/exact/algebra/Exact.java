package dev.convene.exact.algebra;

import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.integer.Euclid;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Operations on exact vectors that the public API has no need to promise. */
public final class Exact {
  private Exact() {}

  public static RationalVector vector(int size, IntFunction<Rational> entry) {
    Rational[] entries = new Rational[size];
    Arrays.setAll(entries, entry);
    return RationalVector.of(entries);
  }

  public static RationalVector over(
      BigInteger denominator, int size, IntFunction<BigInteger> numerator) {
    BigInteger[] numerators = new BigInteger[size];
    Arrays.setAll(numerators, numerator);
    return RationalVector.of(numerators, denominator);
  }

  public static RationalVector constant(int size, Rational value) {
    return over(value.denominator(), size, j -> value.numerator());
  }

  /** The identity matrix, row after row, times a number. */
  public static RationalVector identity(int order, Rational factor) {
    return over(
        factor.denominator(),
        order * order,
        at -> at % (order + 1) == 0 ? factor.numerator() : BigInteger.ZERO);
  }

  public static RationalVector select(RationalVector vector, int[] indices) {
    return over(vector.denominator(), indices.length, k -> vector.numerator(indices[k]));
  }

  public static RationalVector slice(RationalVector vector, int from, int count) {
    return from == 0 && count == vector.size()
        ? vector
        : over(vector.denominator(), count, k -> vector.numerator(from + k));
  }

  public static RationalVector concatenate(List<RationalVector> parts) {
    BigInteger common =
        parts.stream().map(RationalVector::denominator).reduce(BigInteger.ONE, Euclid::lcm);
    List<BigInteger> numerators = new ArrayList<>();
    for (RationalVector part : parts) {
      BigInteger factor = common.divide(part.denominator());
      for (int j = 0; j < part.size(); j++) {
        numerators.add(factor.multiply(part.numerator(j)));
      }
    }
    return over(common, numerators.size(), numerators::get);
  }

  /** Entry by entry. */
  public static RationalVector times(RationalVector a, RationalVector b) {
    return over(
        a.denominator().multiply(b.denominator()),
        a.size(),
        j -> a.numerator(j).multiply(b.numerator(j)));
  }

  public static RationalVector abs(RationalVector vector) {
    return over(vector.denominator(), vector.size(), j -> vector.numerator(j).abs());
  }

  public static RationalVector sum(List<RationalVector> vectors) {
    return RationalVector.combination(constant(vectors.size(), Rational.ONE), vectors);
  }

  public static Rational total(List<Rational> numbers) {
    return RationalVector.of(numbers.toArray(new Rational[0])).sum();
  }

  public static boolean isNonNegative(RationalVector vector) {
    return IntStream.range(0, vector.size()).allMatch(j -> vector.signum(j) >= 0);
  }

  /** The product of each row with a vector. */
  public static RationalVector products(List<RationalVector> rows, RationalVector vector) {
    return vector(rows.size(), i -> rows.get(i).dot(vector));
  }

  /** The product of each sparse row with a vector. */
  public static RationalVector sparseProducts(List<SparseVector> rows, RationalVector vector) {
    BigInteger common =
        rows.stream().map(row -> row.values().denominator()).reduce(BigInteger.ONE, Euclid::lcm);
    return over(
        common.multiply(vector.denominator()),
        rows.size(),
        i -> {
          SparseVector row = rows.get(i);
          BigInteger sum = BigInteger.ZERO;
          for (int k = 0; k < row.count(); k++) {
            sum = sum.add(row.values().numerator(k).multiply(vector.numerator(row.index(k))));
          }
          return common.divide(row.values().denominator()).multiply(sum);
        });
  }

  /** The sum of sparse rows of this size, each times its weight. */
  public static RationalVector sparseCombination(
      RationalVector weights, List<SparseVector> rows, int size) {
    BigInteger common =
        rows.stream().map(row -> row.values().denominator()).reduce(BigInteger.ONE, Euclid::lcm);
    BigInteger[] sum = new BigInteger[size];
    Arrays.fill(sum, BigInteger.ZERO);
    for (int i = 0; i < rows.size(); i++) {
      SparseVector row = rows.get(i);
      BigInteger factor = common.divide(row.values().denominator()).multiply(weights.numerator(i));
      for (int k = 0; k < row.count() && factor.signum() != 0; k++) {
        sum[row.index(k)] = sum[row.index(k)].add(row.values().numerator(k).multiply(factor));
      }
    }
    return RationalVector.of(sum, common.multiply(weights.denominator()));
  }

  /** A matrix with this many columns, transposed. */
  public static RationalVector transpose(RationalVector matrix, int columns) {
    int rows = matrix.size() / columns;
    return over(
        matrix.denominator(),
        matrix.size(),
        at -> matrix.numerator(at % rows * columns + at / rows));
  }

  public static RationalVector symmetricPart(RationalVector matrix, int order) {
    RationalVector transpose = transpose(matrix, order);
    return matrix.equals(transpose) ? matrix : matrix.add(transpose).multiply(Rational.of(1, 2));
  }

  public static Rational trace(RationalVector matrix, int order) {
    return over(matrix.denominator(), order, i -> matrix.numerator(i * (order + 1))).sum();
  }

  /** The sum of outer products {@code left_k right_k^T}, whose factors follow each other. */
  public static RationalVector outerProducts(
      RationalVector left, int rows, RationalVector right, int columns) {
    return over(
        left.denominator().multiply(right.denominator()),
        rows * columns,
        at -> {
          BigInteger sum = BigInteger.ZERO;
          for (int k = 0; k < left.size() / rows; k++) {
            sum =
                sum.add(
                    left.numerator(k * rows + at / columns)
                        .multiply(right.numerator(k * columns + at % columns)));
          }
          return sum;
        });
  }

  /** The sign of an entry minus a number, found without reducing a fraction. */
  public static int compare(RationalVector vector, int index, Rational value) {
    return value
        .denominator()
        .multiply(vector.numerator(index))
        .compareTo(value.numerator().multiply(vector.denominator()));
  }

  /** -1 if the entry lies below the range, 1 if above, otherwise 0. */
  public static int side(RationalVector vector, int index, Interval range) {
    if (range.lower().isPresent() && compare(vector, index, range.lower().get()) < 0) {
      return -1;
    }
    return range.upper().isPresent() && compare(vector, index, range.upper().get()) > 0 ? 1 : 0;
  }

  /** The upper end for a positive side, the lower one for a negative side. */
  public static Optional<Rational> end(Interval range, int side) {
    return side > 0 ? range.upper() : range.lower();
  }
}
