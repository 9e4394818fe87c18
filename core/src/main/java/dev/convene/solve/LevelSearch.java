package dev.convene.solve;

import dev.convene.algorithm.Problem;
import dev.convene.certify.VerifiedOptimum;
import dev.convene.exact.Rational;
import dev.convene.linalg.Vectors;
import java.util.Optional;

/**
 * Minimises a linear function by asking whether the sets reach below some level. A common point
 * lowers the upper bound to its value. A separation raises the lower bound to where its hyperplanes
 * cut, which is a step of Newton's method on the distance. So the next level lies just above that
 * bound, and bisection steps in only when Newton's method is slow.
 */
final class LevelSearch {
  private static final int MOST_LEVELS = 1000;

  /** The distance is solved this roughly. Each Newton step then still gains about three digits. */
  private static final double NEWTON_TOLERANCE = 1e-3;

  private final OptimumQuestion question;
  private final Problem problem;
  private final VerifiedOptimum verified;
  private final MeetingQuestion.Method method;
  private final double tolerance;

  /** Levels outside these two are decided, or were found too hard to decide. */
  private double bottom = Double.NEGATIVE_INFINITY;

  private double ceiling = Double.POSITIVE_INFINITY;

  LevelSearch(OptimumQuestion question, MeetingQuestion.Method method) {
    this.question = question;
    this.problem = question.problem;
    this.verified = question.verified;
    this.method = method;
    this.tolerance = question.criterion.tolerance();
  }

  private MeetingQuestion decide(Problem sets, StoppingCriterion criterion) {
    Driver driver =
        question.driver.nested(
            () ->
                new Reading(
                    verified.lower(), verified.upper(), verified.upper() - verified.lower()));
    return new MeetingQuestion(sets, criterion, driver).answerBy(method);
  }

  private MeetingQuestion decide(
      Rational level, StoppingCriterion.Kind kind, double innerTolerance) {
    Problem sets =
        OptimumQuestion.below(
            problem, question.objective.gradient(), level.subtract(question.objective.constant()));
    MeetingQuestion answer =
        decide(
            sets, question.criterion.inner(kind, innerTolerance, 2000 + 20L * problem.dimension()));
    int count = problem.count();
    // Without the objective's own half-space, the others bound the objective directly.
    answer
        .bounds
        .separation()
        .ifPresent(apart -> verified.offer(Sublists.first(count, apart.halfSpaces())));
    answer.bounds.commonPoint().ifPresent(common -> verified.offer(Sublists.first(count, common)));
    return answer;
  }

  void findStart() {
    MeetingQuestion feasibility =
        decide(
            problem,
            question.criterion.inner(
                StoppingCriterion.Kind.VERDICT, tolerance, question.criterion.patience()));
    question.take(feasibility);
    estimateBy(feasibility);
  }

  /**
   * Where the sets only come close, there is no exact common point, and such near misses are all
   * there is.
   */
  private void estimateBy(MeetingQuestion answer) {
    if (verified.best().isEmpty() && !answer.bounds.hasVerdict() && answer.isClose()) {
      double[] point = answer.bounds.members().get(0).point().toDoubles();
      question.estimate(
          new OptimumEstimate(
              point, new double[0], question.valueAt(point), verified.lower(), false));
    }
  }

  private double upper() {
    return verified.best().isPresent()
        ? verified.upper()
        : question.estimate().orElseThrow().value();
  }

  void narrow() {
    double[] start =
        verified
            .best()
            .map(best -> best.evidence().point().toDoubles())
            .orElseGet(() -> question.estimate().orElseThrow().point());
    double[] gradient = question.objective.gradient().toDoubles();
    double stride = Math.max(Vectors.norm(Vectors.times(gradient, start)), Vectors.norm(gradient));
    double range = Math.abs(upper());
    boolean newton = true;
    for (int round = 0;
        round < MOST_LEVELS && stride < 1e280 && !verified.isNarrow(tolerance);
        round++) {
      bottom = Math.max(bottom, verified.lower());
      ceiling = Math.min(ceiling, upper());
      double width = ceiling - bottom;
      double least =
          Math.max(
              tolerance * Math.min(Math.abs(bottom), Math.abs(ceiling)) / 2, 4 * Math.ulp(ceiling));
      range = range > 0 || Double.isInfinite(width) ? range : width;
      if (width <= Math.max(least, 1e-17 * range)) {
        break;
      }
      if (Double.isInfinite(bottom)) {
        tryLevel(ceiling - stride, StoppingCriterion.Kind.VERDICT);
        stride *= 4;
      } else if (newton && bottom == verified.lower()) {
        tryLevel(bottom + Math.min(least, width / 2), StoppingCriterion.Kind.DISTANCE);
        newton = verified.lower() - bottom > width / 8;
      } else {
        // Just above a level that was too hard, the first that can be decided is sought by its
        // order of magnitude.
        double hard = bottom - verified.lower();
        tryLevel(
            bottom
                + (hard > 0 ? Math.min(width / 2, Math.sqrt(hard) * Math.sqrt(width)) : width / 2),
            StoppingCriterion.Kind.VERDICT);
        newton = true;
      }
    }
    double size = range;
    question
        .estimate()
        .filter(estimate -> verified.best().isEmpty())
        .ifPresent(
            estimate -> {
              double lower = verified.lower();
              boolean converged =
                  Double.isFinite(lower)
                      && estimate.value() - lower
                          <= tolerance * Math.max(Math.abs(lower), 1e-3 * size);
              question.estimate(
                  new OptimumEstimate(
                      estimate.point(),
                      estimate.multipliers(),
                      estimate.value(),
                      lower,
                      converged));
            });
  }

  private void tryLevel(double level, StoppingCriterion.Kind kind) {
    boolean exact = verified.best().isPresent();
    MeetingQuestion answer =
        decide(
            Rational.exactly(level),
            kind,
            kind == StoppingCriterion.Kind.DISTANCE && exact
                ? NEWTON_TOLERANCE
                : exact ? 1e-14 : tolerance);
    estimateBy(answer);
    if (answer.bounds.commonPoint().isPresent()) {
      return;
    }
    if (exact
        && !answer.bounds.members().isEmpty()
        && answer.bounds.upper() <= 1e-3 * answer.scale()) {
      question.approach(answer.bounds.members().get(0).point().toDoubles(), 1e-2);
    }
    if (verified.lower() >= level || upper() <= level) {
      return;
    }
    // The level is undecided, so the optimum is near it. Levels on its less certain side are given
    // up.
    if (Double.isFinite(bottom) && level - verified.lower() < upper() - level) {
      bottom = level;
    } else {
      ceiling = level;
    }
  }

  /**
   * On polyhedra, Newton's method with exact distances reaches the optimum itself in finitely many
   * steps.
   */
  void finishExactly() {
    Optional<Rational> tried = Optional.empty();
    while (verified.bound().isPresent()
        && !verified.isNarrow(0)
        && !tried.equals(verified.bound().map(VerifiedOptimum.Valued::value))) {
      tried = verified.bound().map(VerifiedOptimum.Valued::value);
      decide(tried.orElseThrow(), StoppingCriterion.Kind.EXACT_DISTANCE, tolerance);
    }
  }
}
