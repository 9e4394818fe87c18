package dev.convene.solve;

import dev.convene.certify.ConicProver;
import dev.convene.certify.ConicSets;
import dev.convene.conic.ConicSolution;
import dev.convene.conic.Form;
import dev.convene.conic.InteriorPoint;
import dev.convene.conic.ScaledVector;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Runs the interior-point method for a goal, and rounds its iterates to evidence.
 *
 * <p>A solution is rounded as soon as it is good enough, since later ones lie nearer to the
 * boundary and round less easily. When a run ends without an answer, earlier solutions are tried.
 * Then the method starts again: with more atoms where hulls stand in for sets, or on another
 * version of the model.
 */
final class InteriorPointSchedule implements Activity {
  private static final int MOST_RESTARTS = 400;

  /** A point that misses its equations by more than this is not worth an exact solve. */
  private static final double ROUNDABLE = 1e-9;

  /**
   * How many earlier solutions are kept. Each is at least thirty times better than the one before.
   */
  private static final int KEPT = 4;

  /** With this few multiplications an iteration, no attempt is worth sparing. */
  private static final double TINY = 1e5;

  private final ConicSets sets;
  private final ConicGoal goal;
  private int version;
  private Attempt attempt;
  private int restarts;

  /** One run of the method. */
  private final class Attempt {
    final ConicProver prover;
    final InteriorPoint method;
    final Deque<ConicSolution> kept = new ArrayDeque<>();
    ConicSolution latest;
    ConicSolution best;
    final List<ConicSolution> tried = new ArrayList<>();
    double nextRounding = 1;
    double nextRefutation = 1e-3;
    int failures;
    boolean hasMembers;
    boolean hasBound;

    Attempt(ConicProver prover, InteriorPoint method) {
      this.prover = prover;
      this.method = method;
      this.latest = method.solution();
      this.best = latest;
      this.hasBound = goal.wantsOnlyMembers();
    }

    void advance() {
      method.advance();
      latest = method.solution();
      best = latest.error() <= best.error() ? latest : best;
      if (kept.isEmpty() || latest.error() <= kept.getFirst().error() / 30) {
        kept.addFirst(latest);
      }
      if (kept.size() > KEPT) {
        kept.removeLast();
      }
    }

    /** Tries the proofs that are due, and says whether more iterations are of no use. */
    boolean isOver() {
      if (latest.infeasibilityError() <= nextRefutation) {
        nextRefutation = latest.infeasibilityError() / 1000;
        refute(latest.multipliers());
      } else if (goal.shortfall(latest) <= nextRounding) {
        nextRounding = goal.shortfall(latest) / 30;
        if (!sets.areComplete() && !goal.wantsOnlyMembers()) {
          return true;
        }
        round(latest);
        failures += hasMembers && hasBound ? 0 : 1;
      }
      double unbounded = latest.unboundednessError();
      return goal.isAnswered()
          || lacksInterior()
          || method.isStalled()
          || hasBrokenDown()
          || unbounded < 1e-10
          || latest.infeasibilityError() < (sets.areComplete() ? 1e-15 : 1e-7)
          || latest.error() < 1e-17;
    }

    /**
     * Two accurate solutions could not be rounded on one side. Going on would only bring them
     * nearer to the boundary.
     */
    boolean lacksInterior() {
      return failures >= 2 && !goal.wantsOnlyMembers() && !isTiny() && !best.isRelaxed();
    }

    void estimate() {
      if (!best.isRelaxed()) {
        goal.estimate(prover, best);
      }
    }

    boolean isTiny() {
      return prover.prepared().workPerIteration() <= TINY;
    }

    /** Rounding errors have undone an accurate solution, and further iterations are costly. */
    boolean hasBrokenDown() {
      return !isTiny() && best.error() < 1e-5 && latest.error() > 300 * best.error();
    }

    boolean seemsInfeasible() {
      return latest.infeasibilityError() < Math.min(1e-3, best.error());
    }

    void refute(ScaledVector multipliers) {
      prover
          .rounding()
          .multipliers(
              multipliers,
              Form.ZERO,
              exact -> {
                prover.separation(exact).ifPresent(goal::offer);
                return goal.isAnswered();
              });
    }

