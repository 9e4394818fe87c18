package dev.convene.spi;

import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Rounding;

/**
 * A point that an oracle returned, in whatever compact form suits its set. Equal atoms coincide.
 */
public interface Atom {
  /**
   * {@return the atom of a point}
   *
   * @param point an exact member of the set
   */
  static Atom of(RationalVector point) {
    return new VectorAtom(point, VectorAtom.Kind.POINT);
  }

  /**
   * {@return the atom of a ray} It is scaled by a power of two, so that doubles can hold it.
   *
   * @param direction a direction in which the set goes on for ever
   * @throws IllegalArgumentException if the direction is zero
   */
  static Atom ray(RationalVector direction) {
    if (direction.isZero()) {
      throw new IllegalArgumentException("a ray's direction must not be zero");
    }
    return new VectorAtom(direction.multiply(Rounding.normalizer(direction)), VectorAtom.Kind.RAY);
  }

  double dot(double[] direction);

  /** Adds {@code weight} times the point to {@code target}. */
  void addTo(double[] target, double weight);

  /** A point that lies in the set exactly, and within rounding of the floating-point one. */
  RationalVector exact();

  /** Whether this is a direction in which the set goes on for ever, and not a point. */
  default boolean isRay() {
    return false;
  }

  default double[] minus(Atom other, int dimension) {
    double[] difference = toArray(dimension);
    other.addTo(difference, -1);
    return difference;
  }

  default double[] toArray(int dimension) {
    double[] point = new double[dimension];
    addTo(point, 1);
    return point;
  }
}
