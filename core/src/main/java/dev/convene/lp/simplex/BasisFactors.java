package dev.convene.lp.simplex;

import dev.convene.linalg.SparseMatrix;
import dev.convene.linalg.Vectors;
import dev.convene.linalg.lu.Field;
import dev.convene.linalg.lu.PackedLists;
import dev.convene.linalg.lu.SparseLu;
import dev.convene.run.Resources;
import java.util.Arrays;

/**
 * The factors {@code L U} of a basis, kept up to date as in Forrest and Tomlin, "Updated triangular
 * factors of the basis to maintain sparsity in the product form simplex method".
 *
 * <p>Inside, everything is numbered by pivot. An exchange retires the pivot of the column that
 * leaves, and adds a last pivot whose row is a combination of the earlier rows.
 */
final class BasisFactors {
  private static final int MOST_EXCHANGES = 400;

  private final SparseMatrix columns;
  private final Resources resources;
  private final int height;
  private final int capacity;
  private final int[] rowOfPivot;
  private final int[] pivotOfRow;
  private final int[] positionOfPivot;
  private final int[] pivotOfPosition;
  private final double[] ones;

  /** One over the diagonal of U, and zero for a pivot that is retired. */
  private final double[] reciprocals;

  private final Substitution substitution;
  private final IndexedVector work;

  /** The entering column before the solve with U, and the leaving row after it. */
  private final IndexedVector spike;

  private final IndexedVector combination;

  private PackedLists lowerColumns = new PackedLists(new int[0]);
  private PackedLists lowerRows = lowerColumns;
  private PackedLists upperColumns = lowerColumns;
  private PackedLists upperRows = lowerColumns;

  /** For each exchange, the combination of rows that makes its own. */
  private PackedLists rowEtas = lowerColumns;

  private int exchanges;
  private double threshold = 0.1;
  private long factorWork;
  private long addedEntries;
  private long addedWork;

  /** The columns are those of {@code [A -I]}. */
  BasisFactors(SparseMatrix columns, Resources resources) {
    this.columns = columns;
    this.resources = resources;
    this.height = columns.columns();
    this.capacity = height + Math.min(MOST_EXCHANGES, 20 + height / 2);
    this.rowOfPivot = new int[height];
    this.pivotOfRow = new int[height];
    this.positionOfPivot = new int[capacity];
    this.pivotOfPosition = new int[height];
    this.ones = Vectors.filled(height, 1);
    this.reciprocals = new double[capacity];
    this.substitution = new Substitution(capacity);
    this.work = new IndexedVector(capacity);
    this.spike = new IndexedVector(capacity);
    this.combination = new IndexedVector(capacity);
  }

  /** Factorises afresh. In {@code basic}, slacks replace any columns that depend on the others. */
  void factor(int[] basic) {
    int[][] indices = new int[height][];
    double[][] values = new double[height][];
    for (int position = 0; position < height; position++) {
      indices[position] = columns.indices(basic[position]);
      values[position] = columns.values(basic[position]);
    }
    SparseLu factors =
        SparseLu.of(new SparseMatrix(height, indices, values), Field.REALS, threshold, resources);
    Arrays.fill(pivotOfPosition, -1);
    int vacant = 0;
    for (int pivot = 0; pivot < height; pivot++) {
      rowOfPivot[pivot] = factors.rows()[pivot];
      pivotOfRow[rowOfPivot[pivot]] = pivot;
      if (pivot < factors.rank()) {
        place(pivot, factors.columns()[pivot], factors.reciprocals()[pivot]);
      } else {
        while (pivotOfPosition[vacant] >= 0) {
          vacant++;
        }
        basic[vacant] = columns.rows() - height + rowOfPivot[pivot];
        place(pivot, vacant, -1);
      }
    }
    lowerColumns = factors.lower().byColumn(height);
    lowerRows = factors.lower().byRow(height);
    upperColumns = factors.upper().byColumn(capacity);
    upperRows = factors.upper().byRow(capacity);
    rowEtas = new PackedLists(new int[capacity - height]);
    factorWork =
        factors.work() + 20L * (height + factors.lower().count() + factors.upper().count());
    exchanges = 0;
    addedEntries = 0;
    addedWork = 0;
  }

