package dev.convene.linalg;

import java.util.Arrays;

/**
 * A symmetric matrix reduced to tridiagonal form by Householder reflections. Only the lower
 * triangle is used.
 */
final class Tridiagonal {
  final double[] diagonal;

  /** The entries beside the diagonal. Entry i lies between rows i - 1 and i. */
  final double[] beside;

  /** Row i holds, before its diagonal, the vector v of the reflection {@code I - v v^T}. */
  private final double[][] rows;

  /** Overwrites the rows, whose entries should be at most about 1. */
  Tridiagonal(double[][] rows, Kernels kernels, Runnable check) {
    int order = rows.length;
    this.rows = rows;
    this.diagonal = new double[order];
    this.beside = new double[order];
    double[] v = new double[order];
    double[] w = new double[order];
    for (int i = order - 1; i >= 0; i--) {
      check.run();
      // The last reflection's update is applied in the same pass that multiplies by the next one.
      double[] next = rows[i];
      update(next, i + 1, v[i], w, w[i], v);
      diagonal[i] = next[i];
      beside[i] = makeReflection(next, i);
      double[] product = new double[order];
      for (int k = i % 2; k < i; k += 2) {
        FactorKernels.like(kernels).reduceRows(rows, k, v, w, next, product);
        rows[k + 1][k] -= v[k + 1] * w[k] + w[k + 1] * v[k];
        product[k] += next[k + 1] * rows[k + 1][k];
        product[k + 1] += next[k] * rows[k + 1][k];
      }
      for (int k = 0; k < i; k++) {
        rows[k][k] -= 2 * v[k] * w[k];
        product[k] += next[k] * rows[k][k];
      }
      add(product, i, -Kernels.dot(product, next, i) / 2, next);
      v = next;
      w = product;
    }
  }

  private static void update(double[] row, int length, double a, double[] x, double b, double[] y) {
    for (int j = 0; j < length; j++) {
      row[j] -= a * x[j] + b * y[j];
    }
  }

  private static void add(double[] target, int length, double factor, double[] row) {
    for (int j = 0; j < length; j++) {
      target[j] += factor * row[j];
    }
  }

  /**
   * Turns the first entries of a row into the reflection that gathers them in the last, and returns
   * that entry.
   */
  private static double makeReflection(double[] row, int length) {
    double norm = Math.sqrt(Kernels.dot(row, row, length));
    if (norm < 1e-140) {
      Arrays.fill(row, 0, length, 0);
      return 0;
    }
    double gathered = -Math.copySign(norm, row[length - 1]);
    double scale = 1 / Math.sqrt(norm * (norm + Math.abs(row[length - 1])));
    row[length - 1] -= gathered;
    for (int j = 0; j < length; j++) {
      row[j] *= scale;
    }
    return gathered;
  }

  /** Turns eigenvectors of the tridiagonal matrix, as columns, into those of the original. */
  void transformBack(double[][] vectors) {
    int count = vectors[0].length;
    for (int i = 1; i < rows.length; i++) {
      double[] along = new double[count];
      for (int k = 0; k < i; k++) {
        add(along, count, rows[i][k], vectors[k]);
      }
      for (int k = 0; k < i; k++) {
        add(vectors[k], count, -rows[i][k], along);
      }
    }
  }

  /** For each shift, how many eigenvalues lie above it, by Sturm's count. */
  double[] countAbove(double[] shifts) {
    double[] pivots = Vectors.filled(shifts.length, 1);
    double[] signs = new double[shifts.length];
    for (int i = 0; i < diagonal.length; i++) {
      sturmStep(pivots, signs, shifts, diagonal[i], Math.max(1e-280, beside[i] * beside[i]));
    }
    return Vectors.map(signs, sum -> Math.floor((diagonal.length + sum) / 2));
  }

  private static void sturmStep(
      double[] pivots, double[] signs, double[] shifts, double entry, double squared) {
    for (int k = 0; k < pivots.length; k++) {
      pivots[k] = entry - shifts[k] - squared / pivots[k];
    }
    // A pivot of zero makes the next one infinite, and the two then count as one of each sign.
    for (int k = 0; k < pivots.length; k++) {
      signs[k] += Math.max(-1.0, Math.min(1.0, pivots[k] * 1e300));
    }
  }

  /**
   * Overwrites x with the solution of {@code (T - shift I) y = x}, by elimination with row
   * exchanges.
   */
  void solveShifted(double shift, double[] x) {
    int order = diagonal.length;
    double[][] upper = new double[3][order];
    double pivot = diagonal[0] - shift;
    double right = order > 1 ? beside[1] : 0;
    for (int i = 0; i + 1 < order; i++) {
      double below = beside[i + 1];
      double next = diagonal[i + 1] - shift;
      double after = i + 2 < order ? beside[i + 2] : 0;
      boolean exchange = Math.abs(below) > Math.abs(pivot);
      double factor = exchange ? pivot / below : below == 0 ? 0 : below / pivot;
      upper[0][i] = exchange ? below : pivot;
      upper[1][i] = exchange ? next : right;
      upper[2][i] = exchange ? after : 0;
      double top = exchange ? x[i + 1] : x[i];
      x[i + 1] = (exchange ? x[i] : x[i + 1]) - factor * top;
      x[i] = top;
      pivot = (exchange ? right : next) - factor * upper[1][i];
      right = exchange ? -factor * after : after;
    }
    upper[0][order - 1] = pivot;
    for (int i = order - 1; i >= 0; i--) {
      double rest =
          x[i]
              - (i + 1 < order ? upper[1][i] * x[i + 1] : 0)
              - (i + 2 < order ? upper[2][i] * x[i + 2] : 0);
      x[i] = rest / Math.copySign(Math.max(Math.abs(upper[0][i]), Vectors.EPSILON), upper[0][i]);
    }
  }
}
