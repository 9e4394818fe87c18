package dev.convene.sets.hull;

import dev.convene.linalg.Kernels;
import dev.convene.linalg.Selection;
import dev.convene.linalg.Vectors;
import dev.convene.table.PointTable;
import java.util.BitSet;

/**
 * The rows of a table that have lately been near the minimum, copied to fit in the cache. They are
 * centred, so that a cloud far from the origin loses no digits in a scan.
 */
public final class WorkingSet {
  private final PointTable table;
  private final Kernels kernels;
  private final double[] center;
  private final BitSet held = new BitSet();
  private final int[] rows;
  private final double[] centered;
  private final double[] scores;
  private int size;

  public WorkingSet(PointTable table, int capacity, Kernels kernels) {
    this.table = table;
    this.kernels = kernels;
    this.center = table.center();
    this.rows = new int[capacity];
    this.centered = new double[Math.multiplyExact(capacity, table.columns())];
    this.scores = new double[capacity];
  }

  /** The row, of those held, with the least product. */
  public int best(double[] direction) {
    kernels.dots(centered, 0, size, direction, scores, 0);
    return rows[Vectors.argMin(scores, size)];
  }

  /** Adds rows, and makes room by dropping those that are worst for {@code direction}. */
  public void add(int[] newRows, double[] direction) {
    if (size + newRows.length > rows.length) {
      kernels.dots(centered, 0, size, direction, scores, 0);
      keep(Selection.least(scores, size, rows.length - newRows.length));
    }
    for (int row : newRows) {
      if (!held.get(row)) {
        held.set(row);
        double[] point = table.row(row);
        Vectors.addScaled(point, -1, center);
        System.arraycopy(point, 0, centered, size * point.length, point.length);
        rows[size++] = row;
      }
    }
  }

  private void keep(int[] ascendingSlots) {
    held.clear();
    size = 0;
    for (int slot : ascendingSlots) {
      held.set(rows[slot]);
      System.arraycopy(
          centered, slot * center.length, centered, size * center.length, center.length);
      rows[size++] = rows[slot];
    }
  }
}
