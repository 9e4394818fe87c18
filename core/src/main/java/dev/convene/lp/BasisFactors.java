package dev.convene.lp;

import dev.convene.linalg.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * The sparse LU factors of a simplex basis, with later exchanges in product form.
 *
 * <p>Singletons are pivoted first, since they cause no fill. The rest goes column by column,
 * shortest first, on the shortest row among the large entries.
 */
final class BasisFactors {
  private static final double SINGULAR = 1e-11;
  private static final double THRESHOLD = 0.1;

  private final SparseMatrix columns;
  private final int height;
  private final List<Column> lower = new ArrayList<>();
  private final List<Column> upper = new ArrayList<>();
  private final List<Column> exchanges = new ArrayList<>();

  /** The variable that was pivoted on each row, or -1. Positions in the basis are these rows. */
  private final int[] basis;

  private final int[] rowCounts;
  private final double[] work;
  private final int[] touched;
  private final boolean[] isTouched;
  private int touchedCount;

  /** A pivot and the other entries of its column. */
  private static final class Column {
    final int row;
    final double pivot;
    final int[] indices;
    final double[] values;

    Column(int row, double pivot, int[] indices, double[] dense, double divisor) {
      this.row = row;
      this.pivot = pivot;
      this.indices = indices;
      this.values = new double[indices.length];
      for (int k = 0; k < indices.length; k++) {
        values[k] = dense[indices[k]] / divisor;
      }
    }

    void forward(double[] x) {
      if (x[row] != 0) {
        double value = x[row] / pivot;
        x[row] = value;
        for (int k = 0; k < indices.length; k++) {
          x[indices[k]] -= value * values[k];
        }
      }
    }

    void transposed(double[] y) {
      double sum = y[row];
      for (int k = 0; k < indices.length; k++) {
        sum -= values[k] * y[indices[k]];
      }
      y[row] = sum / pivot;
    }
  }

  /**
   * Factorises as many of the wanted columns as are independent, and fills up with slacks.
   *
   * @param columns one row for each variable; the slacks come last
   */
  BasisFactors(SparseMatrix columns, int[] wanted) {
    this.columns = columns;
    this.height = columns.columns();
    this.basis = new int[height];
    this.rowCounts = new int[height];
    this.work = new double[height];
    this.touched = new int[height];
    this.isTouched = new boolean[height];
    Arrays.fill(basis, -1);
    List<Integer> rest = pivotSingletons(wanted);
    int firstFilling = lower.size();
    rest.sort(Comparator.comparingInt(variable -> columns.indices(variable).length));
    for (int variable : rest) {
      pivot(variable, -1, firstFilling);
    }
    for (int row = 0; row < height; row++) {
      if (basis[row] < 0) {
        pivot(columns.rows() - height + row, row, lower.size());
      }
    }
  }

  private List<Integer> pivotSingletons(int[] wanted) {
    List<Integer> rest = new ArrayList<>();
    for (int variable : wanted) {
      rest.add(variable);
      for (int row : columns.indices(variable)) {
        rowCounts[row]++;
      }
    }
    for (boolean progress = true; progress; ) {
      List<Integer> left = new ArrayList<>();
      for (int variable : rest) {
        int row = singletonRow(variable);
        if (row >= 0) {
          pivot(variable, row, lower.size());
        } else {
          left.add(variable);
        }
      }
      progress = left.size() < rest.size();
      rest = left;
    }
    return rest;
  }

  /** The column's only open row, or an open row that no other column has; otherwise -1. */
  private int singletonRow(int variable) {
    int[] rows = columns.indices(variable);
    int open = 0;
    int last = -1;
    for (int k = 0; k < rows.length; k++) {
      if (basis[rows[k]] < 0) {
        boolean usable = Math.abs(columns.values(variable)[k]) > SINGULAR;
        if (usable && rowCounts[rows[k]] == 1 && Math.abs(columns.values(variable)[k]) > 1e-3) {
          return rows[k];
        }
        open++;
        last = usable ? rows[k] : -1;
      }
    }
    return open == 1 ? last : -1;
  }

  private void pivot(int variable, int forcedRow, int firstToApply) {
    columns.addRow(variable, 1, work);
    for (int row : columns.indices(variable)) {
      rowCounts[row]--;
      touch(row);
    }
    for (int k = firstToApply; k < lower.size(); k++) {
      Column column = lower.get(k);
      if (work[column.row] != 0) {
        column.forward(work);
        for (int row : column.indices) {
          touch(row);
        }
      }
    }
    int row = forcedRow >= 0 ? forcedRow : choosePivot();
    if (row >= 0) {
      upper.add(new Column(row, work[row], others(row, other -> basis[other] >= 0), work, 1));
      int[] below = others(row, other -> basis[other] < 0);
      if (below.length > 0) {
        lower.add(new Column(row, 1, below, work, work[row]));
      }
      basis[row] = variable;
    }
    for (; touchedCount > 0; touchedCount--) {
      work[touched[touchedCount - 1]] = 0;
      isTouched[touched[touchedCount - 1]] = false;
    }
  }

  private void touch(int row) {
    if (!isTouched[row]) {
      isTouched[row] = true;
      touched[touchedCount++] = row;
    }
  }

  private int[] others(int pivotRow, IntPredicate wanted) {
    int[] rows = new int[touchedCount];
    int count = 0;
    for (int k = 0; k < touchedCount; k++) {
      int row = touched[k];
      if (row != pivotRow && work[row] != 0 && wanted.test(row)) {
        rows[count++] = row;
      }
    }
    return Arrays.copyOf(rows, count);
  }

  private int choosePivot() {
    int[] open = others(-1, row -> basis[row] < 0);
    double largest = 0;
    for (int row : open) {
      largest = Math.max(largest, Math.abs(work[row]));
    }
    int best = -1;
    for (int row : open) {
      if (Math.abs(work[row]) >= THRESHOLD * largest
          && (best < 0 || rowCounts[row] < rowCounts[best])) {
        best = row;
      }
    }
    return largest > SINGULAR ? best : -1;
  }

  /** The variable at each position. Not a copy. */
  int[] basis() {
    return basis;
  }

  int exchanges() {
    return exchanges.size();
  }

  /** Overwrites {@code b} with the solution of {@code B x = b}, and returns it. */
  double[] solve(double[] b) {
    for (Column column : lower) {
      column.forward(b);
    }
    for (int k = upper.size() - 1; k >= 0; k--) {
      upper.get(k).forward(b);
    }
    for (Column column : exchanges) {
      column.forward(b);
    }
    return b;
  }

  /** Overwrites {@code c} with the solution of {@code B^T y = c}, and returns it. */
  double[] solveTransposed(double[] c) {
    for (int k = exchanges.size() - 1; k >= 0; k--) {
      exchanges.get(k).transposed(c);
    }
    for (Column column : upper) {
      column.transposed(c);
    }
    for (int k = lower.size() - 1; k >= 0; k--) {
      lower.get(k).transposed(c);
    }
    return c;
  }

  /** Puts a variable at a position, given its column after {@link #solve}. */
  void exchange(int position, int variable, double[] solved) {
    int[] rows = new int[height];
    int count = 0;
    for (int row = 0; row < height; row++) {
      if (row != position && Math.abs(solved[row]) > 1e-15) {
        rows[count++] = row;
      }
    }
    exchanges.add(new Column(position, solved[position], Arrays.copyOf(rows, count), solved, 1));
    basis[position] = variable;
  }
}
