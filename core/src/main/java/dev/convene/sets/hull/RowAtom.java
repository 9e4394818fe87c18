package dev.convene.sets.hull;

import dev.convene.exact.RationalVector;
import dev.convene.sets.DenseAtom;
import dev.convene.table.PointTable;
import org.jspecify.annotations.Nullable;

/** One of the points that span a hull. */
final class RowAtom extends DenseAtom {
  private final PointTable table;
  private final int row;

  RowAtom(PointTable table, int row) {
    super(table.row(row));
    this.table = table;
    this.row = row;
  }

  int row() {
    return row;
  }

  @Override
  protected RationalVector computeExact() {
    return table.exactRow(row);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RowAtom that && table == that.table && row == that.row;
  }

  @Override
  public int hashCode() {
    return row;
  }
}
