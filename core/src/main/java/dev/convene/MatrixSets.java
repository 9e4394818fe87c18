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
import dev.convene.sets.spectral.MatrixInequality;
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

  /**
   * {@return the doubly stochastic matrices}
   *
   * @param size the number of rows and of columns
   */
  public static ConvexSet birkhoff(int size) {
    return ConvexSet.of("birkhoff", new Birkhoff(size));
  }

  /**
   * {@return the symmetric positive semidefinite matrices with a given trace}
   *
   * @param size the number of rows and of columns
   * @param trace the sum of the diagonal, at least 0
   */
  public static ConvexSet spectrahedron(int size, Rational trace) {
    return Sets.sized(Fantope.ofRank(size, 1), trace, "trace", "spectrahedron");
  }

  /**
   * {@return the symmetric positive semidefinite matrices with a given trace}
   *
   * @param size the number of rows and of columns
   * @param trace the sum of the diagonal, at least 0
   */
  public static ConvexSet spectrahedron(int size, double trace) {
    return spectrahedron(size, Rational.exactly(trace));
  }

  /**
   * {@return the symmetric positive semidefinite matrices with at most a given trace}
   *
   * @param size the number of rows and of columns
   * @param trace the greatest sum of the diagonal, at least 0
   */
  public static ConvexSet solidSpectrahedron(int size, Rational trace) {
    return Sets.sized(Fantope.solidSpectrahedron(size), trace, "trace", "spectrahedron");
  }

  /**
   * {@return the symmetric positive semidefinite matrices with at most a given trace}
   *
   * @param size the number of rows and of columns
   * @param trace the greatest sum of the diagonal, at least 0
   */
  public static ConvexSet solidSpectrahedron(int size, double trace) {
    return solidSpectrahedron(size, Rational.exactly(trace));
  }

  /**
   * {@return the hull of the orthogonal projectors of a given rank}
   *
   * @param size the number of rows and of columns
   * @param rank the dimension of the subspaces that they project on
   */
  public static ConvexSet fantope(int size, int rank) {
    return ConvexSet.of("fantope", Fantope.ofRank(size, rank));
  }

  /**
   * {@return a ball of the nuclear norm, which is the sum of the singular values}
   *
   * @param rows the number of rows
   * @param columns the number of columns
   * @param center the matrix in the middle
   * @param radius the greatest norm of a difference from the centre
   */
  public static ConvexSet nuclearBall(
      int rows, int columns, RationalVector center, Rational radius) {
    SetDefinition unit = new NuclearBall(rows, columns);
    Require.size(Require.coordinates(center, "center").size(), unit.dimension(), "center");
    return Sets.placed(unit, center, radius, "nuclear-ball");
  }

  /**
   * {@return a ball of the nuclear norm, which is the sum of the singular values}
   *
   * @param center the matrix in the middle
   * @param radius the greatest norm of a difference from the centre
   */
  public static ConvexSet nuclearBall(double[][] center, double radius) {
    RationalVector flat = flat(center, "center");
    return nuclearBall(center.length, center[0].length, flat, Rational.exactly(radius));
  }

  /**
   * {@return the cone of symmetric positive semidefinite blocks, one after another}
   *
   * @param sizes the order of each block; a negative one means a diagonal block, of which only the
   *     diagonal is stored
   */
  public static ConvexSet semidefinite(int... sizes) {
    return ConvexSet.of("psd", new SemidefiniteCone(sizes));
  }

  /**
   * {@return the square matrices with {@code trace(matrices[i] X) = values[i]}}
   *
   * @param size the number of rows and of columns
   * @param matrices one for each equation
   * @param values the right-hand side of each equation
   */
  public static ConvexSet traces(int size, List<RationalVector> matrices, RationalVector values) {
    Require.size(values.size(), matrices.size(), "values");
    List<SparseVector> rows =
        Require.rows(matrices, Require.order(size) * size, "matrices").stream()
            .map(matrix -> SparseVector.of(Exact.transpose(matrix, size)))
            .toList();
    return LinearSets.affine(rows, values).named("traces");
  }

  /**
   * {@return the square matrices with {@code trace(matrices[i] X) = values[i]}}
   *
   * @param matrices one for each equation
   * @param values the right-hand side of each equation
   */
  public static ConvexSet traces(double[][][] matrices, double[] values) {
    Require.that(matrices.length > 0, "matrices must not be empty");
    return traces(
        matrices[0].length,
        Stream.of(matrices).map(matrix -> flat(matrix, "matrices")).toList(),
        RationalVector.exactly(values));
  }

  /**
   * {@return the matrices that have some given entries} {@link Sets#box} takes exact entries.
   *
   * @param matrix the entries, with NaN where any value is allowed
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

  /**
   * {@return the matrices whose row sums lie in their ranges}
   *
   * @param rows the number of rows
   * @param columns the number of columns
   * @param ranges the range of each sum
   */
  public static ConvexSet rowSums(int rows, int columns, List<Interval> ranges) {
    return ConvexSet.of("row-sums", Slabs.rowSums(rows, columns, ranges));
  }

  /**
   * {@return the matrices whose row sums lie in their ranges}
   *
   * @param rows the number of rows
   * @param columns the number of columns
   * @param lower the least value of each sum, or negative infinity
   * @param upper the greatest value of each sum, or positive infinity
   */
  public static ConvexSet rowSums(int rows, int columns, double[] lower, double[] upper) {
    return rowSums(rows, columns, Sets.intervals(lower, upper));
  }

  /**
   * {@return the matrices whose column sums lie in their ranges}
   *
   * @param rows the number of rows
   * @param columns the number of columns
   * @param ranges the range of each sum
   */
  public static ConvexSet columnSums(int rows, int columns, List<Interval> ranges) {
    return ConvexSet.of("column-sums", Slabs.columnSums(rows, columns, ranges));
  }

  /**
   * {@return the matrices whose column sums lie in their ranges}
   *
   * @param rows the number of rows
   * @param columns the number of columns
   * @param lower the least value of each sum, or negative infinity
   * @param upper the greatest value of each sum, or positive infinity
   */
  public static ConvexSet columnSums(int rows, int columns, double[] lower, double[] upper) {
    return columnSums(rows, columns, Sets.intervals(lower, upper));
  }

  /**
   * {@return the x for which {@code constant + sum x_i matrices[i]} is positive semidefinite} Only
   * {@link Method#AUTO} works on such a linear matrix inequality, since it has neither a cheap
   * oracle nor a projection.
   *
   * @param constant a symmetric matrix
   * @param matrices one symmetric matrix of the same order for each coordinate
   */
  public static ConvexSet lmi(double[][] constant, double[][][] matrices) {
    return lmi(
        new int[] {constant.length},
        flat(constant, "constant"),
        Stream.of(matrices).map(matrix -> SparseVector.of(flat(matrix, "matrices"))).toList());
  }

  /**
   * {@return the same for exact matrices that consist of blocks}
   *
   * @param sizes the blocks, as for {@link #semidefinite}, whose points show how a matrix is laid
   *     out
   * @param constant a symmetric matrix
   * @param matrices one symmetric matrix for each coordinate
   */
  public static ConvexSet lmi(int[] sizes, RationalVector constant, List<SparseVector> matrices) {
    return ConvexSet.of(
        "lmi", new MatrixInequality(new SemidefiniteCone(sizes), constant, matrices));
  }

  private static RationalVector flat(double[][] matrix, String name) {
    Require.that(matrix.length > 0, name + " must not be empty");
    return Exact.concatenate(Require.rows(Sets.rows(matrix), matrix[0].length, name));
  }
}
