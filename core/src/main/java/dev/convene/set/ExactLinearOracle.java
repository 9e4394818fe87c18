package dev.convene.set;

import dev.convene.exact.RationalVector;

/**
 * A polytope with rational vertices, known only by where linear functions are exactly least on it.
 */
@FunctionalInterface
public interface ExactLinearOracle {
  /**
   * {@return a vertex at which a linear function is least} The same direction must always give the
   * same vertex.
   *
   * @param direction the coefficients of the function
   */
  RationalVector minimize(RationalVector direction);
}
