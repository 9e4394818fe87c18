package dev.convene.linalg.lu;

import dev.convene.linalg.SparseMatrix;
import dev.convene.run.Resources;

/**
 * The factors {@code L U} of a sparse matrix of any shape and rank. Both are numbered by pivot, and
 * leave out their diagonals. The rows without a pivot come last, and such columns are dropped.
 *
 * @param rows the row of each pivot, and then the other rows
 * @param columns the column of each pivot
 * @param reciprocals one over each pivot, which is the diagonal of U; that of L is 1
 * @param work about how many entries the elimination visited
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record SparseLu(
    int[] rows, int[] columns, double[] reciprocals, Triplets lower, Triplets upper, long work) {
  /**
   * Factorises a matrix.
   *
   * @param transpose has the matrix's columns for its rows, and no entry that is zero
   * @param threshold the least share of its column's largest entry that a pivot may have
   */
  public static SparseLu of(
      SparseMatrix transpose, Field field, double threshold, Resources resources) {
    return new Markowitz(transpose, field, threshold).factor(resources);
  }

  public int rank() {
    return columns.length;
  }
}
