package dev.convene.algorithm.conic;

/** A projection method that approaches a primal and a dual solution together. */
public interface PrimalDualAlgorithm {
  /**
   * The solutions and their objectives, in the model's own units.
   *
   * @param error the largest of the relative primal residual, dual residual and gap
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Estimate(double[] point, double[] multipliers, double primal, double dual, double error) {}

  void advance();

  Estimate estimate();

  /** A residual relative to a size, where nothing over nothing is nothing. */
  static double relative(double residual, double size) {
    return residual == 0 ? 0 : residual / size;
  }
}
