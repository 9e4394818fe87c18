package dev.convene;

import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.linalg.Vectors;
import dev.convene.set.ConvexSet;
import dev.convene.sets.Require;
import dev.convene.sets.graph.Birkhoff;
import dev.convene.sets.linear.Slabs;
import dev.convene.sets.spectral.Fantope;
import dev.convene.sets.spectral.NuclearBall;
import dev.convene.sets.spectral.SemidefiniteCone;
import dev.convene.spi.SetDefinition;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Makes sets of matrices. A matrix is a vector, row after row, with the Frobenius norm. The rules
 * of {@link Sets} apply.
 */
public final class MatrixSets {
  private MatrixSets() {}

  /** The doubly stochastic matrices of this order. */
  public static ConvexSet birkhoff(int size) {
    return ConvexSet.of("birkhoff", new Birkhoff(size));
  }

  /** The symmetric positive semidefinite matrices with this trace. */
  public static ConvexSet spectrahedron(int size, Rational trace) {
    return Sets.sized(Fantope.ofRank(size, 1), trace, "trace", "spectrahedron");
  }

  /** The same in doubles. */
  public static ConvexSet spectrahedron(int size, double trace) {
    return spectrahedron(size, Rational.exactly(trace));
  }

  /** The symmetric positive semidefinite matrices with at most this trace. */
  public static ConvexSet solidSpectrahedron(int size, Rational trace) {
    return Sets.sized(Fantope.solidSpectrahedron(size), trace, "trace", "spectrahedron");
  }

  /** The same in doubles. */
  public static ConvexSet solidSpectrahedron(int size, double trace) {
    return solidSpectrahedron(size, Rational.exactly(trace));
  }

  /** The hull of the orthogonal projectors of this rank. */
  public static ConvexSet fantope(int size, int rank) {
    return ConvexSet.of("fantope", Fantope.ofRank(size, rank));
  }

  /**
   * The matrices whose difference from the centre has singular values that add up to at most the
   * radius.
   */
  public static ConvexSet nuclearBall(
      int rows, int columns, RationalVector center, Rational radius) {
    SetDefinition unit = new NuclearBall(rows, columns);
    Require.size(Require.coordinates(center, "center").size(), unit.dimension(), "center");
    return Sets.placed(unit, center, radius, "nuclear-ball");
  }

  /** The same in doubles. */
  public static ConvexSet nuclearBall(double[][] center, double radius) {
    RationalVector flat = flat(center, "center");
    return nuclearBall(center.length, center[0].length, flat, Rational.exactly(radius));
  }

  /**
   * The cone of symmetric positive semidefinite matrices: one block for each size, one after
   * another. A negative size is a diagonal block, of which only the diagonal is stored.
   */
  public static ConvexSet semidefinite(int... sizes) {
    return ConvexSet.of("psd", new SemidefiniteCone(sizes));
  }

  /** {@code trace(matrices[i] X) = values[i]}, for square matrices of this order. */
  public static ConvexSet traces(int size, List<RationalVector> matrices, RationalVector values) {
    Require.size(values.size(), matrices.size(), "values");
    List<SparseVector> rows =
        Require.rows(matrices, Require.order(size) * size, "matrices").stream()
            .map(matrix -> SparseVector.of(Exact.transpose(matrix, size)))
            .toList();
    return LinearSets.affine(rows, values).named("traces");
  }

  /** The same in doubles. */
  public static ConvexSet traces(double[][][] matrices, double[] values) {
    Require.that(matrices.length > 0, "matrices must not be empty");
    return traces(
        matrices[0].length,
        Stream.of(matrices).map(matrix -> flat(matrix, "matrices")).toList(),
        RationalVector.exactly(values));
  }

  /**
   * The matrices that agree with this one wherever it is not NaN. {@link Sets#box} takes exact
   * entries.
   */
  public static ConvexSet fixedEntries(double[][] matrix) {
    Stream.of(matrix)
        .forEach(row -> Require.size(row.length, matrix[0].length, "each row of matrix"));
    return Sets.box(
            DoubleStream.of(Vectors.concatenate(matrix))
                .mapToObj(
                    entry ->
                        Double.isNaN(entry) ? Interval.ALL : Interval.at(Rational.exactly(entry)))
                .toList())
        .named("fixed-entries");
  }

  /** The matrices whose row sums lie in their ranges. */
  public static ConvexSet rowSums(int rows, int columns, List<Interval> ranges) {
    return ConvexSet.of("row-sums", Slabs.rowSums(rows, columns, ranges));
  }

  /** The same in doubles. */
  public static ConvexSet rowSums(int rows, int columns, double[] lower, double[] upper) {
    return rowSums(rows, columns, Sets.intervals(lower, upper));
  }

  /** The matrices whose column sums lie in their ranges. */
  public static ConvexSet columnSums(int rows, int columns, List<Interval> ranges) {
    return ConvexSet.of("column-sums", Slabs.columnSums(rows, columns, ranges));
  }

  /** The same in doubles. */
  public static ConvexSet columnSums(int rows, int columns, double[] lower, double[] upper) {
    return columnSums(rows, columns, Sets.intervals(lower, upper));
  }

  private static RationalVector flat(double[][] matrix, String name) {
    Require.that(matrix.length > 0, name + " must not be empty");
    return Exact.concatenate(Require.rows(Sets.rows(matrix), matrix[0].length, name));
  }
}
