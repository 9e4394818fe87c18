package dev.convene.solve;

/**
 * A floating-point solution, which proves nothing.
 *
 * @param value the objective at the point
 * @param bound an estimate of the optimum from below
 * @param converged whether the algorithm's residuals and gap are within the tolerance
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record OptimumEstimate(
    double[] point, double[] multipliers, double value, double bound, boolean converged) {}
