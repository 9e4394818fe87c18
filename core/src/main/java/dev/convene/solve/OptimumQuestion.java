package dev.convene.solve;

import dev.convene.algorithm.Problem;
import dev.convene.algorithm.conic.ConicProgram;
import dev.convene.certificate.Separation;
import dev.convene.certify.CommonPointProver;
import dev.convene.certify.VerifiedBounds;
import dev.convene.certify.VerifiedOptimum;
import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.run.control.Lazy;
import dev.convene.sets.linear.Slabs;
import dev.convene.verify.claims.AffineObjective;
import java.util.List;
import java.util.Optional;

/**
 * What is the least value of an objective on the intersection? It holds what is proved, and apart
 * from that what is only estimated.
 */
public final class OptimumQuestion {
  final Problem problem;
  final AffineObjective objective;
  final StoppingCriterion criterion;
  final Driver driver;
  final VerifiedOptimum verified;
  private final Lazy<Optional<ConicProgram>> conic = new Lazy<>();
  private Optional<Separation> separation = Optional.empty();
  private Optional<OptimumEstimate> estimate = Optional.empty();
  private boolean close;

  /** Whether a search has shown that no ray improves the objective. */
  boolean hasNoRay;

  public OptimumQuestion(
      Problem problem, AffineObjective objective, StoppingCriterion criterion, Driver driver) {
    this.problem = problem;
    this.objective = objective;
    this.criterion = criterion;
    this.driver = driver;
    this.verified = new VerifiedOptimum(problem, objective);
  }

  Plan plan(List<Stage> stages) {
    return new Plan(
        stages,
        () -> separation.isPresent() || isUnbounded() || verified.isNarrow(criterion.tolerance()),
        () -> {});
  }

  Optional<ConicProgram> conicProgram() {
    return conic.get(() -> ConicProgram.of(problem, objective.gradient()));
  }

  /** Takes what a search has proved about whether the sets meet. */
  void take(VerifiedBounds bounds) {
    separation = separation.or(bounds::separation);
    bounds.commonPoint().ifPresent(verified::offer);
  }

  void take(MeetingQuestion feasibility) {
    take(feasibility.bounds);
    close = close || feasibility.isClose();
  }

  void estimate(OptimumEstimate latest) {
    estimate = Optional.of(latest);
  }

  boolean seemsFeasible() {
    return close || verified.best().isPresent();
  }

  /** Whether an algorithm's own test says that its estimate is optimal. */
  boolean hasConverged() {
    return estimate.filter(OptimumEstimate::converged).isPresent();
  }

  double valueAt(double[] point) {
    return objective
        .gradient()
        .dot(RationalVector.exactly(point))
        .add(objective.constant())
        .doubleValue();
  }

  /** Offers a common point near one that nearly is. */
  void approach(double[] point, double mostPull) {
    Optional<double[]> inside =
        verified.reference().map(known -> known.evidence().point().toDoubles());
    CommonPointProver.between(
            problem, point, inside.orElse(point), inside.isPresent() ? mostPull : 0)
        .ifPresent(verified::offer);
  }

  /** The sets, and the points at which a linear function is at most some level. */
  static Problem below(Problem sets, RationalVector function, Rational level) {
    return sets.with(
        new Slabs(
            function.size(), List.of(SparseVector.of(function)), List.of(Interval.of(null, level))),
        "objective");
  }

  public Optional<Separation> separation() {
    return separation;
  }

  public boolean isUnbounded() {
    return verified.ray().isPresent() && seemsFeasible();
  }

  public VerifiedOptimum verified() {
    return verified;
  }

  public Optional<OptimumEstimate> estimate() {
    return estimate;
  }
}
