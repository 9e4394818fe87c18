package dev.convene.conic;

import dev.convene.linalg.Vectors;
import java.util.stream.IntStream;

/**
 * An iterate of the {@link InteriorPoint} method, in the terms of its model. Errors are relative,
 * in the scaled program.
 */
public final class ConicSolution {
  final Iterate iterate;
  final Side solved;
  private final StandardProgram program;
  private final double primalValue;
  private final double dualValue;
  private final double gap;
  private final double primalError;
  private final double dualError;

  /**
   * How far x is from a ray that improves the objective, and y from a proof that there is no x.
   * Infinite if they are nowhere near.
   */
  private final double primalRayError;

  private final double dualRayError;

  /** Whether the method works on the model, or on its dual. */
  enum Side {
    PRIMAL,
    DUAL
  }

  ConicSolution(StandardProgram program, Iterate iterate, Side solved) {
    this.program = program;
    this.iterate = iterate;
    this.solved = solved;
    double cost = Vectors.dot(program.costs, iterate.x());
    double gain = Vectors.dot(program.right, iterate.y());
    double[] primalResidual = iterate.primalResidual(program);
    double[] dualResidual = iterate.dualResidual(program);
    this.primalValue = cost / iterate.tau() * program.objectiveUnit;
    this.dualValue = gain / iterate.tau() * program.objectiveUnit;
    this.gap =
        Math.max(Math.abs(cost - gain), Vectors.dot(iterate.x(), iterate.s()) / iterate.tau())
            / iterate.tau()
            * program.objectiveUnit;
    this.primalError =
        Vectors.largestMagnitude(primalResidual)
            / (iterate.tau() + share(iterate.x(), iterate.tau()));
    this.dualError =
        Vectors.largestMagnitude(dualResidual)
            / (iterate.tau() + share(iterate.s(), iterate.tau()));
    this.primalRayError =
        cost < 0
            ? Vectors.largestMagnitude(
                    Vectors.plusScaled(primalResidual, -iterate.tau(), program.right))
                / -cost
            : Double.POSITIVE_INFINITY;
    this.dualRayError =
        gain > 0
            ? Vectors.largestMagnitude(
                    Vectors.plusScaled(dualResidual, -iterate.tau(), program.costs))
                / gain
            : Double.POSITIVE_INFINITY;
  }

  /**
   * A large solution makes large residuals by its rounding alone. That excuse is limited, since a
   * point may also run off to infinity.
   */
  private static double share(double[] vector, double tau) {
    return Math.min(Vectors.largestMagnitude(vector), 1e4 * tau);
  }

  private <T> T either(T primal, T dual) {
    return solved == Side.PRIMAL ? primal : dual;
  }

  private ScaledVector ofX() {
    return program.variables(Vectors.divided(iterate.x(), iterate.tau()));
  }

  private ScaledVector ofY() {
    return program.multipliers(Vectors.divided(iterate.y(), iterate.tau()));
  }

  /** The model's variables, without the constant. */
  public ScaledVector variables() {
    return solved == Side.PRIMAL ? ofX() : ofY();
  }

  /** One for each of the model's rows. */
  public ScaledVector multipliers() {
    ScaledVector all = solved == Side.PRIMAL ? ofY() : ofX();
    IntStream.of(program.looseRows).forEach(row -> all.scaled()[row] = 0);
    return all;
  }

  /** The objective at the variables, without its constant term. */
  public double value() {
    return either(primalValue, -dualValue);
  }

  /** The bound that the multipliers give, without that term. */
  public double bound() {
    return either(dualValue, -primalValue);
  }

  /**
   * The duality gap, in the objective's units. The products {@code x s} count too, since value and
   * bound can cross by chance.
   */
  public double gap() {
    return gap;
  }

  /** The worst of the residuals and the gap, in the scaled program. */
  public double error() {
    return Math.max(residual(), gap / program.objectiveUnit);
  }

  /** The size of the objective at a scaled point of size 1. */
  public double objectiveUnit() {
    return program.objectiveUnit;
  }

  /** How far the variables miss the rows. */
  public double variableError() {
    return either(primalError, dualError);
  }

  /** The larger residual of the two sides. */
  public double residual() {
    return Math.max(primalError, dualError);
  }

  /** How far the multipliers are from a proof that the model has no solution. */
  public double infeasibilityError() {
    return either(dualRayError, primalRayError);
  }

  /** How far the variables are from a ray along which the objective falls. */
  public double unboundednessError() {
    return either(primalRayError, dualRayError);
  }

  /**
   * Whether loose rows were left out. The solution may then break them, which only a proof rules
   * out.
   */
  public boolean isRelaxed() {
    return program.looseRows.length > 0;
  }
}
