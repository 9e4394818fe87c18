package dev.convene.sets;

import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Rounding;
import dev.convene.spi.Atom;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An atom that is nothing but its coordinates. */
public final class PlainAtom extends DenseAtom {
  private final Supplier<RationalVector> exact;
  private final boolean isRay;

  /** Takes over the array. */
  public PlainAtom(double[] point, Supplier<RationalVector> exact) {
    this(point, exact, false);
  }

  private PlainAtom(double[] vector, Supplier<RationalVector> exact, boolean isRay) {
    super(vector);
    this.exact = exact;
    this.isRay = isRay;
  }

  public static Atom point(RationalVector point) {
    return new PlainAtom(point.toDoubles(), () -> point);
  }

  /** Takes over the array. */
  public static Atom ray(double[] direction, Supplier<RationalVector> exact) {
    return new PlainAtom(direction, exact, true);
  }

  public static Atom ray(RationalVector direction) {
    RationalVector moderate = direction.multiply(Rounding.normalizer(direction));
    return new PlainAtom(moderate.toDoubles(), () -> moderate, true);
  }

  @Override
  protected RationalVector computeExact() {
    return exact.get();
  }

  @Override
  public boolean isRay() {
    return isRay;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PlainAtom that
        && isRay == that.isRay
        && Arrays.equals(coordinates(), that.coordinates());
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(coordinates());
  }
}
