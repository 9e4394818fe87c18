package dev.convene.linalg.lu;

import dev.convene.linalg.SparseMatrix;
import dev.convene.run.Resources;
import java.util.Arrays;

/**
 * Gaussian elimination that takes, among the pivots that are large enough, one that can cause
 * little fill (Markowitz, "The elimination form of the inverse and its application to linear
 * programming"). The search follows Suhl and Suhl, "Computing sparse LU factorizations for
 * large-scale linear programming bases".
 */
final class Markowitz {
  /** A column with nothing larger depends on the earlier ones. */
  private static final double SMALLEST_PIVOT = 1e-11;

  /** The search ends after this many rows and columns that offer a pivot. */
  private static final int CANDIDATES = 4;

  private final Field field;
  private final double threshold;
  private final int height;
  private final int width;

  /** What is left to eliminate. Only the columns hold values. */
  private final PackedLists columns;

  private final PackedLists rows;
  private final CountBuckets columnCounts;
  private final CountBuckets rowCounts;

  /** The largest magnitude in each column, or 0 if that is not known. */
  private final double[] largest;

  private final double[] multipliers;
  private final int[] visited;
  private int visit;

  private final int[] pivotOfRow;
  private final int[] pivotOfColumn;
  private final double[] reciprocals;
  private final Triplets lower = new Triplets();
  private final Triplets upper = new Triplets();
  private int rank;
  private int columnsLeft;
  private long work;

  private int bestRow;
  private int bestColumn;
  private long leastFill;

  Markowitz(SparseMatrix transpose, Field field, double threshold) {
    this.field = field;
    this.threshold = threshold;
    this.height = transpose.columns();
    this.width = transpose.rows();
    this.largest = new double[width];
    this.multipliers = new double[height];
    this.visited = new int[height];
    this.pivotOfRow = new int[height];
    this.pivotOfColumn = new int[width];
    this.reciprocals = new double[Math.min(height, width)];
    this.columnCounts = new CountBuckets(width, height);
    this.rowCounts = new CountBuckets(height, width);
    Arrays.fill(pivotOfRow, -1);
    Arrays.fill(pivotOfColumn, -1);
    takeUnitColumns(transpose);
    int[] columnRoom = new int[width];
    int[] rowRoom = new int[height];
    measure(transpose, columnRoom, rowRoom);
    this.columns = new PackedLists(columnRoom);
    this.rows = new PackedLists(rowRoom);
    load(transpose);
  }

  /** Much of a basis is slack columns, whose rows need never enter the elimination. */
  private void takeUnitColumns(SparseMatrix transpose) {
    for (int column = 0; column < width; column++) {
      int[] at = transpose.indices(column);
      if (at.length == 1
          && pivotOfRow[at[0]] < 0
          && field.magnitude(transpose.values(column)[0]) >= SMALLEST_PIVOT) {
        record(at[0], column, transpose.values(column)[0]);
      }
    }
  }

  private void measure(SparseMatrix transpose, int[] columnRoom, int[] rowRoom) {
    for (int column = 0; column < width; column++) {
      for (int row : transpose.indices(column)) {
        if (pivotOfRow[row] < 0) {
          columnRoom[column]++;
          rowRoom[row]++;
        }
      }
    }
  }

  private void load(SparseMatrix transpose) {
    for (int column = 0; column < width; column++) {
      if (pivotOfColumn[column] < 0) {
        loadColumn(column, transpose.indices(column), transpose.values(column));
      }
    }
    // The row that is filed last is searched first, so ties go to the earliest.
    for (int row = height - 1; row >= 0; row--) {
      rowCounts.file(row, rows.count(row));
    }
  }

  private void loadColumn(int column, int[] at, double[] values) {
    for (int k = 0; k < at.length; k++) {
      if (pivotOfRow[at[k]] >= 0) {
        upper.add(at[k], column, values[k]);
      } else {
        columns.add(column, at[k], values[k]);
        rows.add(at[k], column, 0);
      }
    }
    columnCounts.file(column, columns.count(column));
    columnsLeft += Integer.signum(columns.count(column));
  }

  SparseLu factor(Resources resources) {
    long nextCheck = 0;
    while (columnsLeft > 0) {
      if (work >= nextCheck) {
        resources.checkLimits();
        nextCheck = work + 1_000_000;
      }
      search();
      if (bestRow < 0) {
        discard(bestColumn);
      } else {
        eliminate(bestRow, bestColumn);
      }
    }
    int[] rowOrder = new int[height];
    int spare = rank;
    for (int row = 0; row < height; row++) {
      pivotOfRow[row] = pivotOfRow[row] < 0 ? spare++ : pivotOfRow[row];
      rowOrder[pivotOfRow[row]] = row;
    }
    int[] columnOrder = new int[rank];
    for (int column = 0; column < width; column++) {
      if (pivotOfColumn[column] >= 0) {
        columnOrder[pivotOfColumn[column]] = column;
      }
    }
    lower.renumber(pivotOfRow, pivotOfColumn);
    upper.renumber(pivotOfRow, pivotOfColumn);
    return new SparseLu(
        rowOrder, columnOrder, Arrays.copyOf(reciprocals, rank), lower, upper, work);
  }

