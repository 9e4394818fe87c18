package dev.convene.solve.correlation;

import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.integer.Euclid;
import dev.convene.linalg.Vectors;
import dev.convene.set.ConvexSet;
import dev.convene.sets.basic.Box;
import dev.convene.sets.combined.Homothety;
import dev.convene.sets.spectral.SemidefiniteCone;
import dev.convene.spi.SetDefinition;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Symmetric matrices with given entries and a least eigenvalue, and the matrix that they should be
 * near.
 */
public final class CorrelationProblem {
  final double[][] target;
  final int order;

  /**
   * The roots of the weights. The distance is that of the matrices with rows and columns scaled by
   * them.
   */
  final double[] roots;

  final Rational leastEigenvalue;

  /** The given entries on and below the diagonal, whose rows and columns these are. */
  final Rational[] values;

  final int[] rows;
  final int[] columns;

  /** Shares its arguments. The keys are places below the diagonal, counted row after row. */
  public CorrelationProblem(
      double[][] target,
      SortedMap<Integer, Rational> fixed,
      double[] weights,
      Rational leastEigenvalue) {
    this.target = target;
    this.order = target.length;
    double largest = Vectors.largestMagnitude(weights);
    this.roots = Vectors.map(weights, weight -> Math.sqrt(weight / largest));
    this.leastEigenvalue = leastEigenvalue;
    int[] places =
        IntStream.concat(
                IntStream.range(0, order).map(i -> i * (order + 1)),
                fixed.keySet().stream().mapToInt(Integer::intValue))
            .toArray();
    this.values =
        IntStream.of(places)
            .mapToObj(place -> fixed.getOrDefault(place, Rational.ONE))
            .toArray(Rational[]::new);
    this.rows = IntStream.of(places).map(place -> place / order).toArray();
    this.columns = IntStream.of(places).map(place -> place % order).toArray();
  }

  /** The given entries, and the cone. */
  public List<ConvexSet> sets() {
    Interval[] entries = new Interval[order * order];
    Arrays.fill(entries, Interval.ALL);
    for (int k = 0; k < values.length; k++) {
      entries[rows[k] * order + columns[k]] = Interval.at(values[k]);
      entries[columns[k] * order + rows[k]] = Interval.at(values[k]);
    }
    SetDefinition cone = new SemidefiniteCone(new int[] {order});
    return List.of(
        ConvexSet.of("fixed-entries", new Box(List.of(entries))),
        ConvexSet.of(
            "psd",
            leastEigenvalue.signum() == 0
                ? cone
                : Homothety.of(cone, Rational.ONE, Exact.identity(order, leastEigenvalue))));
  }

  /** Overwrites the given entries of a matrix, and returns it. */
  double[][] impose(double[][] matrix) {
    for (int k = 0; k < values.length; k++) {
      matrix[rows[k]][columns[k]] = values[k].doubleValue();
      matrix[columns[k]][rows[k]] = matrix[rows[k]][columns[k]];
    }
    return matrix;
  }

  /**
   * A symmetric matrix with entries of at most 1, rounded to 53 bits, with the given entries exact.
   */
  RationalVector exact(double[][] matrix) {
    BigInteger grid = BigInteger.ONE.shiftLeft(53);
    BigInteger common =
        Stream.of(values)
            .map(Rational::denominator)
            .reduce(Euclid.lcm(grid, leastEigenvalue.denominator()), Euclid::lcm);
    BigInteger factor = common.divide(grid);
    BigInteger[] numerators = new BigInteger[order * order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < i; j++) {
        BigInteger entry = BigInteger.valueOf(Math.round(0x1p53 * matrix[i][j]));
        numerators[i * order + j] = common.equals(grid) ? entry : entry.multiply(factor);
        numerators[j * order + i] = numerators[i * order + j];
      }
    }
    for (int k = 0; k < values.length; k++) {
      numerators[rows[k] * order + columns[k]] =
          values[k].numerator().multiply(common.divide(values[k].denominator()));
      numerators[columns[k] * order + rows[k]] = numerators[rows[k] * order + columns[k]];
    }
    return RationalVector.of(numerators, common);
  }

  /**
   * Bounds the relative error of a sum that is added row by row, with a few roundings in each term.
   */
  double relativeError() {
    return (2.0 * order + 16) * Vectors.EPSILON;
  }

  /**
   * At least the distance from the target to a matrix, if each of them is within rounding of its
   * exact form.
   */
  double distanceAbove(double[][] matrix) {
    double squares = 0;
    for (int i = 0; i < order; i++) {
      double row = 0;
      for (int j = 0; j < order; j++) {
        double entry =
            roots[i]
                * roots[j]
                * (Math.abs(matrix[i][j] - target[i][j])
                    + Vectors.EPSILON * (1 + Math.abs(target[i][j])));
        row += entry * entry;
      }
      squares += row;
    }
    return Math.sqrt(squares) * (1 + relativeError());
  }
}
