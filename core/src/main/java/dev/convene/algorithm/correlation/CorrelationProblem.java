package dev.convene.algorithm.correlation;

import dev.convene.exact.Rational;
import dev.convene.linalg.Vectors;
import java.util.SortedMap;
import java.util.stream.IntStream;

/**
 * The data of a nearest correlation matrix problem: the target, the weights, the entries that are
 * prescribed and the least eigenvalue.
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

  /** The values of the given entries on and below the diagonal. */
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

  /** Overwrites the given entries of a matrix, and returns it. */
  public double[][] impose(double[][] matrix) {
    for (int k = 0; k < values.length; k++) {
      matrix[rows[k]][columns[k]] = values[k].doubleValue();
      matrix[columns[k]][rows[k]] = matrix[rows[k]][columns[k]];
    }
    return matrix;
  }

  public int order() {
    return order;
  }

  public double[][] target() {
    return target;
  }

  public Rational leastEigenvalue() {
    return leastEigenvalue;
  }

  /** The number of given entries on and below the diagonal. */
  public int givenCount() {
    return values.length;
  }

  public int row(int given) {
    return rows[given];
  }

  public int column(int given) {
    return columns[given];
  }

  public Rational value(int given) {
    return values[given];
  }
}
