package dev.convene.exact.systems;

import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;

/**
 * A sparse matrix of whole numbers, by rows.
 *
 * @param indices the columns in which each row is not zero
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record IntegerMatrix(int width, int[][] indices, BigInteger[][] values) {
  /** Each row times its own denominator. */
  public static IntegerMatrix numeratorsOf(List<SparseVector> rows, int width) {
    int[][] indices = new int[rows.size()][];
    BigInteger[][] values = new BigInteger[rows.size()][];
    for (int i = 0; i < indices.length; i++) {
      SparseVector row = rows.get(i);
      indices[i] = new int[row.count()];
      values[i] = new BigInteger[row.count()];
      for (int k = 0; k < row.count(); k++) {
        indices[i][k] = row.index(k);
        values[i][k] = row.values().numerator(k);
      }
    }
    return new IntegerMatrix(width, indices, values);
  }

  public int height() {
    return indices.length;
  }

  /** The same shape, with zeros in all other columns. */
  public IntegerMatrix keepColumns(IntPredicate isKept) {
    int[][] keptIndices = new int[height()][];
    BigInteger[][] keptValues = new BigInteger[height()][];
    for (int row = 0; row < height(); row++) {
      int[] at = indices[row].clone();
      BigInteger[] entries = values[row].clone();
      int count = 0;
      for (int k = 0; k < at.length; k++) {
        if (isKept.test(at[k])) {
          at[count] = at[k];
          entries[count++] = entries[k];
        }
      }
      keptIndices[row] = Arrays.copyOf(at, count);
      keptValues[row] = Arrays.copyOf(entries, count);
    }
    return new IntegerMatrix(width, keptIndices, keptValues);
  }

  public IntegerMatrix selectRows(int[] rows) {
    int[][] chosenIndices = new int[rows.length][];
    BigInteger[][] chosenValues = new BigInteger[rows.length][];
    Arrays.setAll(chosenIndices, k -> indices[rows[k]]);
    Arrays.setAll(chosenValues, k -> values[rows[k]]);
    return new IntegerMatrix(width, chosenIndices, chosenValues);
  }

  /** How many entries each column has. */
  int[] columnCounts() {
    int[] counts = new int[width];
    for (int[] row : indices) {
      for (int column : row) {
        counts[column]++;
      }
    }
    return counts;
  }

  public IntegerMatrix transpose() {
    int[] left = columnCounts();
    IntegerMatrix flipped = new IntegerMatrix(height(), new int[width][], new BigInteger[width][]);
    Arrays.setAll(flipped.indices, column -> new int[left[column]]);
    Arrays.setAll(flipped.values, column -> new BigInteger[left[column]]);
    for (int row = 0; row < height(); row++) {
      for (int k = 0; k < indices[row].length; k++) {
        int column = indices[row][k];
        int at = --left[column];
        flipped.indices[column][at] = row;
        flipped.values[column][at] = values[row][k];
      }
    }
    return flipped;
  }

  /** The product of a row with the numerators of a vector. */
  public BigInteger dot(int row, RationalVector vector) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < indices[row].length; k++) {
      BigInteger entry = vector.numerator(indices[row][k]);
      sum = entry.signum() == 0 ? sum : sum.add(values[row][k].multiply(entry));
    }
    return sum;
  }
}
