package dev.convene.linalg;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Projects a symmetric matrix on the semidefinite cone, which drops its negative eigenvalues. Only
 * the eigenvectors of the rarer sign are computed, by inverse iteration after the bisection of
 * Barth, Martin and Wilkinson, "Calculation of the eigenvalues of a symmetric tridiagonal matrix by
 * the method of bisection". That is several times faster than the full decomposition of {@link
 * Eigen}.
 */
public final class PositivePart {
  /**
   * Inverse iteration keeps vectors orthogonal by itself only if their eigenvalues are this far
   * apart.
   */
  private static final double CLUSTER = 1e-4;

  private static final int GROUP = 128;

  private final double[][] matrix;
  private final boolean fromNegative;

  /**
   * The part of the matrix with the rarer sign is, up to that sign, this factor times its
   * transpose.
   */
  private final double[][] factor;

  /** Keeps the matrix, which must not change while this is in use. */
  public PositivePart(
      double[][] matrix,
      Kernels kernels,
      BiConsumer<Integer, IntConsumer> inParallel,
      Runnable check) {
    int order = matrix.length;
    this.matrix = matrix;
    double scale =
        Math.max(
            Double.MIN_NORMAL,
            Vectors.norm(Stream.of(matrix).mapToDouble(Vectors::norm).toArray())
                / Math.sqrt(order));
    Tridiagonal reduced =
        new Tridiagonal(
            IntStream.range(0, order)
                .mapToObj(i -> Vectors.scaled(Arrays.copyOf(matrix[i], i + 1), 1 / scale))
                .toArray(double[][]::new),
            kernels,
            check);
    int positive = (int) reduced.countAbove(new double[] {0})[0];
    this.fromNegative = 2 * positive > order;
    double[] values =
        fromNegative ? eigenvalues(reduced, positive, order) : eigenvalues(reduced, 0, positive);
    double[][] vectors = eigenvectors(reduced, values);
    this.factor = new double[order][values.length];
    // Groups of columns stay in the cache while all the reflections pass over them.
    int groups = 2 * (values.length / (2 * GROUP) + 1);
    inParallel.accept(
        groups,
        group -> {
          int first = group * values.length / groups;
          double[][] columns = new double[order][(group + 1) * values.length / groups - first];
          for (int k = 0; k < columns[0].length; k++) {
            double root = Math.sqrt(scale * Math.abs(values[first + k]));
            for (int i = 0; i < order; i++) {
              columns[i][k] = root * vectors[first + k][i];
            }
          }
          reduced.transformBack(columns);
          for (int i = 0; i < order; i++) {
            System.arraycopy(columns[i], 0, factor[i], first, columns[i].length);
          }
        });
  }

  /** The eigenvalues whose ranks, counted from the largest, lie in this range. */
  private static double[] eigenvalues(Tridiagonal reduced, int from, int to) {
    double width =
        1
            + Vectors.largestMagnitude(reduced.diagonal)
            + 2 * Vectors.largestMagnitude(reduced.beside);
    double[] guesses = new double[to - from];
    for (width /= 2; width > Vectors.EPSILON / 2; width /= 2) {
      double[] above = reduced.countAbove(guesses);
      for (int k = 0; k < guesses.length; k++) {
        guesses[k] += above[k] > from + k ? width : -width;
      }
    }
    return guesses;
  }

  private static double[][] eigenvectors(Tridiagonal reduced, double[] values) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] vectors = new double[values.length][];
    int first = 0;
    double shift = Double.POSITIVE_INFINITY;
    for (int k = 0; k < values.length; k++) {
      while (values[first] - values[k] > CLUSTER) {
        first++;
      }
      // Equal eigenvalues need slightly different shifts to give different vectors.
      shift = Math.min(values[k], shift - 4 * Math.ulp(1 + Math.abs(values[k])));
      double[] vector = new double[reduced.diagonal.length];
      Arrays.setAll(vector, i -> random.nextDouble() - 0.5);
      for (int round = 0; round < (first < k ? 3 : 2); round++) {
        reduced.solveShifted(shift, vector);
        for (int pass = 0; pass < 2; pass++) {
          for (int other = first; other < k; other++) {
            Vectors.addScaled(vector, -Vectors.dot(vector, vectors[other]), vectors[other]);
          }
        }
        vector = Vectors.unit(vector);
      }
      vectors[k] = vector;
    }
    return vectors;
  }

  public double entry(int i, int j) {
    return Vectors.dot(factor[i], factor[j]) + (fromNegative ? matrix[i][j] : 0);
  }

  /** The whole matrix, exactly symmetric. */
  public double[][] toRows() {
    double[][] rows = new double[matrix.length][matrix.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j <= i; j++) {
        rows[i][j] = entry(i, j);
        rows[j][i] = rows[i][j];
      }
    }
    return rows;
  }
}
