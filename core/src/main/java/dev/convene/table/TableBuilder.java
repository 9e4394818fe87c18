package dev.convene.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects rows in blocks, so that a growing table is never copied. */
public final class TableBuilder {
  private static final int FIRST_ROWS = 16;

  private final int columns;
  private final int rowsPerBlock;
  private final List<double[]> blocks = new ArrayList<>();
  private int rows;

  public TableBuilder(int columns) {
    this.columns = columns;
    this.rowsPerBlock = Math.max(1, PointTable.BLOCK / Math.max(1, columns));
  }

  public int rows() {
    return rows;
  }

  /** Copies the row. */
  public void add(double[] row) {
    int block = rows / rowsPerBlock;
    int offset = rows % rowsPerBlock * columns;
    if (block == blocks.size()) {
      blocks.add(
          new double[(block == 0 ? Math.min(FIRST_ROWS, rowsPerBlock) : rowsPerBlock) * columns]);
    } else if (offset == blocks.get(block).length) {
      blocks.set(
          block, Arrays.copyOf(blocks.get(block), Math.min(4 * offset, rowsPerBlock * columns)));
    }
    System.arraycopy(row, 0, blocks.get(block), offset, columns);
    rows = Math.incrementExact(rows);
  }

  public PointTable build(PointTable.ExactRows exactRows) {
    return new PointTable(
        new Blocks(blocks.toArray(new double[0][]), rowsPerBlock, columns),
        rows,
        columns,
        exactRows,
        1);
  }
}
