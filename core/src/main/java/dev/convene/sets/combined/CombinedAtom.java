package dev.convene.sets.combined;

import dev.convene.exact.RationalVector;
import dev.convene.sets.DenseAtom;
import dev.convene.spi.Atom;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An atom of a combination, with the atoms of the parts that it came from. */
final class CombinedAtom extends DenseAtom {
  private final Map<Integer, Atom> pieces;
  private final Supplier<RationalVector> exact;

  CombinedAtom(Map<Integer, Atom> pieces, double[] coordinates, Supplier<RationalVector> exact) {
    super(coordinates);
    this.pieces = pieces;
    this.exact = exact;
  }

  boolean has(int part) {
    return pieces.containsKey(part);
  }

  Atom piece(int part) {
    return Objects.requireNonNull(pieces.get(part));
  }

  @Override
  protected RationalVector computeExact() {
    return exact.get();
  }

  @Override
  public boolean isRay() {
    return pieces.values().iterator().next().isRay();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CombinedAtom that && pieces.equals(that.pieces);
  }

  @Override
  public int hashCode() {
    return pieces.hashCode();
  }
}
