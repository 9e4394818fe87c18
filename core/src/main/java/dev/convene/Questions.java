package dev.convene;

import dev.convene.algorithm.Loop;
import dev.convene.exact.RationalVector;
import dev.convene.set.ConvexSet;
import dev.convene.sets.NamedSet;
import dev.convene.sets.Require;
import dev.convene.solve.Collision;
import dev.convene.solve.Nearest;
import dev.convene.solve.NearestSoFar;
import dev.convene.solve.Search;
import dev.convene.solve.Stage;
import dev.convene.solve.StoppingCriterion;
import dev.convene.solve.VerifiedBounds;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Runs the questions that end in a verdict. */
final class Questions {
  private Questions() {}

  static Result verdict(List<ConvexSet> sets, Options options) {
    if (sets.size() != 2
        || !options.values().leavesAllToAuto()
        || Thread.currentThread().isInterrupted()) {
      return meet(sets, options, StoppingCriterion.Kind.VERDICT);
    }
    long start = System.nanoTime();
    Optional<Collision> decided =
        Collision.decide(sets.get(0).definition(), sets.get(1).definition());
    if (decided.isEmpty()) {
      return meet(sets, options, StoppingCriterion.Kind.VERDICT);
    }
    Collision collision = decided.get();
    long elapsed = System.nanoTime() - start;
    return Result.proved(collision.meets(), () -> details(collision, elapsed));
  }

  private static Result.Details details(Collision collision, long nanoseconds) {
    VerifiedBounds findings = collision.writeOut();
    long steps = collision.steps();
    Statistics effort =
        new Statistics(
            "gjk", steps, List.of(steps, steps), Duration.ofNanos(nanoseconds), null, List.of());
    return new Result.Details(
        new Result.Facts(
            findings.members(),
            null,
            null,
            null,
            new Bounds(findings.lower(), findings.upper()),
            effort),
        findings.certificate());
  }

  static Result meet(List<ConvexSet> sets, Options options, StoppingCriterion.Kind kind) {
    Run run = Run.on(sets, options, Bounds::new);
    for (int set = 0; set < sets.size() && kind == StoppingCriterion.Kind.EXACT_DISTANCE; set++) {
      Require.that(
          run.problem.definition(set).isPolyhedral(),
          NamedSet.describe(sets, set) + " is not polyhedral, so there is no exact distance");
      Require.that(options.values().proof, "an exact distance needs proofs to be on");
    }
    Optional<Stage> named = Methods.stage(options, run.problem);
    Search search = new Search(run.problem, run.goal(kind), run.loop);
    boolean ended = run.completes(() -> named.ifPresentOrElse(search::run, search::run));
    if (!ended) {
      run.completes(search::salvage);
    }
    VerifiedBounds findings = search.findings();
    boolean close = ended && search.isClose();
    Statistics effort =
        run.effort(
            search.methods(),
            search.isSettled() || close || (ended && findings.certificate().isPresent()));
    Result.Facts facts =
        new Result.Facts(
            findings.members(),
            search.lastIterates().orElse(null),
            null,
            null,
            new Bounds(findings.lower(), findings.upper()),
            effort);
    return Result.of(facts, findings.certificate(), close);
  }

  static Result nearest(RationalVector target, List<ConvexSet> sets, Options options) {
    Run run = Run.on(sets, options, Bounds::new);
    Require.size(
        Require.coordinates(target, "the point").size(), run.problem.dimension(), "the point");
    Method method = options.values().method;
    Require.that(
        method == Method.AUTO || method == Method.DYKSTRA,
        "only dykstra finds the nearest point; " + method + " finds any common point");
    Methods.stage(options.withMethod(Method.DYKSTRA), run.problem);
    // Dykstra's method would never end on sets that do not meet.
    Search feasibility = feasibility(run);
    return unlessTheyMeet(run, feasibility, target.toDoubles())
        .orElseGet(
            () -> {
              Nearest nearest =
                  new Nearest(
                      run.problem,
                      run.goal(StoppingCriterion.Kind.DISTANCE),
                      run.loop,
                      target,
                      feasibility.findings());
              run.completes(nearest::run);
              return nearestResult(run, nearest, target.toDoubles(), Method.DYKSTRA.toString());
            });
  }

  static Search feasibility(Run run) {
    return new Search(
        run.problem,
        run.goal(StoppingCriterion.Kind.VERDICT),
        Loop.quiet(run.problem.resources()),
        20_000);
  }

  /**
   * Runs the search, and returns the final result if it finds the sets disjoint or meets a limit.
   */
  static Optional<Result> unlessTheyMeet(Run run, Search feasibility, double[] target) {
    boolean ended = run.completes(feasibility::run);
    VerifiedBounds findings = feasibility.findings();
    boolean disjoint = findings.separation().isPresent();
    if (ended && !disjoint) {
      return Optional.empty();
    }
    Bounds bounds = new Bounds(disjoint ? Double.POSITIVE_INFINITY : 0, Double.POSITIVE_INFINITY);
    return Optional.of(
        Result.of(
            new Result.Facts(
                findings.members(),
                null,
                null,
                target,
                bounds,
                run.effort(feasibility.methods(), disjoint)),
            findings.certificate(),
            false));
  }

  static Result nearestResult(Run run, NearestSoFar nearest, double[] target, String method) {
    double[] point = nearest.point();
    double[][] points = Collections.nCopies(run.problem.count(), point).toArray(new double[0][]);
    Result.Facts facts =
        new Result.Facts(
            nearest.findings().members(),
            points,
            point,
            target,
            new Bounds(nearest.lower(), nearest.upper()),
            run.effort(method, nearest.hasConverged()));
    return Result.of(facts, nearest.findings().certificate(), nearest.hasConverged());
  }
}
