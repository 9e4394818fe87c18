package dev.convene.spi;

import dev.convene.exact.RationalVector;
import dev.convene.linalg.Vectors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An exact vector with its nearest doubles. Two are equal only if their exact vectors are. */
final class VectorAtom implements Atom {
  /** What the vector stands for. */
  enum Kind {
    POINT,
    RAY
  }

  private final RationalVector exact;
  private final double[] rounded;
  private final Kind kind;

  VectorAtom(RationalVector exact, Kind kind) {
    this.exact = exact;
    this.rounded = exact.toDoubles();
    this.kind = kind;
  }

  @Override
  public double dot(double[] direction) {
    return Vectors.dot(rounded, direction);
  }

  @Override
  public void addTo(double[] target, double weight) {
    Vectors.addScaled(target, weight, rounded);
  }

  @Override
  public RationalVector exact() {
    return exact;
  }

  @Override
  public boolean isRay() {
    return kind == Kind.RAY;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof VectorAtom that && kind == that.kind && exact.equals(that.exact);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(rounded);
  }

  @Override
  public String toString() {
    return (isRay() ? "ray " : "point ") + exact;
  }
}
