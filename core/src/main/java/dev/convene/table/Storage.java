package dev.convene.table;

/** Where a table's rows are kept. */
public interface Storage {
  /** Receives some rows that lie side by side in an array. */
  interface Visitor {
    void visit(double[] block, int offset, int firstRow, int count);
  }

  /** Copies some rows, which may be called from many threads at once. */
  void copy(int firstRow, int count, double[] target, int at);

  /** Shows all the rows of a range, in order, by way of a buffer that fits the cache. */
  default void visit(int from, int to, int columns, Visitor visitor) {
    int batch = Math.max(4, PointTable.BLOCK / 4 / columns);
    double[] buffer = new double[Math.min(batch, to - from) * columns];
    for (int first = from; first < to; first += batch) {
      int count = Math.min(batch, to - first);
      copy(first, count, buffer, 0);
      visitor.visit(buffer, 0, first, count);
    }
  }
}
