package dev.convene.solve;

import dev.convene.algorithm.Problem;
import dev.convene.algorithm.SeparationCandidate;
import dev.convene.algorithm.projection.Dykstra;
import dev.convene.certify.CommonPointProver;
import dev.convene.certify.SeparationProver;
import dev.convene.certify.VerifiedBounds;
import dev.convene.exact.Interval;
import dev.convene.linalg.Vectors;
import dev.convene.sets.basic.Box;
import dev.convene.sets.basic.Point;
import dev.convene.spi.SetDefinition;
import dev.convene.spi.SupportingHalfSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * Runs Dykstra's method towards the nearest common point. Its increments give the lower bound, and
 * an exact common point near its iterate gives the upper. Both are tried once the iterate has
 * converged, and again after as many steps.
 */
final class DykstraSchedule implements Activity {
  private final NearestQuestion question;
  private final Problem problem;
  private final Dykstra dykstra;
  private double[] point;
  private boolean converged;
  private long firstConverged;

  DykstraSchedule(NearestQuestion question) {
    this.question = question;
    this.problem = question.problem;
    this.dykstra = new Dykstra(problem, question.target);
    this.point = question.target;
  }

  @Override
  public Reading step() {
    dykstra.advance();
    point = dykstra.iterate();
    double distance = Vectors.distance(point, question.target);
    double dual = Math.max(0, dykstra.fromTarget().distance());
    double allowed =
        Math.max(
            0.1 * question.criterion.tolerance() * distance,
            8 * Vectors.EPSILON * Vectors.norm(point));
    converged = dykstra.distance() <= allowed && Math.abs(distance - dual) <= 4 * allowed;
    return new Reading(
        Math.min(dual, distance + dykstra.distance()),
        distance + dykstra.distance(),
        Math.abs(distance - dual));
  }

  @Override
  public boolean isOver(long steps) {
    if (!converged || steps < 2 * firstConverged) {
      return false;
    }
    proveLowerBound();
    if (question.criterion.exactArithmetic()) {
      proveUpperBound();
    }
    boolean last = firstConverged > 0 || !question.criterion.exactArithmetic();
    firstConverged = steps;
    return last || question.isAnswered();
  }

  @Override
  public void conclude() {
    if (converged && !question.isAnswered()) {
      question.approximateBy(prover -> prover.measure(dykstra), point);
    }
  }

  boolean hasConverged() {
    return converged;
  }

  void salvage() {
    proveLowerBound();
    CommonPointProver.between(problem, point, question.inside(), 1)
        .ifPresent(question.nearness::offer);
  }

  private void proveLowerBound() {
    SeparationCandidate candidate = dykstra.fromTarget();
    SeparationProver prover = new SeparationProver(problem, new VerifiedBounds(problem));
    List<SupportingHalfSpace> supports = new ArrayList<>();
    for (int set = 0; set < candidate.normals().size(); set++) {
      prover
          .supportNear(set, candidate.normals().get(set), candidate.outside().get(set), 0)
          .ifPresent(supports::add);
    }
    if (supports.size() == problem.count()) {
      question.nearness.offer(SeparationProver.separation(supports).halfSpaces());
    }
  }

  /**
   * Pulls the iterate towards a known common point until it can be made exact. Failing that,
   * searches ever larger boxes around it.
   */
  private void proveUpperBound() {
    double distance = Vectors.distance(point, question.target);
    double size = Math.max(distance, Vectors.largestMagnitude(point));
    if (distance <= 1e-12 * size && searchWithin(new Point(question.exactTarget.toVector()))) {
      return;
    }
    CommonPointProver.between(problem, point, question.inside(), 1e-6)
        .ifPresent(question.nearness::offer);
    double radius =
        Math.max(
            0.1 * question.criterion.tolerance() * distance / Math.sqrt(point.length),
            1e-14 * size);
    int rounds = problem.all(SetDefinition::isPolyhedral) ? 4 : 3;
    for (int round = 0;
        round < rounds && radius > 0 && mayImproveWithin(radius, distance);
        round++, radius *= 100) {
      double half = radius;
      if (searchWithin(
          new Box(
              DoubleStream.of(point)
                  .mapToObj(x -> Interval.exactly(x - half, x + half))
                  .toList()))) {
        return;
      }
    }
  }

  private boolean mayImproveWithin(double radius, double distance) {
    return !question.isAnswered()
        && question.nearness.upper() > distance + radius * Math.sqrt(point.length);
  }

  /** Returns whether it found a common point in the region. */
  private boolean searchWithin(SetDefinition region) {
    StoppingCriterion criterion =
        question.criterion.inner(StoppingCriterion.Kind.VERDICT, 1e-3, 500 + 10L * point.length);
    return new MeetingQuestion(problem.with(region, "region"), criterion, question.driver.quiet())
        .answerBy(Planner::meeting)
        .bounds
        .commonPoint()
        .filter(common -> question.nearness.offer(Sublists.first(problem.count(), common)))
        .isPresent();
  }
}
