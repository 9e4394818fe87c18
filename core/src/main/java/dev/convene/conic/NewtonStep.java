package dev.convene.conic;

import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The search directions at one iterate, which share one factorisation.
 *
 * <p>Each direction is a multiple of the iterate itself, which takes up the change of tau, plus a
 * combination of three solutions of the Newton system: one for the residuals, one for x, and one
 * for the corrector. Unlike the usual split, this never multiplies the costs by the scaling, which
 * would lose digits near the optimum.
 */
final class NewtonStep {
  private static final int MOST_REFINEMENTS = 4;

  private final StandardProgram program;
  private final List<Barrier> barriers;
  private final int[] free;
  private final Iterate at;
  private final double mu;
  private final NewtonSystem system;
  private final double[] primalResidual;
  private final double[] dualResidual;
  private final double[] lambda;

  /** The rows at the weighted dual residual. */
  private final double[] weightedRows;

  private final Part forResiduals;
  private final Part forPoint;

  /** A solution of the Newton system, with what it adds to {@code <b, y> - <c, x>}. */
  private record Part(NewtonSystem.Solution solution, double gain) {}

  /** A direction, with its primal and dual part in the scaled space. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Direction(Iterate change, double[] scaledPrimal, double[] scaledDual) {}

  /** The barriers must have been moved to the iterate. */
  NewtonStep(
      StandardProgram program,
      List<Barrier> barriers,
      int[] free,
      Iterate at,
      double mu,
      Resources resources) {
    this.program = program;
    this.barriers = barriers;
    this.free = free;
    this.at = at;
    this.mu = mu;
    double[] weights =
        IntStream.of(free)
            .mapToDouble(j -> (at.tau() * at.tau() + at.x()[j] * at.x()[j]) / Math.sqrt(mu))
            .toArray();
    this.system = new NewtonSystem(program.columns, barriers, free, weights, resources);
    this.primalResidual = at.primalResidual(program);
    this.dualResidual = at.dualResidual(program);
    this.lambda = byCone(Barrier::scaledPoint);
    double[] weighted = byCone((barrier, out) -> barrier.weigh(dualResidual, out));
    this.weightedRows = program.matrix.times(weighted);
    NewtonSystem.Solution solution =
        system.solve(Vectors.plus(primalResidual, weightedRows), atFree(dualResidual));
    double fixed =
        Vectors.dot(at.x(), dualResidual)
            - Vectors.dot(at.y(), primalResidual)
            + Vectors.dot(dualResidual, weighted);
    this.forResiduals = new Part(solution, (gain(solution) + fixed) / at.tau());
    double[] inCones = at.x().clone();
    IntStream.of(free).forEach(j -> inCones[j] = 0);
    this.forPoint = part(inCones);
  }

  private double[] byCone(BiConsumer<Barrier, double[]> write) {
    double[] out = new double[at.x().length];
    for (Barrier barrier : barriers) {
      write.accept(barrier, out);
    }
    return out;
  }

  private double[] atFree(double[] vector) {
    return IntStream.of(free).mapToDouble(j -> vector[j]).toArray();
  }

  private double gain(NewtonSystem.Solution solution) {
    return Vectors.dot(Vectors.minus(primalResidual, weightedRows), solution.dy())
        - Vectors.dot(atFree(dualResidual), solution.dz());
  }

  /**
   * The solution with {@code dx + G G^T ds} equal to this, which leaves both residuals as they are.
   */
  private Part part(double[] right) {
    NewtonSystem.Solution solution =
        system.solve(Vectors.scaled(program.matrix.times(right), -1), new double[free.length]);
    return new Part(
        solution,
        (gain(solution) - Vectors.dot(at.s(), right) - Vectors.dot(dualResidual, right))
            / at.tau());
  }

  /**
   * The direction that would remove the residuals and the gap. Only its scaled parts and its tau
   * and kappa are worked out.
   */
  Direction predictor() {
    return direction(1, new double[lambda.length], null, 0);
  }

  /**
   * Mehrotra's corrector, which aims at the share {@code centering} of the gap and of the
   * residuals.
   */
  Direction corrector(Direction predictor, double centering) {
    double[] aim =
        byCone(
            (barrier, out) ->
                barrier.correct(
                    centering * mu, predictor.scaledPrimal(), predictor.scaledDual(), out));
    Part part = part(byCone((barrier, out) -> barrier.unscalePrimal(aim, out)));
    return completed(
        direction(
            1 - centering,
            aim,
            part,
            centering * mu - predictor.change().tau() * predictor.change().kappa()),
        1 - centering);
  }

  /**
   * The direction that removes both residuals, and leaves tau and the products {@code x s} as they
   * are.
   */
  Direction towardsFeasibility() {
    double[] ds =
        Vectors.minus(dualResidual, program.matrix.transposeTimes(forResiduals.solution.dy()));
    return completed(
        scaled(
            forResiduals.solution.dz(),
            forResiduals.solution.dy(),
            ds,
            new double[lambda.length],
            0,
            0),
        1);
  }

