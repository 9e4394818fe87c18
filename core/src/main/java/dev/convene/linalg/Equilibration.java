package dev.convene.linalg;

import java.util.function.DoubleBinaryOperator;

/** Powers of two for the rows and columns of a matrix that bring its entries near 1. */
public final class Equilibration {
  private static final int GEOMETRIC_ROUNDS = 4;

  private final double[] rows;
  private final double[] columns;

  private Equilibration(SparseMatrix matrix) {
    this.rows = Vectors.filled(matrix.rows(), 1);
    this.columns = Vectors.filled(matrix.columns(), 1);
  }

  /**
   * Scales rows and columns by their geometric means for a few rounds, and then so that the largest
   * entry of each is about 1.
   */
  public static Equilibration of(SparseMatrix matrix) {
    Equilibration factors = new Equilibration(matrix);
    SparseMatrix transpose = matrix.transpose();
    for (int round = 0; round <= GEOMETRIC_ROUNDS; round++) {
      DoubleBinaryOperator typical =
          round < GEOMETRIC_ROUNDS ? Equilibration::geometricMean : Math::max;
      balance(matrix, factors.rows, factors.columns, typical);
      balance(transpose, factors.columns, factors.rows, typical);
    }
    return factors;
  }

  /**
   * Scales only the rows, each so that its largest entry is about 1. This is for coordinates that
   * must all keep the same unit.
   */
  public static Equilibration ofRows(SparseMatrix matrix) {
    Equilibration factors = new Equilibration(matrix);
    balance(matrix, factors.rows, factors.columns, Math::max);
    return factors;
  }

  /** An entry that is negligible beside its row must not drag the row's scale along. */
  private static double geometricMean(double least, double most) {
    return Math.sqrt(Math.max(least, 1e-12 * most)) * Math.sqrt(most);
  }

  private static void balance(
      SparseMatrix matrix, double[] own, double[] other, DoubleBinaryOperator typical) {
    for (int row = 0; row < own.length; row++) {
      double least = Double.POSITIVE_INFINITY;
      double most = 0;
      for (int k = 0; k < matrix.indices(row).length; k++) {
        double entry = Math.abs(matrix.values(row)[k]) * other[matrix.indices(row)[k]];
        least = Math.min(least, entry);
        most = Math.max(most, entry);
      }
      own[row] =
          most == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(typical.applyAsDouble(least, most)));
    }
  }

  public double[] rows() {
    return rows.clone();
  }

  public double[] columns() {
    return columns.clone();
  }
}
