package dev.convene.solve;

import dev.convene.certificate.CommonPoint;
import dev.convene.certificate.Separation;
import dev.convene.certify.ConicProver;
import dev.convene.certify.ConicSets;
import dev.convene.certify.VerifiedBounds;
import dev.convene.certify.VerifiedOptimum;
import dev.convene.conic.ConicSolution;
import dev.convene.exact.RationalVector;
import dev.convene.linalg.Vectors;
import dev.convene.verify.Member;
import dev.convene.verify.claims.OptimumClaims;
import java.util.List;
import java.util.Optional;

/** What each question wants of the interior-point method. */
final class ConicGoals {
  private ConicGoals() {}

  static CommonPoint common(List<Member> members) {
    return CommonPoint.of(members.get(0).point(), members.stream().map(Member::evidence).toList());
  }

  /**
   * Rounding moves both sides a little, so the gap has to be below half the tolerance. The
   * residuals need only be small enough to remove.
   */
  private static double shortfall(ConicSolution solution, double size, double tolerance) {
    return Math.max(
        2 * solution.gap() / (tolerance * size),
        solution.residual() / Math.max(1e-7, Math.min(1e-3, tolerance)));
  }

  /** Any common point, or a separation. */
  static class Meeting implements ConicGoal {
    final MeetingQuestion question;

    private double size = 1;
    private boolean converged;

    Meeting(MeetingQuestion question) {
      this.question = question;
    }

    /** The size of the model's constants, in the units of its variables. */
    double size() {
      return size;
    }

    /** False if the method found a point of moderate size that misses the sets only by rounding. */
    boolean mayBeEmpty() {
      return !converged;
    }

    @Override
    public void estimate(ConicProver prover, ConicSolution solution) {
      size = Vectors.largestMagnitude(solution.variables().units());
      double[] point = prover.pointAt(solution.variables());
      converged |=
          solution.variableError() < 1e-9
              && Vectors.largestMagnitude(solution.variables().scaled()) < 1e3;
      if (converged && Double.isFinite(Vectors.largestMagnitude(point))) {
        question.sizeUp(Vectors.norm(point), size);
        question.commonPoints.measure(point);
      }
    }

    @Override
    public ConicProver model(ConicSets sets) {
      return ConicProver.intersection(sets);
    }

    @Override
    public boolean isAnswered() {
      return question.bounds.hasVerdict();
    }

    @Override
    public boolean wantsOnlyMembers() {
      return true;
    }

    @Override
    public double shortfall(ConicSolution solution) {
      return solution.variableError() / 1e-3;
    }

    @Override
    public boolean offer(List<Member> members) {
      return question.bounds.offer(members);
    }

    @Override
    public boolean offerBound(ConicProver prover, RationalVector multipliers) {
      Optional<Separation> separation = prover.separation(multipliers);
      separation.ifPresent(this::offer);
      return separation.isPresent() && separation.equals(question.bounds.separation());
    }

    @Override
    public void offer(Separation separation) {
      question.bounds.offer(separation);
    }

    @Override
    public Reading reading(ConicSolution solution) {
      return new Reading(
          question.bounds.lower(), question.bounds.upper(), solution.variableError());
    }
  }

  /** The nearest points of the sets. It always has a solution, also where the sets only touch. */
  static final class Distance extends Meeting {
    Distance(MeetingQuestion question) {
      super(question);
    }

    @Override
    public ConicProver model(ConicSets sets) {
      return ConicProver.distance(sets);
    }

    @Override
    public boolean isAnswered() {
      return question.isSettled();
    }

    @Override
    public boolean wantsOnlyMembers() {
      return false;
    }

    @Override
    public boolean mayImprove(ConicSolution solution) {
      return solution.value() > 1e-10 * solution.objectiveUnit();
    }

    @Override
    public double shortfall(ConicSolution solution) {
      boolean verdict = question.criterion.kind() == StoppingCriterion.Kind.VERDICT;
      return ConicGoals.shortfall(
          solution, Math.abs(solution.value()), verdict ? 0.1 : question.criterion.tolerance());
    }

    @Override
    public void estimate(ConicProver prover, ConicSolution solution) {
      question.sizeUp(
          Math.min(
              Vectors.norm(prover.pointAt(solution.variables())), 1e3 * solution.objectiveUnit()),
          solution.objectiveUnit());
    }

