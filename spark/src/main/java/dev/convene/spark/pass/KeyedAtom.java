package dev.convene.spark.pass;

import dev.convene.exact.RationalVector;
import dev.convene.sets.DenseAtom;
import dev.convene.spark.load.KeyedPoint;
import org.jspecify.annotations.Nullable;

/** A row that has come to the driver, with each coordinate times its scale. */
final class KeyedAtom extends DenseAtom {
  final KeyedPoint row;
  private final DatasetHull hull;

  KeyedAtom(KeyedPoint row, DatasetHull hull) {
    super(hull.scaled(row.values));
    this.row = row;
    this.hull = hull;
  }

  @Override
  protected RationalVector computeExact() {
    return hull.exact(row);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof KeyedAtom that && hull == that.hull && row.isSameRow(that.row);
  }

  @Override
  public int hashCode() {
    return row.hashCode();
  }
}