    void round(ConicSolution solution) {
      tried.add(solution);
      hasMembers = false;
      hasBound = goal.wantsOnlyMembers();
      roundMissing(solution);
    }

    void roundMissing(ConicSolution solution) {
      ConicSolution feasible = method.madeFeasible(solution);
      if (!hasMembers && feasible.variableError() <= ROUNDABLE) {
        hasMembers =
            prover
                .rounding()
                .variables(feasible.variables(), exact -> goal.offer(prover.members(exact)));
      }
      if (!hasBound && !goal.isAnswered()) {
        hasBound =
            prover
                .rounding()
                .multipliers(
                    feasible.multipliers(),
                    prover.objective(),
                    exact -> goal.offerBound(prover, exact));
      }
    }

    /** Makes the best of a run that has ended. */
    void finish() {
      if (seemsInfeasible()) {
        refute(latest.multipliers());
        if (isTiny()) {
          latest.multipliers().simplified().stream()
              .takeWhile(guess -> !goal.isAnswered())
              .forEach(this::refute);
        }
        estimate();
        return;
      }
      if (latest.unboundednessError() < Math.min(1e-3, best.error())) {
        return;
      }
      estimate();
      if (!tried.contains(best) && !lacksInterior()) {
        round(best);
      }
      // Earlier solutions lie deeper in the cones, so they may still give a looser proof of the
      // side that is missing.
      kept.stream()
          .filter(earlier -> !earlier.equals(best) && !tried.contains(earlier))
          .skip(lacksInterior() ? 1 : 0)
          .toList()
          .forEach(
              earlier -> {
                if (!(hasMembers && hasBound) && !goal.isAnswered()) {
                  roundMissing(earlier);
                }
              });
      if (sets.areComplete() && isTiny()) {
        guessOnBoundary();
      }
    }

    /** Small problems with no interior often have a solution of zeros and other simple numbers. */
    void guessOnBoundary() {
      for (ScaledVector variables : best.variables().simplified()) {
        if (!goal.isAnswered()) {
          prover.rounding().variables(variables, exact -> goal.offer(prover.members(exact)));
        }
      }
      for (ScaledVector multipliers : best.multipliers().simplified()) {
        if (!goal.isAnswered() && !goal.wantsOnlyMembers()) {
          prover
              .rounding()
              .multipliers(
                  multipliers, prover.objective(), exact -> goal.offerBound(prover, exact));
        }
      }
    }
  }

  /**
   * The model must be the goal's. It is passed in because the planner has built it already, to
   * judge its cost.
   */
  InteriorPointSchedule(ConicSets sets, ConicGoal goal, ConicProver model) {
    this.sets = sets;
    this.goal = goal;
    this.attempt = new Attempt(model, model.prepared().start(0).orElseThrow());
  }

  @Override
  public Reading step() {
    attempt.advance();
    return goal.reading(attempt.latest);
  }

  @Override
  public boolean isOver(long steps) {
    while (attempt.isOver()) {
      if (goal.isAnswered()) {
        return true;
      }
      boolean grown = growHulls();
      // Rounding costs far more than a solve, so while the hulls still grow it is tried ever less
      // often.
      if (!grown || Integer.bitCount(restarts) == 1) {
        attempt.finish();
      }
      if (goal.isAnswered() || (!grown && attempt.lacksInterior())) {
        return true;
      }
      ConicProver prover = grown ? goal.model(sets) : attempt.prover;
      Optional<InteriorPoint> next = prover.prepared().start(grown ? 0 : ++version);
      if (next.isEmpty()) {
        return true;
      }
      attempt = new Attempt(prover, next.get());
    }
    return false;
  }

  private boolean growHulls() {
    ScaledVector multipliers =
        (attempt.seemsInfeasible() ? attempt.latest : attempt.best).multipliers();
    return !sets.areComplete()
        && (attempt.seemsInfeasible() || goal.mayImprove(attempt.best))
        && restarts++ < Math.min(MOST_RESTARTS, 20 + 20 * attempt.prover.point().length)
        && multipliers.isFinite()
        && sets.extend(attempt.prover.directions(multipliers));
  }

  /** After a limit, rounds the best solution so far. */
  void salvage() {
    if (!attempt.seemsInfeasible()) {
      attempt.estimate();
      attempt.round(attempt.best);
    }
  }
}
