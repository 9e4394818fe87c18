package dev.convene.spi;

import dev.convene.exact.RationalVector;
import dev.convene.verify.LowerBound;
import java.util.Optional;

/** Minimises linear functions over one set, in floating point, for one run. Not thread-safe. */
@FunctionalInterface
public interface Oracle {
  /**
   * A minimiser over the whole set, or a ray along which the function falls. The direction is not
   * modified, and the zero direction always gives a point.
   */
  Atom minimize(double[] direction);

  /** How much of a large set to look at. */
  enum Reach {
    /** What fits in the cache. */
    NEAREST,
    /** A few percent of the set. */
    WIDER
  }

  /** A minimiser over a promising part of the set, if that is much cheaper than the whole. */
  default Optional<Atom> minimizeNearby(double[] direction, Reach reach) {
    return Optional.empty();
  }

  /**
   * What {@link SetDefinition#lowerBound} would return, or up to {@code slack} less, if the last
   * call already did most of that work.
   */
  default Optional<LowerBound> recallLowerBound(RationalVector normal, double slack) {
    return Optional.empty();
  }
}
