package dev.convene.solve.program;

import dev.convene.algorithm.Loop;
import dev.convene.algorithm.Problem;
import dev.convene.certificate.CommonPoint;
import dev.convene.certificate.Separation;
import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.algebra.Rounding;
import dev.convene.linalg.Vectors;
import dev.convene.set.ConvexSet;
import dev.convene.sets.linear.Slabs;
import dev.convene.solve.Search;
import dev.convene.solve.Stage;
import dev.convene.solve.StoppingCriterion;
import dev.convene.solve.VerifiedBounds;
import dev.convene.verify.LowerBound;
import dev.convene.verify.claims.Verifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Minimises a linear function by asking whether the sets meet a half-space below some level. A
 * common point lowers the upper bound to its value, and a separation raises the lower bound to what
 * it shows.
 */
final class Bisection {
  private final Problem problem;
  private final RationalVector objective;
  private final StoppingCriterion goal;
  private final Loop loop;
  private final Standing standing;

  Bisection(
      Problem problem,
      RationalVector objective,
      StoppingCriterion goal,
      Loop loop,
      Standing standing) {
    this.problem = problem;
    this.objective = objective;
    this.goal = goal;
    this.loop = loop;
    this.standing = standing;
  }

  private Search decide(Problem sets, @Nullable Stage method, Loop on, long patience) {
    Search search = new Search(sets, goal.verdict(), on, patience);
    if (method == null) {
      search.run();
    } else {
      search.run(method);
    }
    return search;
  }

  private Problem below(Problem sets, Rational level) {
    return sets.with(
        new Slabs(
            objective.size(),
            List.of(SparseVector.of(objective)),
            List.of(Interval.of(null, level))),
        "objective");
  }

  /**
   * Looks for a proof that there is no point, or no least one. Returns whether both are ruled out.
   */
  boolean diagnose(long patience) {
    Search feasibility = decide(problem, null, Loop.quiet(problem.resources()), patience);
    feasibility.findings().separation().ifPresent(standing::infeasibleBy);
    return feasibility.isClose()
        && standing.state == Standing.State.OPEN
        && seekRay(feasibility.findings(), patience);
  }

  /** Returns whether there is provably no ray along which the objective falls. */
  private boolean seekRay(VerifiedBounds feasible, long patience) {
    List<ConvexSet> cones = new ArrayList<>();
    for (int set = 0; set < problem.count(); set++) {
      if (problem.definition(set).isBounded()) {
        return true;
      }
      problem
          .definition(set)
          .recessionCone()
          .ifPresent(cone -> cones.add(ConvexSet.of("recession cone", cone)));
    }
    if (cones.size() < problem.count() || objective.isZero()) {
      return false;
    }
    VerifiedBounds findings =
        decide(
                below(new Problem(cones, problem.resources()), Rational.of(-1)),
                null,
                Loop.quiet(problem.resources()),
                patience)
            .findings();
    findings
        .commonPoint()
        .ifPresent(
            ray -> {
              standing.startProving();
              feasible.commonPoint().ifPresent(common -> standing.improveBy(common, objective));
              standing.state = Standing.State.UNBOUNDED;
              standing.proved = feasible.commonPoint().isPresent();
              standing.multipliers = new double[0];
              standing.ray = Rounding.direction(ray.point());
            });
    return findings.separation().isPresent();
  }

  void run(@Nullable Stage method) {
    Search feasibility = decide(problem, method, loop, Long.MAX_VALUE);
    feasibility.findings().separation().ifPresent(standing::infeasibleBy);
    if (standing.state != Standing.State.OPEN || !feasibility.isClose()) {
      return;
    }
    take(feasibility);
    seekRay(feasibility.findings(), 10_000);
    double length = Vectors.norm(objective.toDoubles());
    double range = length * Vectors.norm(standing.point);
    for (int set = 0; set < problem.count(); set++) {
      Optional<LowerBound> lowerBound =
          problem.definition(set).isBounded()
              ? problem.ask(
                  set, definition -> definition.lowerBound(objective, problem.resources()))
              : Optional.empty();
      standing.lower =
          Math.max(
              standing.lower,
              lowerBound.map(own -> Rounding.down(own.value())).orElse(standing.lower));
    }
    narrow(
        method,
        Math.max(
            range, Double.isFinite(standing.lower) ? standing.upper - standing.lower : length));
  }

  /**
   * Near the optimum the verdict may be {@code close}. That point is taken, and the bound is then
   * no longer proved.
   */
  private void take(Search search) {
    Optional<CommonPoint> common = search.findings().commonPoint();
    if (common.isPresent()) {
      standing.improveBy(
          CommonPoint.of(common.get().point(), common.get().evidence().subList(0, problem.count())),
          objective);
    } else {
      standing.proved = false;
      standing.point = search.findings().members().get(0).point().toDoubles();
      standing.upper = Vectors.dot(standing.point, objective.toDoubles());
    }
  }

  private void narrow(@Nullable Stage method, double range) {
    double stride = range;
    // Levels from here up were found reachable, or could not be decided.
    double ceiling = standing.upper;
    double bottom = standing.lower;
    while (standing.state == Standing.State.OPEN && stride < 1e280) {
      double allowed =
          Math.max(
              goal.tolerance() * Math.max(Math.abs(standing.upper), 1e-3 * range),
              8 * Math.ulp(standing.upper));
      if (ceiling - bottom <= allowed) {
        standing.state =
            standing.upper - standing.lower <= Math.max(allowed, 1e3 * goal.tolerance() * range)
                ? Standing.State.OPTIMAL
                : Standing.State.OPEN;
        return;
      }
      double level = Double.isFinite(bottom) ? bottom + (ceiling - bottom) / 2 : ceiling - stride;
      stride *= Double.isFinite(bottom) ? 1 : 4;
      Search search =
          decide(
              below(problem, Rational.exactly(level)), method, loop, 2000 + 20L * objective.size());
      if (search.findings().separation().isPresent()) {
        standing.lower = Math.max(level, shownBy(search.findings().separation().get()));
        bottom = standing.lower;
      } else if (search.findings().commonPoint().isPresent()
          || (!standing.proved && search.isClose())) {
        take(search);
        ceiling = Math.min(level, standing.upper);
      } else {
        bottom =
            Double.isFinite(bottom) && level - standing.lower < standing.upper - level
                ? level
                : bottom;
        ceiling = bottom == level ? ceiling : level;
      }
    }
  }

  /** Without the objective's half-space, the others bound the objective directly. */
  private double shownBy(Separation separation) {
    int count = problem.count();
    Separation own =
        Separation.of(
            separation.normals().subList(0, count),
            separation.offsets().subList(0, count),
            separation.evidence().subList(0, count));
    return Verifier.lowerBound(objective, own, problem.sets(), problem.resources())
        .map(Rounding::down)
        .orElse(Double.NEGATIVE_INFINITY);
  }
}
