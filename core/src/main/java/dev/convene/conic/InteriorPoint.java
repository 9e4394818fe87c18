package dev.convene.conic;

import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A primal-dual interior-point method for linear, second-order and semidefinite cones.
 *
 * <p>It follows the central path of the homogeneous self-dual embedding (Ye, Todd and Mizuno, "An
 * O(sqrt(n) L)-iteration homogeneous and self-dual linear programming algorithm") with the
 * predictor and corrector of Mehrotra, "On the implementation of a primal-dual interior point
 * method". It needs no feasible start, and ends near an optimum or near a proof that there is none.
 * Some tens of iterations suffice however thin the sets are, but each one factorises a dense
 * matrix, so first-order methods win on large problems that are well conditioned.
 *
 * <p>Like every algorithm, it only proposes.
 */
public final class InteriorPoint {
  private static final int MOST_ITERATIONS = 120;

  /** It has stalled after this many iterations in which the gap did not halve. */
  private static final int PATIENCE = 6;

  private static final int FEASIBILITY_STEPS = 4;

  /**
   * The size of the first point. From one that is larger than the solution, the residuals fall
   * ahead of the gap.
   */
  private static final double START = 100;

  private final StandardProgram program;
  private final ConicSolution.Side side;
  private final Resources resources;
  private final List<Barrier> barriers = new ArrayList<>();
  private final int[] free;
  private final int degree;
  private Iterate current;
  private int iterations;
  private int lastGain;
  private double gainedAt = Double.POSITIVE_INFINITY;
  private boolean stalled;

  InteriorPoint(StandardProgram program, ConicSolution.Side side, Resources resources) {
    this.program = program;
    this.side = side;
    this.resources = resources;
    IntStream.Builder unconstrained = IntStream.builder();
    int from = 0;
    for (Cone cone : program.cones) {
      switch (cone.kind()) {
        case FREE, ZERO -> IntStream.range(from, from + cone.size()).forEach(unconstrained::add);
        case NON_NEGATIVE -> barriers.add(new OrthantBarrier(from, cone.size(), program.columns));
        case SECOND_ORDER ->
            barriers.add(new SecondOrderBarrier(from, cone.size(), program.columns));
        case SEMIDEFINITE, SEMIDEFINITE_DUAL ->
            barriers.add(new SemidefiniteBarrier(from, cone.order(), program.columns, resources));
      }
      from += cone.size();
    }
    this.free = unconstrained.build().toArray();
    this.degree = 1 + barriers.stream().mapToInt(Barrier::degree).sum();
    double[] identity = new double[from];
    barriers.forEach(barrier -> barrier.addIdentity(identity, START));
    this.current =
        new Iterate(identity, new double[program.right.length], identity.clone(), 1, START * START);
    this.stalled = !moveBarriersTo(current);
  }

  private boolean moveBarriersTo(Iterate iterate) {
    return iterate.tau() > 0
        && iterate.kappa() > 0
        && Double.isFinite(
            Vectors.largestMagnitude(iterate.x()) + Vectors.largestMagnitude(iterate.y()))
        && barriers.stream().allMatch(barrier -> barrier.moveTo(iterate.x(), iterate.s()));
  }

  private double mu(Iterate iterate) {
    return Math.max(
        Double.MIN_NORMAL,
        (Vectors.dot(iterate.x(), iterate.s()) + iterate.tau() * iterate.kappa()) / degree);
  }

  public void advance() {
    double mu = mu(current);
    NewtonStep newton = new NewtonStep(program, barriers, free, current, mu, resources);
    NewtonStep.Direction predictor = newton.predictor();
    double reach =
        Math.min(
            1, Math.min(newton.longestPrimalStep(predictor), newton.longestDualStep(predictor)));
    NewtonStep.Direction direction =
        newton.corrector(predictor, Math.max(1e-3, Math.pow(1 - reach, reach > 0.6 ? 3 : 2)));
    double longest =
        Math.min(newton.longestPrimalStep(direction), newton.longestDualStep(direction));
    // Staying away from the boundary keeps later steps long. The shorter this one is, the more that
    // matters.
    double step = Math.min(1, longest * (0.9 + 0.08 * Math.min(1, longest)));
    stalled = true;
    for (int attempt = 0; attempt < 6 && stalled && step > 1e-8; attempt++, step *= 0.7) {
      Iterate next = current.moved(direction.change(), step, step);
      stalled = !moveBarriersTo(next);
      current = stalled ? current : next;
    }
    iterations++;
    if (mu(current) < gainedAt / 2) {
      gainedAt = mu(current);
      lastGain = iterations;
    }
    stalled |= iterations >= Math.min(MOST_ITERATIONS, lastGain + PATIENCE) || mu(current) < 1e-30;
  }

  public boolean isStalled() {
    return stalled;
  }

  /** The state now. It stays as it is when the method goes on. */
  public ConicSolution solution() {
    return new ConicSolution(program, current, side);
  }

  /**
   * The iterates meet their equations only in the limit. Newton steps that aim at nothing else
   * remove the residuals of each side whose cone has room for that, so that the point can be
   * rounded to an exact one.
   */
  public ConicSolution madeFeasible(ConicSolution solution) {
    Iterate iterate = solution.iterate;
    boolean moved = stalled || !iterate.equals(current);
    boolean done = moved && !moveBarriersTo(iterate);
    for (int round = 0; round < FEASIBILITY_STEPS && !done; round++) {
      NewtonStep newton = new NewtonStep(program, barriers, free, iterate, mu(iterate), resources);
      NewtonStep.Direction direction = newton.towardsFeasibility();
      double primal = Math.min(1, 0.8 * newton.longestPrimalStep(direction));
      double dual = Math.min(1, 0.8 * newton.longestDualStep(direction));
      Iterate next = iterate.moved(direction.change(), primal, dual);
      done = primal == 1 && dual == 1;
      moved |= !done;
      if (!(Math.max(primal, dual) > 0.02 && Math.min(primal, dual) > 0)
          || (!done && !moveBarriersTo(next))) {
        break;
      }
      iterate = next;
    }
    stalled = stalled || (moved && !moveBarriersTo(current));
    return new ConicSolution(program, iterate, solution.solved);
  }
}
