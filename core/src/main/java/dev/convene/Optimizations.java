package dev.convene;

import dev.convene.algorithm.frankwolfe.FrankWolfeSettings;
import dev.convene.algorithm.frankwolfe.StepLength;
import dev.convene.certificate.CommonPoint;
import dev.convene.exact.RationalVector;
import dev.convene.linalg.Vectors;
import dev.convene.set.ConvexSet;
import dev.convene.sets.Require;
import dev.convene.solve.Stage;
import dev.convene.solve.StoppingCriterion;
import dev.convene.solve.program.Minimizer;
import dev.convene.solve.program.SmoothMinimizer;
import dev.convene.solve.program.Standing;
import java.util.List;
import java.util.Optional;

/** Runs the questions that end in an optimum. */
final class Optimizations {
  private Optimizations() {}

  static Optimum linear(LinearObjective objective, List<ConvexSet> sets, Options options) {
    Run run =
        Run.on(
            sets,
            options,
            (lower, upper) -> objective.boundsAt(Math.min(lower, upper), Math.max(lower, upper)));
    RationalVector descending = objective.descending();
    Require.size(descending.size(), run.problem.dimension(), "objective");
    Optional<Stage> named = Methods.stage(options, run.problem);
    Method method = options.values().method;
    Minimizer minimizer =
        new Minimizer(run.problem, descending, run.goal(StoppingCriterion.Kind.VERDICT), run.loop);
    run.completes(
        () -> {
          if (named.isEmpty()) {
            minimizer.runAuto();
          } else if ((method != Method.POCS && method != Method.DOUGLAS_RACHFORD)
              || !minimizer.runProjections(method == Method.POCS)) {
            minimizer.runBisection(named.get());
          }
        });
    Standing standing = minimizer.standing();
    Statistics effort =
        run.effort(String.join("+", standing.methods), standing.state != Standing.State.OPEN);
    boolean hasValue =
        standing.point.length > 0 && Double.isFinite(Vectors.largestMagnitude(standing.point));
    double value =
        !hasValue
            ? Double.NaN
            : objective.valueAt(
                standing.proved && standing.certificate instanceof CommonPoint common
                    ? common.point()
                    : RationalVector.exactly(standing.point));
    return new Optimum(standing, value, objective.boundsAt(standing.lower, standing.upper), effort);
  }

  static Optimum overProduct(SmoothFunction function, List<ConvexSet> sets, Options options) {
    Require.that(!sets.isEmpty(), "there are no sets");
    Run run = new Run(sets, options, Bounds::new);
    Method method =
        options.values().method == Method.AUTO ? Method.ALM_BPCG : options.values().method;
    FrankWolfeSettings settings =
        Methods.settings(options.withMethod(method), sets.size(), StepLength.Rule.LINE_SEARCH);
    Require.that(
        !settings.corrections(),
        "quadratic corrections are for distances, not for any smooth function");
    double[] direction =
        Methods.startDirection(options, sets.stream().mapToInt(ConvexSet::dimension).sum());
    SmoothMinimizer minimizer =
        new SmoothMinimizer(
            run.problem,
            new CheckedFunction(function),
            run.goal(StoppingCriterion.Kind.VERDICT),
            run.loop);
    run.completes(() -> minimizer.overProduct(settings, direction));
    return smooth(minimizer, run, method.toString());
  }

  static Optimum overIntersection(SmoothFunction function, List<ConvexSet> sets, Options options) {
    Run run = Run.on(sets, options, Bounds::new);
    Require.that(
        options.values().method == Method.AUTO,
        "a smooth function on an intersection has one method, so leave it at auto");
    double[] direction = Methods.startDirection(options, run.problem.dimension());
    SmoothMinimizer minimizer =
        new SmoothMinimizer(
            run.problem,
            new CheckedFunction(function),
            run.goal(StoppingCriterion.Kind.VERDICT),
            run.loop);
    run.completes(() -> minimizer.overIntersection(direction));
    return smooth(minimizer, run, "split-conditional-gradients");
  }

  private static Optimum smooth(SmoothMinimizer minimizer, Run run, String method) {
    Standing standing = minimizer.standing();
    Bounds bounds = new Bounds(Math.min(standing.lower, standing.upper), standing.upper);
    return new Optimum(
        standing,
        standing.upper,
        bounds,
        run.effort(method, standing.state != Standing.State.OPEN));
  }
}
