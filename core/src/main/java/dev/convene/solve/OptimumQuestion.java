package dev.convene.solve;

import dev.convene.algorithm.Problem;
import dev.convene.algorithm.conic.ConicProgram;
import dev.convene.certificate.Separation;
import dev.convene.certify.CommonPointProver;
import dev.convene.certify.VerifiedBounds;
import dev.convene.certify.VerifiedEmptiness;
import dev.convene.certify.VerifiedOptimum;
import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.run.control.Lazy;
import dev.convene.sets.linear.Slabs;
import dev.convene.spi.SetDefinition;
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
  final ConicStages conic;
  private final Lazy<Optional<ConicProgram>> program = new Lazy<>();
  private Optional<Separation> separation = Optional.empty();
  private Optional<OptimumEstimate> estimate = Optional.empty();
  private Optional<VerifiedEmptiness> emptiness = Optional.empty();
  private boolean close;

  /** Whether a search has shown that no ray improves the objective. */
  boolean hasNoRay;

  /**
   * The error of the interior-point method's best solution, relative to the size of the problem.
   */
  double estimateError = Double.POSITIVE_INFINITY;

  public OptimumQuestion(
      Problem problem, AffineObjective objective, StoppingCriterion criterion, Driver driver) {
    this.problem = problem;
    this.objective = objective;
    this.criterion = criterion;
    this.driver = driver;
    this.conic = new ConicStages(problem);
    this.verified = new VerifiedOptimum(problem, objective);
  }

  Plan plan(List<Stage> stages) {
    return new Plan(stages, () -> isAnswered() || emptiness.isPresent(), conic::salvage);
  }

  boolean isAnswered() {
    return separation.isPresent() || isUnbounded() || verified.isNarrow(neededTolerance());
  }

  /** On polyhedra the optimum is a vertex, and nothing short of that will do. */
  double neededTolerance() {
    return criterion.exactArithmetic() && problem.all(SetDefinition::isPolyhedral)
        ? 0
        : criterion.tolerance();
  }

  Optional<ConicProgram> conicProgram() {
    return program.get(() -> ConicProgram.of(problem, objective.gradient()));
  }

  /** Takes what a search has proved about whether the sets meet. */
  void take(VerifiedBounds bounds) {
    separation = separation.or(bounds::separation);
    bounds.commonPoint().ifPresent(verified::offer);
  }

  void take(MeetingQuestion feasibility) {
    take(feasibility.bounds);
    close = close || feasibility.isClose();
    emptiness = emptiness.or(feasibility::emptiness);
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

  public Optional<VerifiedEmptiness> emptiness() {
    return emptiness;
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
