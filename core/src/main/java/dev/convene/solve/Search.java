package dev.convene.solve;

import dev.convene.algorithm.Algorithm;
import dev.convene.algorithm.ConvexCombination;
import dev.convene.algorithm.Loop;
import dev.convene.algorithm.Problem;
import dev.convene.algorithm.SeparationCandidate;
import dev.convene.algorithm.WolfeMinNormPoint;
import dev.convene.exact.RationalVector;
import dev.convene.linalg.Vectors;
import dev.convene.lp.AgmonMotzkin;
import dev.convene.lp.LinearSolver;
import dev.convene.spi.SetDefinition;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One run from start to end: advances methods, tries a proof whenever a proposal looks good enough,
 * and falls back on slower and surer means when none comes.
 */
public final class Search {
  /** Points this near, relative to the sets, are worth an attempt at a common point. */
  private static final double PROMISING = 1e-2;

  private final Problem problem;
  private final StoppingCriterion goal;
  private final Loop loop;
  private final VerifiedBounds findings;
  private final SeparationProver separations;
  private final CommonPointProver meetings;
  private final Set<String> methods = new LinkedHashSet<>();
  private final long mostSteps;
  private @Nullable Algorithm current;
  private @Nullable Algorithm named;
  private @Nullable SeparationCandidate triedBound;
  private double scale;
  private long nextAttempt;
  private long closeDeadline;

  public Search(Problem problem, StoppingCriterion goal, Loop loop) {
    this(problem, goal, loop, Long.MAX_VALUE);
  }

  /** A search whose every stage gives up after {@code mostSteps} iterations. */
  public Search(Problem problem, StoppingCriterion goal, Loop loop, long mostSteps) {
    this.problem = problem;
    this.goal = goal;
    this.loop = loop;
    this.mostSteps = mostSteps;
    this.findings = new VerifiedBounds(problem);
    this.separations = new SeparationProver(problem, findings);
    this.meetings = new CommonPointProver(problem, findings);
    this.scale = Double.POSITIVE_INFINITY;
    for (int set = 0; set < problem.count(); set++) {
      double diameter = problem.definition(set).diameter();
      scale = diameter > 0 ? Math.min(scale, diameter) : scale;
    }
  }

  /**
   * Picks the methods itself, and runs until the goal is met or nothing more can be done. A limit
   * ends it with an exception.
   */
  public Search run() {
    if (goal.exactArithmetic() && Planner.prefersSimplex(problem)) {
      useSimplex();
    }
    if (!isSettled() && !hasEmptySet()) {
      for (Stage stage : Planner.stages(problem, goal)) {
        if (!isSettled() && (findings.certificate().isPresent() || !isClose())) {
          pursue(stage);
        }
      }
      fallBack();
    }
    return this;
  }

  /** As {@link #run()}, with a method that the caller named. */
  public void run(Stage stage) {
    if (!hasEmptySet()) {
      pursue(new Stage(stage.name(), given -> named = stage.start().apply(given)));
      fallBack();
    }
  }

  private boolean hasEmptySet() {
    if (!problem.all(definition -> !definition.mayBeEmpty())) {
      separations.findEmptySet();
    }
    return findings.lower() == Double.POSITIVE_INFINITY;
  }

  private void useSimplex() {
    LinearProblem.of(problem)
        .ifPresent(
            linear -> {
              problem.resources().budget().enforce();
              if (Planner.triesRelaxation(linear.constraints())
                  && AgmonMotzkin.interiorPoint(linear.constraints(), problem.resources())
                      .filter(findings::offerCommonPoint)
                      .isPresent()) {
                methods.add("relaxation");
                return;
              }
              methods.add("simplex");
              linear.offer(
                  new LinearSolver(linear.constraints(), problem.resources())
                      .solve(RationalVector.zero(problem.dimension())),
                  findings);
            });
  }

  private Algorithm pursue(Stage stage) {
    methods.add(stage.name());
    Algorithm step = stage.start().apply(problem);
    current = step;
    nextAttempt = 0;
    closeDeadline = Long.MAX_VALUE;
    if (scale == Double.POSITIVE_INFINITY) {
      scale = Math.max(step.distance(), Vectors.norm(step.points()[0]));
    }
    loop.run(step, taken -> taken >= Math.min(stage.patience(), mostSteps) || isDone(step, taken));
    if (!isSettled()) {
      attempt(step);
    }
    return step;
  }

  private boolean isDone(Algorithm step, long taken) {
    double lower = step.bound().distance();
    double upper = step.distance();
    if (lower > 0 && taken >= nextAttempt && goal.isMetBy(lower, upper)) {
      nextAttempt = taken + taken / 4 + 1;
      attempt(step);
      return isSettled()
          || (goal.kind() == StoppingCriterion.Kind.EXACT_DISTANCE
              && !(step instanceof WolfeMinNormPoint));
    }
    // Wolfe's method ends by itself on polytopes, and what looks close may be a small coordinate.
    if (findings.certificate().isPresent()
        || (step instanceof WolfeMinNormPoint && problem.all(SetDefinition::isPolyhedral))) {
      return false;
    }
    if (upper <= goal.tolerance() * scale && closeDeadline == Long.MAX_VALUE) {
      closeDeadline = taken + taken / 2 + 10;
    }
    boolean promising =
        lower <= 0
            && upper <= PROMISING * scale
            && taken >= 8
            && Long.bitCount(taken) == 1
            && !(step instanceof WolfeMinNormPoint);
    if (taken >= closeDeadline) {
      closeDeadline = Long.MAX_VALUE;
      attempt(step);
      return isSettled()
          || (findings.certificate().isEmpty()
              && (isClose() || upper <= 1e-3 * goal.tolerance() * scale));
    }
    if (goal.exactArithmetic() && (promising || step.asksForCommonPoint())) {
      seekCommonPoint(step);
    }
    return isSettled();
  }