  private void place(int pivot, int position, double reciprocal) {
    positionOfPivot[pivot] = position;
    pivotOfPosition[position] = pivot;
    reciprocals[pivot] = reciprocal;
  }

  /** Later factorisations give up some sparsity for accuracy. */
  void preferStability() {
    threshold = Math.min(0.9, 2 * threshold);
  }

  int exchanges() {
    return exchanges;
  }

  /** Whether the updates have slowed the solves by as much as a fresh start would cost. */
  boolean isStale() {
    return height + exchanges == capacity || addedWork > 2 * factorWork + 20L * columns.rows();
  }

  /** From a vector by rows to its coefficients by positions. */
  void solve(IndexedVector vector) {
    solveLower(vector);
    solveUpper(vector);
  }

  /** The same for a column that may enter. */
  void solveEntering(IndexedVector column) {
    solveLower(column);
    spike.copyFrom(work);
    solveUpper(column);
  }

  private void solveLower(IndexedVector vector) {
    vector.moveTo(work, pivotOfRow);
    substitution.forward(lowerColumns, ones, height, work);
    for (int k = 0; k < exchanges; k++) {
      double sum = rowEtas.dot(k, work.values);
      if (Math.abs(sum) > 1e-14) {
        work.add(height + k, sum);
      }
    }
  }

  private void solveUpper(IndexedVector result) {
    substitution.backward(upperColumns, reciprocals, height + exchanges, work);
    work.moveTo(result, positionOfPivot);
  }

  /** From a vector by positions to multipliers by rows. */
  void solveTransposed(IndexedVector vector) {
    vector.moveTo(work, pivotOfPosition);
    substitution.forward(upperRows, reciprocals, height + exchanges, work);
    solveLowerTransposed(vector);
  }

  /** The row of the inverse for a position that may be given up. */
  void solveLeaving(int position, IndexedVector result) {
    result.clear();
    work.add(pivotOfPosition[position], 1);
    substitution.forward(upperRows, reciprocals, height + exchanges, work);
    combination.copyFrom(work);
    solveLowerTransposed(result);
  }

  private void solveLowerTransposed(IndexedVector result) {
    for (int k = exchanges - 1; k >= 0; k--) {
      double value = work.values[height + k];
      if (value != 0) {
        work.values[height + k] = 0;
        for (int at = rowEtas.start(k), end = rowEtas.end(k); at < end; at++) {
          work.add(rowEtas.index(at), value * rowEtas.value(at));
        }
      }
    }
    int kept = 0;
    for (int k = 0; k < work.count; k++) {
      work.indices[kept] = work.indices[k];
      kept += work.indices[k] < height ? 1 : 0;
    }
    work.count = kept;
    substitution.backward(lowerRows, ones, height, work);
    work.moveTo(result, rowOfPivot);
  }

  /**
   * Puts the column of the last {@link #solveEntering} at the position of the last {@link
   * #solveLeaving}.
   *
   * @param coefficient that column's at that position
   */
  void exchange(int position, double coefficient) {
    int retired = pivotOfPosition[position];
    int pivot = height + exchanges;
    double diagonal = 1 / reciprocals[retired];
    place(pivot, position, reciprocals[retired] / coefficient);
    reciprocals[retired] = 0;
    upperColumns.reserve(pivot, spike.count);
    for (int k = 0; k < spike.count; k++) {
      int row = spike.indices[k];
      if (reciprocals[row] != 0) {
        upperColumns.add(pivot, row, spike.values[row]);
        upperRows.add(row, pivot, spike.values[row]);
      }
    }
    rowEtas.reserve(exchanges, combination.count);
    for (int k = 0; k < combination.count; k++) {
      int row = combination.indices[k];
      rowEtas.add(exchanges, row, diagonal * combination.values[row]);
    }
    addedEntries += spike.count + combination.count;
    addedWork += addedEntries;
    exchanges++;
  }
}
