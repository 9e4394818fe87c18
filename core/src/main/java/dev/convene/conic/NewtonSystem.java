package dev.convene.conic;

import dev.convene.linalg.Cholesky;
import dev.convene.linalg.Dense;
import dev.convene.linalg.SparseMatrix;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import java.util.List;
import java.util.stream.Stream;

/**
 * The linear system of one interior-point iteration: {@code M dy + F dz = p} and {@code F^T dy =
 * q}, where M is the Schur complement of the cones and F holds the columns of the free variables. M
 * alone may be singular, so a multiple of the second equation is added to the first. Two Cholesky
 * factorisations then solve it.
 */
final class NewtonSystem {
  private static final double DEPENDENCE = 1e-15;

  /**
   * Near the optimum, forming M cancels most digits. Its factor then comes from the scaled rows, if
   * that takes no more multiplications than this.
   */
  private static final double AFFORDABLE = 2e9;

  private static final double CHEAP = 1e6;

  private final SparseMatrix columns;
  private final int[] free;
  private final double[] weights;
  private final Cholesky rows;

  /** The free columns after the forward solve. */
  private final double[][] solved;

  private final Cholesky freeRows;

  /** A solution, with one entry of {@code dz} for each free variable. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Solution(double[] dy, double[] dz) {}

  /** The weights are those that the free variables would have if they were far inside a cone. */
  NewtonSystem(
      SparseMatrix columns,
      List<Barrier> barriers,
      int[] free,
      double[] weights,
      Resources resources) {
    this.columns = columns;
    this.free = free;
    this.weights = weights;
    int order = columns.columns();
    double[][] schur = new double[order][order];
    for (Barrier barrier : barriers) {
      resources.checkLimits();
      barrier.addSchur(schur);
    }
    for (int k = 0; k < free.length; k++) {
      Dense.addOuter(schur, weights[k], columns.indices(free[k]), columns.values(free[k]));
    }
    Dense dense = new Dense(order, resources);
    Cholesky formed = new Cholesky(schur, DEPENDENCE, dense);
    double work = (double) order * order * columns.rows();
    boolean lossy = formed.leastPivot() < (work < CHEAP ? 1e-8 : 1e-13) && work < AFFORDABLE;
    this.rows = lossy ? Cholesky.ofRows(scaledRows(barriers, resources), dense) : formed;
    this.solved = new double[free.length][order];
    dense.inTasks(
        free.length,
        (double) free.length * order * order,
        k -> {
          columns.addRow(free[k], 1, solved[k]);
          rows.forward(solved[k]);
        });
    this.freeRows =
        (double) free.length * free.length * order < CHEAP
            ? Cholesky.ofRows(
                Stream.of(solved).map(double[]::clone).toArray(double[][]::new), dense)
            : new Cholesky(
                dense.symmetricProduct(solved, Dense.transpose(solved)), DEPENDENCE, dense);
  }

  /** Rows whose products with each other make up the matrix. */
  private double[][] scaledRows(List<Barrier> barriers, Resources resources) {
    SparseMatrix matrix = columns.transpose();
    double[][] scaled = new double[matrix.rows()][matrix.columns()];
    for (int i = 0; i < scaled.length; i++) {
      resources.checkLimits();
      double[] row = new double[matrix.columns()];
      matrix.addRow(i, 1, row);
      for (Barrier barrier : barriers) {
        barrier.scaleDual(row, scaled[i]);
      }
      for (int k = 0; k < free.length; k++) {
        scaled[i][free[k]] = Math.sqrt(weights[k]) * row[free[k]];
      }
    }
    return scaled;
  }

  Solution solve(double[] p, double[] q) {
    double[] right = p.clone();
    for (int k = 0; k < free.length; k++) {
      columns.addRow(free[k], weights[k] * q[k], right);
    }
    rows.forward(right);
    double[] dz =
        freeRows.backward(freeRows.forward(Vectors.minus(Vectors.products(solved, right), q)));
    for (int k = 0; k < free.length; k++) {
      Vectors.addScaled(right, -dz[k], solved[k]);
    }
    return new Solution(rows.backward(right), dz);
  }
}
