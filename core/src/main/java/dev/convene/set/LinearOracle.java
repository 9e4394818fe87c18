package dev.convene.set;

/** A compact convex set, known only by where linear functions are least on it. */
@FunctionalInterface
public interface LinearOracle {
  /**
   * {@return a point of the set at which a linear function is least} The answer is copied. A
   * verdict needs the same direction to get the same answer, since the verifier asks again.
   *
   * @param direction the coefficients of the function, which may be zero; the oracle may change
   *     them
   */
  double[] minimize(double[] direction);
}
