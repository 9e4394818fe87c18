package dev.convene.conic;

import dev.convene.linalg.Vectors;

/**
 * A point of the homogeneous embedding, or a direction in it. The solution that it stands for is x,
 * y and s over tau.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Iterate(double[] x, double[] y, double[] s, double tau, double kappa) {
  Iterate moved(Iterate direction, double primalStep, double dualStep) {
    return new Iterate(
        Vectors.plusScaled(x, primalStep, direction.x),
        Vectors.plusScaled(y, dualStep, direction.y),
        Vectors.plusScaled(s, dualStep, direction.s),
        tau + primalStep * direction.tau,
        kappa + dualStep * direction.kappa);
  }

  /** How far {@code A x} is from {@code b tau}. */
  double[] primalResidual(StandardProgram program) {
    return Vectors.minus(Vectors.scaled(program.right, tau), program.matrix.times(x));
  }

  /** How far {@code A^T y + s} is from {@code c tau}. */
  double[] dualResidual(StandardProgram program) {
    double[] residual =
        Vectors.plusScaled(
            program.matrix.transposeTimes(Vectors.scaled(y, -1)), tau, program.costs);
    Vectors.addScaled(residual, -1, s);
    return residual;
  }
}
