package dev.convene;

import dev.convene.algorithm.Algorithm;
import dev.convene.algorithm.Problem;
import dev.convene.algorithm.SweepOrder;
import dev.convene.algorithm.WolfeMinNormPoint;
import dev.convene.algorithm.frankwolfe.AdaptiveAlternatingLinearMinimization;
import dev.convene.algorithm.frankwolfe.AlternatingLinearMinimization;
import dev.convene.algorithm.frankwolfe.FrankWolfeSettings;
import dev.convene.algorithm.frankwolfe.ProductFrankWolfe;
import dev.convene.algorithm.frankwolfe.StepLength;
import dev.convene.algorithm.frankwolfe.Variant;
import dev.convene.algorithm.projection.AlternatingProjections;
import dev.convene.algorithm.projection.AveragedProjections;
import dev.convene.algorithm.projection.DouglasRachford;
import dev.convene.algorithm.projection.SeparatingDykstra;
import dev.convene.linalg.Vectors;
import dev.convene.sets.Require;
import dev.convene.solve.Stage;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Turns the options into the method that they name, and refuses those that the method would ignore.
 */
final class Methods {
  private static final Set<Method> BLOCKWISE =
      EnumSet.of(Method.ALM, Method.ALM_ADAPTIVE, Method.ALM_BPCG);
  private static final Set<Method> GRADIENT = EnumSet.range(Method.ALM, Method.BPCG);
  private static final Set<Method> PLAIN =
      EnumSet.of(Method.ALM, Method.ALM_ADAPTIVE, Method.FW, Method.LAZY_FW);
  private static final Set<Method> PROJECTING = EnumSet.range(Method.POCS, Method.DOUGLAS_RACHFORD);

  private Methods() {}

  /** Empty for {@code auto}. */
  static Optional<Stage> stage(Options options, Problem problem) {
    Options.Values values = options.values();
    Method method = values.method;
    requireApplicable(values);
    if (method == Method.AUTO) {
      return Optional.empty();
    }
    double[] direction = startDirection(options, problem.dimension());
    double[] start = values.start == null ? new double[problem.dimension()] : values.start;
    Require.size(start.length, problem.dimension(), "the start");
    Function<Problem, Algorithm> step =
        switch (method) {
          case CORRECTIVE -> sets -> new WolfeMinNormPoint(sets, sets.start(direction));
          case POCS ->
              sets ->
                  new AlternatingProjections(
                      sets, start, SweepOrder.valueOf(values.order.name()), values.relaxation);
          case AVERAGED -> sets -> new AveragedProjections(sets, start, values.relaxation);
          case DYKSTRA -> sets -> new SeparatingDykstra(sets, start);
          case DOUGLAS_RACHFORD -> sets -> new DouglasRachford(sets, start);
          case ALM, ALM_BPCG ->
              sets ->
                  new AlternatingLinearMinimization(
                      sets, settings(options, sets.count(), StepLength.Rule.SHORT), direction);
          case ALM_ADAPTIVE ->
              sets ->
                  new AdaptiveAlternatingLinearMinimization(
                      sets, settings(options, sets.count(), StepLength.Rule.SHORT), direction);
          default ->
              sets ->
                  new ProductFrankWolfe(
                      sets,
                      settings(options, sets.count(), StepLength.Rule.LINE_SEARCH),
                      direction);
        };
    return Optional.of(new Stage(method.toString(), step));
  }

  static double[] startDirection(Options options, int dimension) {
    double[] direction =
        Objects.requireNonNullElseGet(
            options.values().startDirection, () -> Vectors.filled(dimension, 1));
    Require.size(direction.length, dimension, "the start direction");
    return direction;
  }

  static FrankWolfeSettings settings(Options options, int sets, StepLength.Rule usual) {
    Options.Values values = options.values();
    Method method = values.method;
    Require.that(GRADIENT.contains(method), method + " is not a conditional gradient method");
    requireApplicable(values);
    Require.size(values.periods.isEmpty() ? sets : values.periods.size(), sets, "the periods");
    Variant variant =
        PLAIN.contains(method)
            ? Variant.PLAIN
            : method == Method.AWAY
                ? Variant.AWAY
                : method == Method.PAIRWISE ? Variant.PAIRWISE : Variant.BLENDED;
    StepLength.Rule rule =
        values.step == null ? usual : StepLength.Rule.valueOf(values.step.name());
    return new FrankWolfeSettings(
        variant,
        BLOCKWISE.contains(method),
        values.lazy || method == Method.LAZY_FW,
        values.corrections,
        rule,
        SweepOrder.valueOf(values.order.name()),
        values.periods);
  }

  private static void requireApplicable(Options.Values values) {
    Method method = values.method;
    only(values.step != null, "a step rule", method, GRADIENT);
    only(values.step == StepRule.AGNOSTIC, "the agnostic step", method, PLAIN);
    only(values.lazy, "laziness", method, GRADIENT);
    only(
        values.corrections,
        "a quadratic correction",
        method,
        EnumSet.of(Method.ALM_BPCG, Method.AWAY, Method.PAIRWISE, Method.BPCG));
    only(!values.periods.isEmpty(), "a period", method, BLOCKWISE);
    only(values.order == Order.FULL, "the full order", method, BLOCKWISE);
    only(
        values.order == Order.MOST_VIOLATED,
        "the most-violated order",
        method,
        EnumSet.of(Method.POCS));
    only(
        values.order == Order.RANDOM,
        "the random order",
        method,
        EnumSet.of(Method.ALM, Method.ALM_ADAPTIVE, Method.ALM_BPCG, Method.POCS));
    only(values.relaxation != 1, "a relaxation", method, EnumSet.of(Method.POCS, Method.AVERAGED));
    only(values.start != null, "a start point", method, PROJECTING);
    only(
        values.startDirection != null,
        "a start direction",
        method,
        EnumSet.range(Method.AUTO, Method.CORRECTIVE));
    Require.that(
        !(values.corrections && values.order == Order.FULL),
        "a quadratic correction needs the other sets to stand still, which the full order does not"
            + " give");
  }

  private static void only(boolean given, String what, Method method, Set<Method> takers) {
    if (given && !takers.contains(method)) {
      throw new IllegalArgumentException(
          what + " is for the methods " + takers + ", not for " + method);
    }
  }
}
