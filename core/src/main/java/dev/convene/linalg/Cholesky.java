package dev.convene.linalg;

import java.util.Arrays;
import java.util.stream.Stream;

/**
 * The factorisation {@code U^T U} of a dense symmetric matrix, by blocks, with U upper triangular.
 */
public final class Cholesky {
  private static final int PANEL = 48;

  private final double[][] upper;
  private double leastPivot = 1;

  /**
   * Overwrites the matrix, of which only the upper triangle is read. A pivot that has lost all its
   * digits, because the row depends on earlier ones, is replaced by a large one. That leaves the
   * row out of all solutions.
   *
   * @param dependence the share of its diagonal entry below which a pivot counts as lost
   */
  public Cholesky(double[][] matrix, double dependence, Dense dense) {
    this.upper = matrix;
    int order = matrix.length;
    double[] diagonal = new double[order];
    Arrays.setAll(diagonal, i -> matrix[i][i]);
    for (int from = 0; from < order; from += PANEL) {
      int to = Math.min(order, from + PANEL);
      for (int k = from; k < to; k++) {
        double[] row = matrix[k];
        for (int i = from; i < k; i++) {
          Dense.addRow(row, -matrix[i][k], matrix[i], k, order);
        }
        Arrays.fill(row, 0, k, 0);
        boolean good = row[k] > dependence * diagonal[k] && row[k] > 0;
        leastPivot = good ? Math.min(leastPivot, row[k] / diagonal[k]) : 0;
        if (!good) {
          Arrays.fill(row, 0);
          row[k] = Double.MAX_VALUE;
        }
        double inverse = 1 / Math.sqrt(row[k]);
        for (int j = k; j < order; j++) {
          row[j] *= inverse;
        }
      }
      if (to < order) {
        subtractPanel(from, to, dense);
      }
    }
  }

  private Cholesky(double[][] upper) {
    this.upper = upper;
  }

  /**
   * The factor of {@code R R^T} for some rows R, which it overwrites. Modified Gram-Schmidt never
   * forms that product, and so keeps twice the digits, at a higher cost. A row that depends on
   * earlier ones is left out of all solutions.
   */
  public static Cholesky ofRows(double[][] rows, Dense dense) {
    double[][] upper = new double[rows.length][rows.length];
    double[] lengths = Stream.of(rows).mapToDouble(Vectors::norm).toArray();
    for (int pivot = 0; pivot < rows.length; pivot++) {
      int k = pivot;
      double length = Vectors.norm(rows[k]);
      boolean dependent = !(length > 4 * Vectors.EPSILON * lengths[k]);
      upper[k][k] = dependent ? Math.sqrt(Double.MAX_VALUE) : length;
      double[] unit = Vectors.divided(rows[k], length);
      int later = dependent ? 0 : rows.length - 1 - k;
      dense.inTasks(
          later,
          2.0 * later * unit.length,
          index -> {
            int j = k + 1 + index;
            upper[k][j] = Vectors.dot(unit, rows[j]);
            Vectors.addScaled(rows[j], -upper[k][j], unit);
          });
    }
    return new Cholesky(upper);
  }

  private void subtractPanel(int from, int to, Dense dense) {
    double[][] negated = new double[upper.length][];
    for (int i = to; i < upper.length; i++) {
      negated[i] = new double[to - from];
      for (int k = from; k < to; k++) {
        negated[i][k - from] = -upper[k][i];
      }
    }
    dense.addProduct(negated, Arrays.copyOfRange(upper, from, to), upper, to, row -> row);
  }

  /** Whether every pivot was good, so that the matrix is definite as far as doubles can tell. */
  public boolean isDefinite() {
    return leastPivot > 0;
  }

  /**
   * The least share of its diagonal entry that a pivot kept. The rest cancelled, and took as many
   * digits with it.
   */
  public double leastPivot() {
    return leastPivot;
  }

  /** Not a copy. */
  public double[][] upper() {
    return upper;
  }

  /** Overwrites {@code b} with the solution of {@code U^T x = b}, and returns it. */
  public double[] forward(double[] b) {
    for (int k = 0; k < b.length; k++) {
      b[k] /= upper[k][k];
      if (b[k] != 0) {
        Dense.addRow(b, -b[k], upper[k], k + 1, b.length);
      }
    }
    return b;
  }

  /** Overwrites {@code b} with the solution of {@code U x = b}, and returns it. */
  public double[] backward(double[] b) {
    for (int k = b.length - 1; k >= 0; k--) {
      double[] row = upper[k];
      double even = b[k];
      double odd = 0;
      int j = k + 1;
      for (; j + 1 < b.length; j += 2) {
        even -= row[j] * b[j];
        odd -= row[j + 1] * b[j + 1];
      }
      b[k] = (even + odd - (j < b.length ? row[j] * b[j] : 0)) / row[k];
    }
    return b;
  }
}