  /**
   * Removes the share {@code reduction} of the residuals, and takes the scaled sum of both points
   * to {@code lambda + aim}.
   */
  private Direction direction(
      double reduction, double[] aim, @Nullable Part forAim, double tauAim) {
    double gapResidual =
        at.kappa() + Vectors.dot(program.costs, at.x()) - Vectors.dot(program.right, at.y());
    double product = tauAim / at.tau() - at.kappa();
    double growth =
        (reduction * (gapResidual - forResiduals.gain)
                + forPoint.gain
                - (forAim == null ? 0 : forAim.gain)
                + product)
            / (2 * at.kappa() - gapResidual + forResiduals.gain - 2 * forPoint.gain);
    double[] dy =
        Vectors.plusScaled(
            Vectors.scaled(forResiduals.solution.dy(), reduction + growth),
            -1 - 2 * growth,
            forPoint.solution.dy());
    double[] dz =
        Vectors.plusScaled(
            Vectors.scaled(forResiduals.solution.dz(), reduction + growth),
            -1 - 2 * growth,
            forPoint.solution.dz());
    if (forAim != null) {
      Vectors.addScaled(dy, 1, forAim.solution.dy());
      Vectors.addScaled(dz, 1, forAim.solution.dz());
    }
    double[] ds =
        Vectors.plusScaled(
            program.matrix.transposeTimes(Vectors.scaled(dy, -1)),
            reduction + growth,
            dualResidual);
    Vectors.addScaled(ds, growth, at.s());
    return scaled(
        Vectors.plusScaled(dz, growth, atFree(at.x())),
        Vectors.plusScaled(dy, growth, at.y()),
        ds,
        Vectors.minus(aim, lambda),
        growth * at.tau(),
        product - growth * at.kappa());
  }

  /**
   * The direction with these dual parts, whose scaled parts add up to {@code sum}. Its x holds only
   * the free variables so far.
   */
  private Direction scaled(
      double[] dz, double[] dy, double[] ds, double[] sum, double dtau, double dkappa) {
    double[] dx = new double[ds.length];
    for (int k = 0; k < free.length; k++) {
      dx[free[k]] = dz[k];
      ds[free[k]] = 0;
    }
    double[] scaledDual = byCone((barrier, out) -> barrier.scaleDual(ds, out));
    return new Direction(
        new Iterate(dx, dy, ds, dtau, dkappa), Vectors.minus(sum, scaledDual), scaledDual);
  }

  /**
   * Works out x, and refines the direction in place until it removes the right share of the
   * residuals.
   */
  private Direction completed(Direction direction, double reduction) {
    Iterate change = direction.change();
    barriers.forEach(barrier -> barrier.unscalePrimal(direction.scaledPrimal(), change.x()));
    double wanted =
        1e-3 * Math.min(Vectors.norm(primalResidual) + Vectors.norm(atFree(dualResidual)), mu)
            + 1e-16 * Vectors.norm(at.x());
    double before = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MOST_REFINEMENTS; round++) {
      double[] p = Vectors.plusScaled(change.primalResidual(program), reduction, primalResidual);
      double[] q =
          free.length == 0
              ? new double[0]
              : atFree(Vectors.plusScaled(change.dualResidual(program), reduction, dualResidual));
      double error = Vectors.norm(p) + Vectors.norm(q);
      if (error <= wanted || !(error < before / 2)) {
        break;
      }
      before = error;
      refine(direction, system.solve(p, q));
    }
    return direction;
  }

  private void refine(Direction direction, NewtonSystem.Solution correction) {
    double[] pushed = program.matrix.transposeTimes(correction.dy());
    IntStream.of(free).forEach(j -> pushed[j] = 0);
    double[] scaled = byCone((barrier, out) -> barrier.scaleDual(pushed, out));
    double[] dx = byCone((barrier, out) -> barrier.unscalePrimal(scaled, out));
    IntStream.range(0, free.length).forEach(k -> dx[free[k]] = correction.dz()[k]);
    Vectors.addScaled(direction.change().x(), 1, dx);
    Vectors.addScaled(direction.change().y(), 1, correction.dy());
    Vectors.addScaled(direction.change().s(), -1, pushed);
    Vectors.addScaled(direction.scaledPrimal(), 1, scaled);
    Vectors.addScaled(direction.scaledDual(), -1, scaled);
  }

  double longestPrimalStep(Direction direction) {
    return longest(direction.scaledPrimal(), at.tau(), direction.change().tau());
  }

  double longestDualStep(Direction direction) {
    return longest(direction.scaledDual(), at.kappa(), direction.change().kappa());
  }

  private double longest(double[] scaled, double scalar, double change) {
    double step = change < 0 ? -scalar / change : Double.POSITIVE_INFINITY;
    for (Barrier barrier : barriers) {
      step = Math.min(step, barrier.longestStep(scaled));
    }
    return step;
  }
}
