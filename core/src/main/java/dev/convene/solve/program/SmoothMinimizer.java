package dev.convene.solve.program;

import dev.convene.algorithm.Loop;
import dev.convene.algorithm.Problem;
import dev.convene.algorithm.frankwolfe.BlockCoordinateFrankWolfe;
import dev.convene.algorithm.frankwolfe.FrankWolfeSettings;
import dev.convene.algorithm.frankwolfe.Objective;
import dev.convene.algorithm.frankwolfe.SplitConditionalGradient;
import dev.convene.solve.Search;
import dev.convene.solve.StoppingCriterion;

/** Runs conditional gradients on a smooth convex function until its gap is small. */
public final class SmoothMinimizer {
  private final Problem problem;
  private final Objective function;
  private final StoppingCriterion goal;
  private final Loop loop;
  private final Standing standing = new Standing();

  /** The first gap, which sets the scale where the least value is near zero. */
  private double firstGap = Double.NaN;

  public SmoothMinimizer(Problem problem, Objective function, StoppingCriterion goal, Loop loop) {
    this.problem = problem;
    this.function = function;
    this.goal = goal;
    this.loop = loop;
    standing.proved = false;
  }

  public Standing standing() {
    return standing;
  }

  private void moveTo(double[] point) {
    standing.point = point;
    standing.upper = function.value(point);
  }

  private boolean isSmall(double gap) {
    firstGap = Double.isNaN(firstGap) ? gap : firstGap;
    return gap <= goal.tolerance() * Math.max(Math.abs(standing.upper), firstGap);
  }

  public void overProduct(FrankWolfeSettings settings, double[] startDirection) {
    BlockCoordinateFrankWolfe descent =
        new BlockCoordinateFrankWolfe(problem, function, settings, startDirection);
    moveTo(descent.point());
    for (long nextTest = 0; ; ) {
      // The blocks' own gaps are from different points, so they only say when the true one is worth
      // taking.
      if (descent.sweeps() >= nextTest || isSmall(descent.lastGap())) {
        nextTest = 2 * descent.sweeps() + 1;
        standing.lower = Math.max(standing.lower, standing.upper - descent.measureGap());
        if (isSmall(standing.upper - standing.lower)) {
          standing.state = Standing.State.OPTIMAL;
          return;
        }
      }
      loop.begin();
      descent.sweep();
      moveTo(descent.point());
      loop.end(standing.lower, standing.upper, descent.lastGap());
    }
  }

  public void overIntersection(double[] startDirection) {
    Search feasibility = new Search(problem, goal, Loop.quiet(problem.resources()), 20_000).run();
    feasibility.findings().separation().ifPresent(standing::infeasibleBy);
    if (standing.state == Standing.State.INFEASIBLE) {
      return;
    }
    SplitConditionalGradient splitting =
        new SplitConditionalGradient(problem, function, startDirection);
    moveTo(splitting.point());
    while (standing.state == Standing.State.OPEN) {
      loop.begin();
      splitting.advance();
      moveTo(splitting.point());
      standing.lower = splitting.lowerBound();
      double gap = Math.abs(standing.upper - standing.lower);
      standing.state =
          isSmall(gap) && splitting.spread() <= goal.tolerance() * splitting.size()
              ? Standing.State.OPTIMAL
              : Standing.State.OPEN;
      loop.end(Math.min(standing.lower, standing.upper), standing.upper, gap);
    }
  }
}