  /** Finds the next pivot, or with no row a column that is negligible. */
  private void search() {
    leastFill = Long.MAX_VALUE;
    int seen = 0;
    int refused = 0;
    for (int count = 1; ; count++) {
      // No pivot that has not been seen yet can cause less fill than this.
      long floor = (long) (count - 1) * (count - 1);
      for (int j = columnCounts.first(count); j >= 0; j = columnCounts.next(j)) {
        if (largest(j) < SMALLEST_PIVOT) {
          bestRow = -1;
          bestColumn = j;
          return;
        }
        searchColumn(j);
        if (++seen >= CANDIDATES || leastFill <= floor) {
          return;
        }
      }
      int row = rowCounts.first(count);
      // Searching a row means searching all its columns, so it must not fail too often.
      while (row >= 0 && (count == 1 || refused < CANDIDATES)) {
        int next = rowCounts.next(row);
        if (!searchRow(row)) {
          // It comes back when it changes, and until then its columns still offer it.
          rowCounts.file(row, 0);
          refused += count == 1 ? 0 : 1;
        } else if (++seen >= CANDIDATES || leastFill <= floor + count - 1) {
          return;
        }
        row = next;
      }
      if (leastFill <= (long) count * count) {
        return;
      }
    }
  }

  private double largest(int column) {
    if (largest[column] == 0) {
      double most = 0;
      for (int at = columns.start(column), end = columns.end(column); at < end; at++) {
        double magnitude = field.magnitude(columns.value(at));
        most = magnitude > most ? magnitude : most;
      }
      largest[column] = most;
    }
    return largest[column];
  }

  private boolean isLargeEnough(int column, int at) {
    double magnitude = field.magnitude(columns.value(at));
    return magnitude >= SMALLEST_PIVOT && magnitude >= threshold * largest(column);
  }

  private void searchColumn(int column) {
    for (int at = columns.start(column), end = columns.end(column); at < end; at++) {
      long fill = fill(columns.index(at), column);
      if (fill < leastFill && isLargeEnough(column, at)) {
        prefer(columns.index(at), column, fill);
      }
    }
  }

  /** Returns false if all the row's entries are known to be too small. */
  private boolean searchRow(int row) {
    boolean offers = false;
    for (int at = rows.start(row), end = rows.end(row); at < end; at++) {
      int column = rows.index(at);
      long fill = fill(row, column);
      if (fill >= leastFill) {
        offers = true;
      } else if (isLargeEnough(column, columns.find(column, row))) {
        prefer(row, column, fill);
        offers = true;
      }
    }
    return offers;
  }

  private long fill(int row, int column) {
    return (long) (rows.count(row) - 1) * (columns.count(column) - 1);
  }

  private void prefer(int row, int column, long fill) {
    bestRow = row;
    bestColumn = column;
    leastFill = fill;
  }

  private void record(int row, int column, double pivot) {
    pivotOfRow[row] = rank;
    pivotOfColumn[column] = rank;
    reciprocals[rank++] = field.reciprocal(pivot);
  }

  /** Takes a column out of what is left. */
  private void discard(int column) {
    for (int at = columns.start(column); at < columns.end(column); at++) {
      int row = columns.index(at);
      rows.remove(row, column);
      rowCounts.file(row, rows.count(row));
      multipliers[row] = 0;
    }
    columnCounts.file(column, 0);
    columnsLeft--;
  }

  private void eliminate(int row, int column) {
    record(row, column, columns.remove(column, row));
    rows.remove(row, column);
    rowCounts.file(row, 0);
    for (int at = columns.start(column); at < columns.end(column); at++) {
      double multiplier = field.minusProduct(0, -columns.value(at), reciprocals[rank - 1]);
      multipliers[columns.index(at)] = multiplier;
      lower.add(columns.index(at), column, multiplier);
    }
    for (int at = rows.start(row); at < rows.end(row); at++) {
      int other = rows.index(at);
      double entry = columns.remove(other, row);
      upper.add(row, other, entry);
      if (columns.count(column) > 0) {
        subtract(column, entry, other);
      }
      largest[other] = 0;
      columnCounts.file(other, columns.count(other));
      columnsLeft -= columns.count(other) == 0 ? 1 : 0;
      work += 1 + columns.count(other);
    }
    discard(column);
  }

  /** Takes {@code factor} times the multipliers of the pivot's column from another column. */
  private void subtract(int pivotColumn, double factor, int column) {
    int stamp = ++visit;
    int missing = columns.count(pivotColumn);
    int[] indices = columns.indices();
    double[] values = columns.values();
    for (int at = columns.end(column) - 1, start = columns.start(column); at >= start; at--) {
      int row = indices[at];
      if (multipliers[row] != 0) {
        visited[row] = stamp;
        missing--;
        values[at] = field.minusProduct(values[at], multipliers[row], factor);
        if (values[at] == 0) {
          columns.removeAt(column, at);
          rows.remove(row, column);
        }
      }
    }
    for (int at = columns.start(pivotColumn); missing > 0; at++) {
      int row = columns.index(at);
      if (visited[row] != stamp) {
        missing--;
        columns.add(column, row, field.minusProduct(0, multipliers[row], factor));
        rows.add(row, column, 0);
      }
    }
  }
}
