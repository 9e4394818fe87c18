package dev.convene.algorithm.conic;

import dev.convene.algorithm.projection.Halpern;
import dev.convene.linalg.RowSpace;
import dev.convene.linalg.Vectors;
import dev.convene.lp.ScaledModel;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Douglas-Rachford splitting for {@code min <c, v>} with {@code M v = b} and {@code v} in a box or
 * cone, on the equilibrated model and with restarted Halpern anchoring. Its fixed points are the
 * primal-dual solutions. The one factorisation does not depend on the step, so each restart may
 * change that to balance primal against dual progress.
 */
public final class ConicDouglasRachford implements PrimalDualAlgorithm {
  private final ConicProgram program;
  private final ScaledModel model;
  private final RowSpace rows;
  private final double[] right;
  private final double[] costs;
  private final double costUnit;
  private final double[] fixed;

  /** 1 for a variable that can move, and 0 for one whose bounds coincide. */
  private final double[] movable;

  private final Halpern halpern;
  private double step = 1;
  private double[] governing;
  private double[] primal;
  private double[] slack;
  private double[] duals;
  private double[] restartPrimal;
  private double[] restartSlack;
  private double primalError = Double.POSITIVE_INFINITY;
  private double dualError;

  public ConicDouglasRachford(ConicProgram program) {
    this.program = program;
    this.model = program.model();
    int count = model.lower.length;
    this.movable =
        IntStream.range(0, count)
            .mapToDouble(v -> model.lower[v] < model.upper[v] ? 1 : 0)
            .toArray();
    this.fixed =
        IntStream.range(0, count).mapToDouble(v -> movable[v] == 0 ? model.lower[v] : 0).toArray();
    this.right = Vectors.scaled(model.rows.times(fixed), -1);
    this.rows = new RowSpace(model.rows.scaled(Vectors.filled(right.length, 1), movable));
    double[] raw = Vectors.times(model.toCosts(program.objective()), movable);
    this.costUnit =
        Math.max(Double.MIN_NORMAL, Vectors.norm(raw) / Math.max(1, Vectors.norm(right)));
    this.costs = Vectors.divided(raw, costUnit);
    this.governing = new double[count];
    this.primal = governing;
    this.slack = governing;
    this.restartPrimal = governing;
    this.restartSlack = governing;
    this.duals = new double[right.length];
    this.halpern = new Halpern(governing);
  }

  @Override
  public void advance() {
    RowSpace.Projection onRows = rows.project(Vectors.plusScaled(governing, -step, costs), right);
    double[] reflected = Vectors.plus(onRows.point(), Vectors.minus(onRows.point(), governing));
    double[] inside = new double[reflected.length];
    Arrays.setAll(
        inside, v -> movable[v] * Vectors.clamp(reflected[v], model.lower[v], model.upper[v]));
    program.projectOnCone(inside, 0);
    double[] displacement = Vectors.minus(inside, onRows.point());
    double residual = Vectors.norm(displacement);
    primal = inside;
    slack = Vectors.divided(Vectors.minus(inside, reflected), step);
    duals = Vectors.divided(onRows.multipliers(), step);
    primalError = Math.max(onRows.residual(), residual / (1 + Vectors.norm(primal)));
    dualError = residual / step / (1 + Vectors.norm(costs));
    governing = halpern.isRestartDue(residual) ? restart() : halpern.next(governing, displacement);
  }

  private double[] restart() {
    double ratio = Vectors.distance(primal, restartPrimal) / Vectors.distance(slack, restartSlack);
    if (ratio > 0 && Double.isFinite(ratio)) {
      step =
          Vectors.clamp(Math.sqrt(step * Vectors.clamp(ratio, step / 100, step * 100)), 1e-8, 1e8);
    }
    restartPrimal = primal;
    restartSlack = slack;
    return halpern.restartAt(Vectors.plusScaled(primal, step, slack));
  }

  /** The scaled values of the coordinates and the rows. */
  public double[] variables() {
    return Vectors.plus(primal, fixed);
  }

  @Override
  public Estimate estimate() {
    double[] point = model.toPoint(variables());
    double value = Vectors.dot(costs, primal);
    double gap = value - Vectors.dot(right, duals) - Vectors.dot(slack, primal);
    double objective = Vectors.dot(program.objective(), point);
    double error =
        Math.max(Math.max(primalError, dualError), Math.abs(gap) / (1e-3 + Math.abs(value)));
    return new Estimate(
        point,
        Vectors.scaled(model.toMultipliers(duals), costUnit),
        objective,
        objective - gap * costUnit * model.size,
        error);
  }
}
