package dev.convene.spi;

import dev.convene.exact.RationalVector;
import dev.convene.verify.LowerBound;
import java.util.Optional;

/**
 * Minimises linear functions over a polyhedral set with no rounding at all. With one, a run can
 * finish in fractions where doubles cannot tell touching from a tiny gap. Like an {@link Oracle},
 * it serves one run and need not be thread-safe.
 */
@FunctionalInterface
public interface ExactOracle {
  /**
   * An exact answer.
   *
   * @param atom a minimiser, or a ray along which the function falls
   * @param lowerBound the value at the minimiser, with the evidence that none is lower; empty for a
   *     ray
   */
  record Lowest(Atom atom, Optional<LowerBound> lowerBound) {
    /**
     * {@return the answer for a set whose lower bounds need no evidence}
     *
     * @param atom a minimiser, or a ray along which the function falls
     * @param direction the coefficients of the function
     */
    public static Lowest of(Atom atom, RationalVector direction) {
      return new Lowest(
          atom,
          atom.isRay()
              ? Optional.empty()
              : Optional.of(new LowerBound(direction.dot(atom.exact()))));
    }
  }

  /**
   * {@return a vertex at which a linear function is exactly least, or a ray along which it falls}
   *
   * @param direction the coefficients of the function
   */
  Lowest minimize(RationalVector direction);
}
