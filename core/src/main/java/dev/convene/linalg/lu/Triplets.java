package dev.convene.linalg.lu;

import java.util.Arrays;

/** The entries of a sparse matrix, in the order in which they were found. */
public final class Triplets {
  private int[] rows = new int[16];
  private int[] columns = new int[16];
  private double[] values = new double[16];
  private int count;

  void add(int row, int column, double value) {
    if (count == rows.length) {
      rows = Arrays.copyOf(rows, 2 * count);
      columns = Arrays.copyOf(columns, 2 * count);
      values = Arrays.copyOf(values, 2 * count);
    }
    rows[count] = row;
    columns[count] = column;
    values[count++] = value;
  }

  /** Renumbers rows and columns, and drops the columns whose new number is negative. */
  void renumber(int[] newRows, int[] newColumns) {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      if (newColumns[columns[k]] >= 0) {
        rows[kept] = newRows[rows[k]];
        columns[kept] = newColumns[columns[k]];
        values[kept++] = values[k];
      }
    }
    count = kept;
  }

  public int count() {
    return count;
  }

  public PackedLists byRow(int lists) {
    return grouped(rows, columns, lists);
  }

  public PackedLists byColumn(int lists) {
    return grouped(columns, rows, lists);
  }

  private PackedLists grouped(int[] keys, int[] indices, int lists) {
    int[] room = new int[lists];
    for (int k = 0; k < count; k++) {
      room[keys[k]]++;
    }
    PackedLists grouped = new PackedLists(room);
    for (int k = 0; k < count; k++) {
      grouped.add(keys[k], indices[k], values[k]);
    }
    return grouped;
  }
}
