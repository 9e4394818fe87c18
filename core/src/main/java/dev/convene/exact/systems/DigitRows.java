package dev.convene.exact.systems;

import java.util.Arrays;

/** A sparse matrix of residues that keeps only the rows that have entries. */
final class DigitRows {
  private final WordModulus modulus;
  private int[] rows = new int[4];
  private int[] ends = new int[4];
  private int[] columns = new int[4];
  private long[] raised = new long[4];
  private int height;
  private int count;

  DigitRows(WordModulus modulus) {
    this.modulus = modulus;
  }

  /** The entries of a row must follow each other. */
  void add(int row, int column, long digit) {
    if (height == 0 || rows[height - 1] != row) {
      if (height == rows.length) {
        rows = Arrays.copyOf(rows, 2 * height);
        ends = Arrays.copyOf(ends, 2 * height);
      }
      rows[height++] = row;
    }
    if (count == columns.length) {
      columns = Arrays.copyOf(columns, 2 * count);
      raised = Arrays.copyOf(raised, 2 * count);
    }
    columns[count] = column;
    raised[count++] = modulus.raised(digit);
    ends[height - 1] = count;
  }

  /** Adds the product with a vector to sums, in the two parts that {@link WordModulus} reduces. */
  void addProduct(long[] vector, long[] highs, long[] lows) {
    int shift = Long.SIZE - modulus.bits;
    int at = 0;
    for (int k = 0; k < height; k++) {
      long high = 0;
      long low = 0;
      for (int end = ends[k]; at < end; at++) {
        long entry = vector[columns[at]];
        high += WordModulus.high(raised[at], entry);
        low += (raised[at] >> shift) * entry;
      }
      highs[rows[k]] += high;
      lows[rows[k]] += low;
    }
  }

  /** Row by row, adds the row's product with the vector to its own entry: a triangular solve. */
  void substitute(long[] vector) {
    int shift = Long.SIZE - modulus.bits;
    int at = 0;
    for (int k = 0; k < height; k++) {
      long high = 0;
      long low = vector[rows[k]];
      for (int end = ends[k]; at < end; at++) {
        long known = vector[columns[at]];
        low += (raised[at] >> shift) * known;
        high += WordModulus.high(raised[at], known);
      }
      vector[rows[k]] = modulus.reduce(high, low);
    }
  }
}
