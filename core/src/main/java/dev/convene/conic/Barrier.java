package dev.convene.conic;

/**
 * One cone of a {@link StandardProgram} at the current iterate, in the scaling of Nesterov and
 * Todd, "Self-scaled barriers and interior-point methods for convex programming". That is a map G
 * with {@code G^-1 x = G^T s = lambda}. In the scaled space the primal and the dual point coincide,
 * and the complementarity conditions are products with lambda.
 *
 * <p>Every vector is a whole one of the program, of which the cone reads and writes only its own
 * entries.
 */
interface Barrier {
  /** How many products {@code x s} it adds to the duality gap on the central path. */
  int degree();

  /** Adds a multiple of the cone's identity element. */
  void addIdentity(double[] vector, double factor);

  /** Moves to a new pair of points. Returns false unless both lie inside the cone. */
  boolean moveTo(double[] x, double[] s);

  /** Writes lambda. */
  void scaledPoint(double[] out);

  /** Writes {@code G^T dual}. */
  void scaleDual(double[] dual, double[] out);

  /** Writes {@code G scaled}. */
  void unscalePrimal(double[] scaled, double[] out);

  /** Writes {@code G G^T dual}. */
  void weigh(double[] dual, double[] out);

  /**
   * Writes the z with {@code lambda o z = centre identity - first o second}, where o is the cone's
   * Jordan product.
   */
  void correct(double centre, double[] first, double[] second, double[] out);

  /**
   * The longest step from lambda along a scaled direction that stays in the cone; infinite if all
   * do.
   */
  double longestStep(double[] scaled);

  /** Adds this cone's part of {@code A G G^T A^T} to the upper triangle. */
  void addSchur(double[][] schur);
}