  /** Tries the proofs that the step's state suggests. */
  private void attempt(Algorithm step) {
    separate(step);
    if (findings.certificate().isEmpty() && goal.exactArithmetic()) {
      seekCommonPoint(step);
    } else {
      meetings.measure(step, false);
    }
  }

  private void separate(Algorithm step) {
    SeparationCandidate bound = step.bound();
    if (bound.distance() > 0 && !bound.equals(triedBound)) {
      separations.propose(bound, step.points(), step.distance(), goal);
      triedBound = bound;
    }
  }

  private void seekCommonPoint(Algorithm step) {
    boolean near = step.distance() <= PROMISING * scale;
    if (step instanceof WolfeMinNormPoint corrective
        && (near || problem.all(SetDefinition::isPolyhedral))) {
      meetings.onSupport(corrective);
    }
    if (findings.commonPoint().isEmpty()) {
      meetings.measure(step, true);
    }
    if (step.distance() <= 1e-6 * scale) {
      meetings.repair(Vectors.mean(step.points()));
    }
    if (!(step instanceof WolfeMinNormPoint)
        && (step.asksForCommonPoint()
            || (near && problem.dimension() <= Planner.MANY_COORDINATES))) {
      meetings.amongAtoms(step);
    }
  }

  private void fallBack() {
    Algorithm step = Objects.requireNonNull(current);
    if (!goal.exactArithmetic() || isSettled()) {
      return;
    }
    boolean polyhedral = problem.all(SetDefinition::isPolyhedral);
    if (!polyhedral || !(step instanceof WolfeMinNormPoint)) {
      seekInterior(step);
    }
    if (findings.certificate().isEmpty() && polyhedral && !(step instanceof WolfeMinNormPoint)) {
      useSimplex();
    }
    if (!isSettled()
        && !(step instanceof WolfeMinNormPoint)
        && Planner.canCorrect(problem)
        && (polyhedral || !methods.contains("corrective"))) {
      step = pursue(Planner.corrective(problem));
    }
    if (!isSettled() && polyhedral && step instanceof WolfeMinNormPoint corrective) {
      List<ConvexCombination> start =
          (findings.certificate().isEmpty() ? rescaled(corrective) : corrective).mixtures();
      new ExactContinuation(problem, findings, start)
          .run(loop, this::isSettled, goal.kind() == StoppingCriterion.Kind.EXACT_DISTANCE);
    }
  }

  private void seekInterior(Algorithm step) {
    if (step.distance() <= PROMISING * scale
        && problem.all(
            definition ->
                definition.isPolyhedral()
                    || definition.projector(0, problem.resources()).isPresent())) {
      double size =
          Math.max(
              scale,
              problem.all(SetDefinition::isBounded)
                  ? 0
                  : Vectors.largestMagnitude(step.points()[0]));
      for (double margin = 1e-3;
          margin > 1e-10 && findings.certificate().isEmpty();
          margin /= 100) {
        meetings.inside(
            Vectors.mean(step.points()),
            margin * size,
            Math.min(5000, 300 + 2 * loop.iterations()));
      }
    }
  }

  /**
   * A second run with all coordinates on one scale, if they were far from that. Returns the better
   * start for exact steps.
   */
  private WolfeMinNormPoint rescaled(WolfeMinNormPoint euclidean) {
    Optional<WolfeMinNormPoint> retry = WolfeMinNormPoint.rescaled(problem, euclidean.mixtures());
    if (retry.isEmpty()) {
      return euclidean;
    }
    WolfeMinNormPoint step = retry.get();
    loop.run(step, taken -> step.bound().distance() > 0);
    attempt(step);
    return findings.certificate().isPresent() ? euclidean : step;
  }

  /** After a limit, makes the best of what the method has proposed so far. */
  public void salvage() {
    if (current != null && findings.commonPoint().isEmpty()) {
      meetings.measure(current, false);
      separate(current);
    }
  }

  public boolean isSettled() {
    if (findings.commonPoint().isPresent() || findings.lower() == Double.POSITIVE_INFINITY) {
      return true;
    }
    return findings
        .separation()
        .filter(
            proof ->
                goal.kind() == StoppingCriterion.Kind.EXACT_DISTANCE
                    ? !proof.closestPoints().isEmpty()
                    : goal.isMetBy(findings.lower(), findings.upper()))
        .isPresent();
  }

  /**
   * Whether the members found are within the tolerance of each other, relative to the smallest set.
   */
  public boolean isClose() {
    return findings.upper() < Double.POSITIVE_INFINITY
        && findings.upper() <= goal.tolerance() * scale;
  }

  public VerifiedBounds findings() {
    return findings;
  }

  /** The last iterates of the method that the caller named. */
  public Optional<double[][]> lastIterates() {
    return named == null || named instanceof WolfeMinNormPoint
        ? Optional.empty()
        : Optional.of(named.points());
  }

  /** The names of all the methods that ran, joined by plus signs. */
  public String methods() {
    return methods.isEmpty() ? "none" : String.join("+", methods);
  }
}
