package dev.convene.solve;

import dev.convene.algorithm.Loop;
import dev.convene.algorithm.Problem;
import dev.convene.algorithm.SeparationCandidate;
import dev.convene.algorithm.projection.Dykstra;
import dev.convene.certificate.Separation;
import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.algebra.Rounding;
import dev.convene.linalg.Vectors;
import dev.convene.sets.basic.Box;
import dev.convene.sets.basic.Point;
import dev.convene.spi.SetDefinition;
import dev.convene.spi.SupportingHalfSpace;
import dev.convene.verify.LowerBound;
import dev.convene.verify.claims.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The point of an intersection that is nearest to a target. Dykstra's increments give the lower
 * bound, an exact common point near its iterate gives the upper, and their gap ends the run.
 */
public final class Nearest implements NearestSoFar {
  private final Problem problem;
  private final StoppingCriterion goal;
  private final Loop loop;
  private final RationalVector target;
  private final double[] rounded;
  private VerifiedBounds best;
  private double[] point;
  private double lower;
  private double upper = Double.POSITIVE_INFINITY;
  private boolean converged;

  /** Starts from the findings of a search that did not find the sets disjoint. */
  public Nearest(
      Problem problem,
      StoppingCriterion goal,
      Loop loop,
      RationalVector target,
      VerifiedBounds feasibility) {
    this.problem = problem;
    this.goal = goal;
    this.loop = loop;
    this.target = target;
    this.rounded = target.toDoubles();
    this.best = feasibility;
    this.point =
        feasibility.members().isEmpty()
            ? rounded
            : feasibility.members().get(0).point().toDoubles();
    keepIfNearer(feasibility);
  }

  /** A limit ends it with an exception. */
  public void run() {
    double[] inside = point;
    Dykstra step = new Dykstra(problem, rounded);
    for (long taken = 1, firstConverged = 0; !goal.isMetBy(lower, upper); taken++) {
      loop.begin();
      step.advance();
      point = step.iterate();
      double distance = Vectors.distance(point, rounded);
      double dual = Math.max(0, step.fromTarget().distance());
      loop.end(
          Math.min(dual, distance + step.distance()),
          distance + step.distance(),
          Math.abs(distance - dual));
      double allowed =
          Math.max(0.1 * goal.tolerance() * distance, 8 * Vectors.EPSILON * Vectors.norm(point));
      if (step.distance() <= allowed
          && Math.abs(distance - dual) <= 4 * allowed
          && (firstConverged == 0 || taken >= 2 * firstConverged)) {
        converged = true;
        proveLower(step.fromTarget());
        proveUpper(inside, distance);
        if (firstConverged > 0 || !goal.exactArithmetic()) {
          return;
        }
        firstConverged = taken;
      }
    }
    converged = true;
  }

  private void proveLower(SeparationCandidate bound) {
    SeparationProver separations = new SeparationProver(problem, best);
    List<SupportingHalfSpace> supports = new ArrayList<>();
    for (int set = 0; set < bound.normals().size(); set++) {
      separations
          .supportNear(set, bound.normals().get(set), bound.outside().get(set), 0)
          .ifPresent(supports::add);
    }
    if (supports.size() == problem.count()) {
      // The target, as one more set, takes up what the normals leave over.
      RationalVector sum = Exact.sum(supports.stream().map(SupportingHalfSpace::normal).toList());
      supports.add(new SupportingHalfSpace(sum.negate(), new LowerBound(sum.dot(target).negate())));
      Separation separation = SeparationProver.separation(supports);
      Rational gap = Exact.total(separation.offsets());
      if (!sum.isZero()
          && Verifier.objection(
                  separation, problem.with(new Point(target), "target").sets(), problem.resources())
              .isEmpty()) {
        lower = Math.max(lower, Rounding.sqrtDown(gap.multiply(gap).divide(sum.dot(sum))));
      }
    }
  }

  /**
   * Pulls the iterate towards a known common point until it can be made exact; failing that,
   * searches a small box.
   */
  private void proveUpper(double[] inside, double distance) {
    if (!goal.exactArithmetic()) {
      return;
    }
    double size = Math.max(distance, Vectors.largestMagnitude(point));
    if (distance <= 1e-12 * size && searchWithin(new Point(target))) {
      return;
    }
    boolean polyhedral = problem.all(SetDefinition::isPolyhedral);
    for (double pull = 1e-16; pull < 1e-6; pull *= 30) {
      VerifiedBounds findings = new VerifiedBounds(problem);
      new CommonPointProver(problem, findings)
          .near(Vectors.plusScaled(point, pull, Vectors.minus(inside, point)));
      if (keepIfNearer(findings)) {
        return;
      }
    }
    double radius =
        Math.max(0.1 * goal.tolerance() * distance / Math.sqrt(point.length), 1e-14 * size);
    for (int round = 0; round < (polyhedral ? 4 : 3) && radius > 0; round++, radius *= 100) {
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

  private boolean searchWithin(SetDefinition region) {
    Search search =
        new Search(
                problem.with(region, "region"),
                new StoppingCriterion(StoppingCriterion.Kind.VERDICT, 1e-3, true),
                Loop.quiet(problem.resources()),
                500 + 10L * point.length)
            .run();
    VerifiedBounds findings = new VerifiedBounds(problem);
    if (search.findings().commonPoint().isPresent()) {
      findings.offer(search.findings().members().subList(0, problem.count()));
    }
    return keepIfNearer(findings);
  }

  /** Returns whether the findings hold a common point at all. */
  private boolean keepIfNearer(VerifiedBounds findings) {
    findings
        .commonPoint()
        .ifPresent(
            common -> {
              RationalVector offset = common.point().subtract(target);
              double distance = Rounding.sqrtUp(offset.dot(offset));
              best = distance <= upper ? findings : best;
              upper = Math.min(upper, distance);
            });
    return findings.commonPoint().isPresent();
  }

  @Override
  public VerifiedBounds findings() {
    return best;
  }

  /** That point if the bounds vouch for it, and otherwise Dykstra's iterate. */
  @Override
  public double[] point() {
    return goal.isMetBy(lower, upper) ? best.members().get(0).point().toDoubles() : point.clone();
  }

  @Override
  public double lower() {
    return lower;
  }

  @Override
  public double upper() {
    return upper;
  }

  @Override
  public boolean hasConverged() {
    return converged;
  }
}