    @Override
    public Reading reading(ConicSolution solution) {
      return new Reading(
          Math.max(0, Math.min(solution.bound(), solution.value())),
          Math.max(0, solution.value()),
          solution.error());
    }
  }

  record Nearest(NearestQuestion question) implements ConicGoal {
    @Override
    public ConicProver model(ConicSets sets) {
      return ConicProver.nearest(
          sets,
          question.exactTarget.toVector(),
          RationalVector.exactly(Vectors.map(question.exactTarget.weights(), Math::sqrt)));
    }

    @Override
    public boolean isAnswered() {
      return question.isAnswered();
    }

    @Override
    public double shortfall(ConicSolution solution) {
      return ConicGoals.shortfall(
          solution, Math.abs(solution.value()), question.criterion.tolerance());
    }

    @Override
    public boolean offer(List<Member> members) {
      return question.nearness.offer(common(members));
    }

    @Override
    public boolean offerBound(ConicProver prover, RationalVector multipliers) {
      return prover.bound(multipliers).filter(question.nearness::offer).isPresent();
    }

    /** Whether the sets meet was asked before. */
    @Override
    public void offer(Separation separation) {}

    @Override
    public void estimate(ConicProver prover, ConicSolution solution) {
      double[] point = prover.pointAt(solution.variables());
      if (solution.error() <= Math.max(question.criterion.tolerance(), 1e-7)
          && Double.isFinite(Vectors.largestMagnitude(point))) {
        question.approximateBy(members -> members.measure(point), point);
      }
    }
  }

  static final class Least implements ConicGoal {
    private final OptimumQuestion question;

    /**
     * What the model's objective leaves out: the constant, and the value at the origin of its
     * variables.
     */
    private double constant;

    Least(OptimumQuestion question) {
      this.question = question;
    }

    @Override
    public ConicProver model(ConicSets sets) {
      ConicProver prover = ConicProver.optimum(sets, question.objective.gradient());
      constant =
          prover
              .objective()
              .toDense(prover.model().variableCount())
              .get(0)
              .add(question.objective.constant())
              .doubleValue();
      return prover;
    }

    @Override
    public boolean isAnswered() {
      return question.isAnswered();
    }

    @Override
    public double shortfall(ConicSolution solution) {
      return ConicGoals.shortfall(
          solution, Math.abs(solution.value() + constant), question.criterion.tolerance());
    }

    @Override
    public boolean offer(List<Member> members) {
      return question.verified.offer(common(members));
    }

    @Override
    public boolean offerBound(ConicProver prover, RationalVector multipliers) {
      return prover.bound(multipliers).filter(question.verified::offer).isPresent();
    }

    @Override
    public void offer(Separation separation) {
      VerifiedBounds bounds = new VerifiedBounds(question.problem);
      bounds.offer(separation);
      question.take(bounds);
    }

    @Override
    public void estimate(ConicProver prover, ConicSolution solution) {
      if (!solution.variables().isFinite()
          || !solution.multipliers().isFinite()
          || solution.error() >= question.estimateError) {
        return;
      }
      Reading reading = reading(solution);
      double tolerance = question.criterion.tolerance();
      double value = Math.abs(reading.upper());
      double size =
          VerifiedOptimum.mayBeJudgedByReference(value, solution.gap(), tolerance)
              ? Math.max(value, 1e-3 * solution.objectiveUnit())
              : value;
      boolean converged =
          question.conic.areComplete()
              && solution.residual() <= tolerance
              && solution.gap() <= tolerance * size
              && OptimumClaims.areEstimatesClose(reading.lower(), reading.upper(), tolerance);
      question.estimateError = solution.error();
      question.estimate(
          new OptimumEstimate(
              prover.pointAt(solution.variables()),
              prover.rowMultipliers(solution.multipliers()),
              solution.value() + constant,
              solution.bound() + constant,
              converged));
    }

    @Override
    public Reading reading(ConicSolution solution) {
      return new Reading(
          Math.min(solution.bound(), solution.value()) + constant,
          Math.max(solution.bound(), solution.value()) + constant,
          solution.error());
    }
  }
}
