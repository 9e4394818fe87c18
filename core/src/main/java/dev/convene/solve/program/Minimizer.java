package dev.convene.solve.program;

import dev.convene.algorithm.Loop;
import dev.convene.algorithm.Problem;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Rounding;
import dev.convene.lp.LinearSolver;
import dev.convene.lp.Outcome;
import dev.convene.lp.ScaledModel;
import dev.convene.solve.LinearProblem;
import dev.convene.solve.Stage;
import dev.convene.solve.StoppingCriterion;
import dev.convene.solve.VerifiedBounds;
import dev.convene.verify.claims.Verifier;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Minimises a linear function over an intersection, in the way that the sets allow. */
public final class Minimizer {
  /**
   * Douglas-Rachford gets about this many multiplications on a linear program before the simplex
   * method.
   */
  private static final double PROJECTION_WORK = 3e7;

  private final Problem problem;
  private final RationalVector objective;
  private final StoppingCriterion goal;
  private final Loop loop;
  private final Standing standing = new Standing();

  public Minimizer(Problem problem, RationalVector objective, StoppingCriterion goal, Loop loop) {
    this.problem = problem;
    this.objective = objective;
    this.goal = goal;
    this.loop = loop;
  }

  public Standing standing() {
    return standing;
  }

  /** Restarted Douglas-Rachford on a linear or conic program, and bisection on anything else. */
  public void runAuto() {
    Optional<LinearProblem> linear = LinearProblem.of(problem);
    Optional<ConicProgram> conic = ConicProgram.of(problem, objective);
    if (linear.isPresent() && conic.isPresent()) {
      ConicDouglasRachford split = new ConicDouglasRachford(conic.get());
      long patience =
          (long)
              (PROJECTION_WORK
                  / (10_000
                      + 20.0
                          * (linear.get().constraints().nonZeros()
                              + linear.get().constraints().variables())));
      boolean converged = !linear.get().constraints().hasCrossedEnds() && iterate(split, patience);
      if (!converged || goal.exactArithmetic()) {
        finishBySimplex(linear.get(), conic.get().model(), converged ? split.variables() : null);
      }
    } else if (conic.isPresent()) {
      iterateAndDiagnose(new ConicDouglasRachford(conic.get()));
    } else {
      runBisection(null);
    }
  }

  /**
   * One projection method on the primal-dual problem, with no other to take over. Returns false if
   * the sets have no such form.
   */
  public boolean runProjections(boolean plain) {
    Optional<ConicProgram> conic = ConicProgram.of(problem, objective);
    conic.ifPresent(
        program ->
            iterateAndDiagnose(
                plain ? new PrimalDualProjections(program) : new ConicDouglasRachford(program)));
    return conic.isPresent();
  }

  /** Every level is decided by this method, or by {@code auto}. */
  public void runBisection(@Nullable Stage method) {
    standing.methods.add("bisection");
    new Bisection(problem, objective, goal, loop, standing).run(method);
  }

  /**
   * Returns whether the residuals and the gap fell below the tolerance within this many iterations.
   */
  private boolean iterate(PrimalDualAlgorithm step, long most) {
    standing.methods.add(step.name());
    standing.proved = false;
    for (long taken = 0; taken < most && standing.state == Standing.State.OPEN; taken++) {
      loop.begin();
      step.advance();
      PrimalDualAlgorithm.Estimate estimate = step.estimate();
      standing.point = estimate.point();
      standing.multipliers = estimate.multipliers();
      standing.lower = Math.min(estimate.dual(), estimate.primal());
      standing.upper = Math.max(estimate.dual(), estimate.primal());
      standing.state =
          estimate.error() <= goal.tolerance() ? Standing.State.OPTIMAL : Standing.State.OPEN;
      loop.end(estimate.dual(), estimate.primal(), estimate.error());
    }
    return standing.state == Standing.State.OPTIMAL;
  }

  /**
   * A program with no solution never converges, so ever longer runs alternate with a search for
   * that proof.
   */
  private void iterateAndDiagnose(PrimalDualAlgorithm step) {
    Bisection diagnosis = new Bisection(problem, objective, goal, loop, standing);
    boolean cleared = false;
    for (long most = 2000; standing.state == Standing.State.OPEN; most *= 8) {
      if (!iterate(step, most) && !cleared) {
        cleared = diagnosis.diagnose(most / 8);
      }
    }
  }

  private void finishBySimplex(LinearProblem linear, ScaledModel model, double @Nullable [] start) {
    standing.methods.add("simplex");
    standing.state = Standing.State.OPEN;
    LinearSolver solver = new LinearSolver(linear.constraints(), model, problem.resources());
    if (start != null) {
      solver.startNear(start);
    }
    Outcome outcome = solver.solve(objective);
    VerifiedBounds findings = new VerifiedBounds(problem);
    linear.offer(outcome, findings);
    standing.startProving();
    findings.separation().ifPresent(standing::infeasibleBy);
    findings
        .commonPoint()
        .ifPresent(
            common -> {
              standing.improveBy(common, objective);
              if (outcome instanceof Outcome.Optimal optimal) {
                standing.multipliers = optimal.multipliers().toDoubles();
                Optional<Rational> bound =
                    linear
                        .halfSpaces(objective, optimal.multipliers())
                        .flatMap(
                            halfSpaces ->
                                Verifier.lowerBound(
                                    objective, halfSpaces, problem.sets(), problem.resources()));
                bound.ifPresent(value -> standing.lower = Rounding.down(value));
                standing.state =
                    bound.equals(Optional.of(objective.dot(common.point())))
                        ? Standing.State.OPTIMAL
                        : Standing.State.OPEN;
              } else if (outcome instanceof Outcome.Unbounded open
                  && objective.dot(open.ray()).signum() < 0
                  && linear.constraints().recession().violations(open.ray()).isEmpty()) {
                standing.state = Standing.State.UNBOUNDED;
                standing.multipliers = new double[0];
                standing.ray = Rounding.direction(open.ray());
              }
            });
  }
}
