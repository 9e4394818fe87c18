package dev.convene.lp.simplex;

import dev.convene.linalg.SparseMatrix;
import java.util.Arrays;

/** A dense vector with a list of its entries that are not zero, so that work can skip the rest. */
final class IndexedVector {
  /** Stands for a sum that cancelled, so that its index is not listed twice. */
  private static final double CANCELLED = 1e-100;

  final double[] values;
  final int[] indices;
  int count;

  IndexedVector(int size) {
    this.values = new double[size];
    this.indices = new int[size + 1];
  }

  void clear() {
    if (4 * count > values.length) {
      Arrays.fill(values, 0);
    } else {
      for (int k = 0; k < count; k++) {
        values[indices[k]] = 0;
      }
    }
    count = 0;
  }

  void add(int index, double amount) {
    double old = values[index];
    indices[count] = index;
    count += old == 0 ? 1 : 0;
    double sum = old + amount;
    values[index] = sum == 0 ? CANCELLED : sum;
  }

  /** Adds {@code factor} times a row of a matrix. */
  void addRow(SparseMatrix matrix, int row, double factor) {
    int[] at = matrix.indices(row);
    double[] entries = matrix.values(row);
    for (int k = 0; k < at.length; k++) {
      add(at[k], factor * entries[k]);
    }
  }

  /** Lists the entries afresh, after they were written directly. */
  void reindex() {
    int found = 0;
    for (int index = 0; index < values.length; index++) {
      indices[found] = index;
      found += (int) (-(Double.doubleToRawLongBits(values[index]) & Long.MAX_VALUE) >>> 63);
    }
    count = found;
  }

  /** Moves the entries to new places in an empty vector, and is left empty. */
  void moveTo(IndexedVector target, int[] places) {
    for (int k = 0; k < count; k++) {
      int index = indices[k];
      target.indices[k] = places[index];
      target.values[places[index]] = values[index];
      values[index] = 0;
    }
    target.count = count;
    count = 0;
  }

  void copyFrom(IndexedVector source) {
    clear();
    count = source.count;
    for (int k = 0; k < count; k++) {
      int index = source.indices[k];
      indices[k] = index;
      values[index] = source.values[index];
    }
  }

  double squaredNorm() {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += values[indices[k]] * values[indices[k]];
    }
    return sum;
  }
}
