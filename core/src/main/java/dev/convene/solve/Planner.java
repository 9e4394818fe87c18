package dev.convene.solve;

import dev.convene.algorithm.Algorithm;
import dev.convene.algorithm.Problem;
import dev.convene.algorithm.conic.ConicDouglasRachford;
import dev.convene.algorithm.conic.ConicProgram;
import dev.convene.algorithm.conic.PrimalDualAlgorithm;
import dev.convene.algorithm.correlation.CorrelationProblem;
import dev.convene.algorithm.projection.AcceleratedProjections;
import dev.convene.algorithm.projection.DouglasRachford;
import dev.convene.certify.LinearProgramProver;
import dev.convene.lp.Constraints;
import dev.convene.run.control.Lazy;
import dev.convene.spi.SetDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Makes every plan: all that {@code auto} does, and what follows a method that the caller named.
 * docs/methods.md has the reasons.
 */
public final class Planner {
  /** Up to here Wolfe's method beats projections on polytopes, and it ends exactly. */
  private static final int FEW_COORDINATES = 40;

  /** Beyond this its factorisation is too large to try on a curved set. */
  private static final int MANY_COORDINATES = 500;

  /** On fewer rows the simplex method is quick, whatever its factors fill in. */
  private static final int MANY_ROWS = 500;

  private static final int PATIENCE = 3000;

  /**
   * Douglas-Rachford gets about this many multiplications on a linear program before the simplex
   * method.
   */
  private static final double PROJECTION_WORK = 3e7;

  private Planner() {}

  public static Plan meeting(MeetingQuestion question) {
    Problem problem = question.problem;
    MeetingStages stages = new MeetingStages(question);
    List<Stage> plan = new ArrayList<>();
    if (question.criterion.exactArithmetic() && prefersSimplex(problem)) {
      plan.addAll(linearProgram(question, stages));
    }
    plan.add(stages.emptySet());
    // Points that are close already leave nothing for another algorithm to do.
    for (Stage stage : algorithms(question, stages)) {
      plan.add(stage.when(() -> question.bounds.hasVerdict() || !question.isClose()));
    }
    plan.addAll(fallbacks(question, stages));
    return question.plan(plan);
  }

  /** An algorithm that the caller named, whose last iterates are reported. */
  public static MeetingQuestion.Method byAlgorithm(
      String name, Function<Problem, Algorithm> start) {
    return named(
        (question, stages) ->
            stages.iterate(name, () -> question.named = start.apply(question.problem)));
  }

  /** Wolfe's method, from each set's minimiser of a direction. */
  public static MeetingQuestion.Method byWolfe(double[] direction) {
    return named(
        (question, stages) -> stages.wolfe(() -> question.problem.oracles().start(direction)));
  }

  private static MeetingQuestion.Method named(
      BiFunction<MeetingQuestion, MeetingStages, Stage> method) {
    return question -> {
      MeetingStages stages = new MeetingStages(question);
      List<Stage> plan =
          new ArrayList<>(List.of(stages.emptySet(), method.apply(question, stages)));
      plan.addAll(fallbacks(question, stages));
      return question.plan(plan);
    };
  }

  private static boolean projectsDirectly(Problem problem, SetDefinition set) {
    return set.projector(0, problem.resources()).isPresent();
  }

  /**
   * A polytope's oracle gives its projection in finitely many steps. A curved set's oracle does
   * not.
   */
  private static boolean projectsFinitely(Problem problem) {
    return problem.all(set -> set.isPolyhedral() || projectsDirectly(problem, set));
  }

  /**
   * Whether the simplex method should settle the verdict first, because some set has no faster way.
   */
  private static boolean prefersSimplex(Problem problem) {
    return problem.all(SetDefinition::isPolyhedral)
        && (!problem.all(set -> projectsDirectly(problem, set))
            || (problem.count() > 2 && !problem.all(SetDefinition::isBounded))
            || (problem.count() == 1 && problem.definition(0).mayBeEmpty()));
  }

  private static boolean suitsWolfe(Problem problem) {
    return problem.oracles().hasAll()
        && (problem.all(SetDefinition::isPolyhedral)
            || (long) problem.dimension() * (problem.count() - 1) <= MANY_COORDINATES);
  }

  private static Stage wolfe(Problem problem, MeetingStages stages) {
    return stages
        .wolfe(problem.oracles()::cheapStart)
        .atMost(
            problem.all(SetDefinition::isPolyhedral)
                ? Long.MAX_VALUE
                : 2000 + 100L * problem.dimension());
  }

  /** Writing out the constraints can be costly, so that waits until the stages are due. */
  private static List<Stage> linearProgram(MeetingQuestion question, MeetingStages stages) {
    Lazy<Optional<LinearProgramProver>> lazy = new Lazy<>();
    Supplier<Optional<LinearProgramProver>> linear =
        () ->
            question.bounds.hasVerdict()
                ? Optional.empty()
                : lazy.get(() -> LinearProgramProver.of(question.problem));
    Supplier<LinearProgramProver> known = () -> linear.get().orElseThrow();
    return List.of(
        stages
            .relaxation(known)
            .when(
                () ->
                    linear
                        .get()
                        .filter(program -> program.constraints().rows().size() >= MANY_ROWS)
                        .isPresent()),
        stages.simplex(known).when(() -> linear.get().isPresent()));
  }

  private static List<Stage> algorithms(MeetingQuestion question, MeetingStages stages) {
    Problem problem = question.problem;
    boolean polyhedral = problem.all(SetDefinition::isPolyhedral);
    boolean direct = problem.all(set -> projectsDirectly(problem, set));
    if (problem.oracles().hasAll()
        && (polyhedral
            ? !direct || problem.dimension() <= FEW_COORDINATES
            : !projectsFinitely(problem))) {
      return List.of(stages.wolfe(problem.oracles()::cheapStart));
    }
    double[] origin = new double[problem.dimension()];
    Stage accelerated =
        stages.iterate(
            "accelerated-projections", () -> new AcceleratedProjections(problem, origin));
    Stage reflections =
        stages.iterate("douglas-rachford", () -> new DouglasRachford(problem, origin));
    if (polyhedral) {
      return List.of(accelerated.atMost(PATIENCE));
    }
    if (question.criterion.kind() == StoppingCriterion.Kind.VERDICT
        && problem.all(set -> !set.isBounded())) {
      return List.of(reflections.atMost(PATIENCE), accelerated.atMost(10 * PATIENCE), reflections);
    }
    return suitsWolfe(problem)
        ? List.of(accelerated.atMost(PATIENCE), wolfe(problem, stages), accelerated)
        : List.of(accelerated);
  }

  /**
   * Slower and surer means, for when the algorithms have brought no proof. On polytopes the last
   * one always ends in a verdict.
   */
  private static List<Stage> fallbacks(MeetingQuestion question, MeetingStages stages) {
    Problem problem = question.problem;
    if (!question.criterion.exactArithmetic()) {
      return List.of();
    }
    BooleanSupplier beforeWolfe = () -> question.wolfe == null;
    Stage wolfe = wolfe(problem, stages).when(() -> question.wolfe == null && suitsWolfe(problem));
    if (!problem.all(SetDefinition::isPolyhedral)) {
      return List.of(stages.interior().when(() -> projectsFinitely(problem)), wolfe);
    }
    List<Stage> plan = new ArrayList<>(List.of(stages.interior().when(beforeWolfe)));
    for (Stage stage : linearProgram(question, stages)) {
      plan.add(stage.when(beforeWolfe));
    }
    plan.addAll(List.of(wolfe, stages.rescaledWolfe(), stages.exactWolfe()));
    return plan;
  }

  /** Dykstra's method would never end on sets that do not meet, so that is settled first. */
  public static Plan nearest(NearestQuestion question) {
    Lazy<DykstraSchedule> dykstra = new Lazy<>();
    return question.plan(
        List.of(
            question.feasibility(),
            Stage.of("dykstra", () -> dykstra.get(() -> new DykstraSchedule(question)))),
        () -> dykstra.ifPresent(DykstraSchedule::salvage));
  }

  /** A valid matrix with room to spare shows that there are any, and spares the general search. */
  public static Plan correlation(NearestQuestion question, CorrelationProblem correlation) {
    CorrelationSchedule schedule = new CorrelationSchedule(question, correlation);
    return question.plan(
        List.of(
            Stage.once("", schedule::tryTarget),
            Stage.once("", schedule::findInterior),
            question.feasibility().when(() -> !schedule.hasInterior()),
            Stage.of("dual-quasi-newton", schedule::start)),
        schedule::salvage);
  }

  /**
   * Douglas-Rachford splitting on a linear or conic program, and a search over levels on anything
   * else.
   */
  public static Plan optimum(OptimumQuestion question) {
    Optional<ConicProgram> conic = question.conicProgram();
    Optional<LinearProgramProver> linear = LinearProgramProver.of(question.problem);
    if (conic.isEmpty()) {
      return levels(question, Planner::meeting, List.of(new OptimumStages(question).singleSets()));
    }
    if (linear.isEmpty()) {
      return primalDual(question, "douglas-rachford", new ConicDouglasRachford(conic.get()));
    }
    OptimumStages stages = new OptimumStages(question);
    Constraints constraints = linear.get().constraints();
    ConicDouglasRachford splitting = new ConicDouglasRachford(conic.get());
    long patience =
        (long)
            (PROJECTION_WORK
                / (10_000 + 20.0 * (constraints.nonZeros() + constraints.variables())));
    return question.plan(
        List.of(
            stages
                .primalDual("douglas-rachford", splitting)
                .atMost(patience)
                .when(() -> !constraints.hasCrossedEnds()),
            stages
                .roundEstimate()
                .when(() -> question.hasConverged() && !question.criterion.exactArithmetic()),
            stages
                .simplex(linear.get(), conic.get().model(), splitting::variables)
                .when(() -> !question.hasConverged() || question.verified.best().isEmpty())));
  }

  /**
   * A primal-dual method for sets that make a conic program, and the method for levels otherwise.
   *
   * @param name that of the primal-dual method
   */
  public static Plan optimumByPrimalDual(
      OptimumQuestion question,
      String name,
      Function<ConicProgram, PrimalDualAlgorithm> start,
      Supplier<MeetingQuestion.Method> forLevels) {
    return question
        .conicProgram()
        .map(conic -> primalDual(question, name, start.apply(conic)))
        .orElseGet(() -> optimumByLevels(question, forLevels.get()));
  }

  /** Every level is decided by this method. */
  public static Plan optimumByLevels(OptimumQuestion question, MeetingQuestion.Method method) {
    return levels(question, method, List.of());
  }

  private static Plan levels(
      OptimumQuestion question, MeetingQuestion.Method method, List<Stage> shortCuts) {
    OptimumStages stages = new OptimumStages(question);
    LevelSearch search = new LevelSearch(question, method);
    BooleanSupplier feasible = question::seemsFeasible;
    List<Stage> plan =
        new ArrayList<>(
            List.of(Stage.once("bisection", search::findStart), stages.ray(10_000).when(feasible)));
    for (Stage stage : shortCuts) {
      plan.add(stage.when(feasible));
    }
    plan.add(Stage.once("", search::narrow).when(feasible));
    plan.add(
        Stage.once("", search::finishExactly)
            .when(
                () ->
                    question.criterion.exactArithmetic()
                        && question.problem.all(SetDefinition::isPolyhedral)));
    plan.add(stages.reference().when(feasible));
    return question.plan(plan);
  }

  /**
   * A program with no optimum never converges, or only seems to. So ever longer runs alternate with
   * a search for a separation or a ray, until that has ruled out both.
   */
  private static Plan primalDual(
      OptimumQuestion question, String name, PrimalDualAlgorithm algorithm) {
    OptimumStages stages = new OptimumStages(question);
    List<Stage> plan = new ArrayList<>();
    for (long most = 2000; most < Long.MAX_VALUE / 8; most *= 8) {
      boolean first = plan.isEmpty();
      BooleanSupplier diagnoses = () -> first || !question.hasConverged();
      plan.add(
          stages.primalDual(name, algorithm).atMost(most).when(() -> !question.hasConverged()));
      plan.add(stages.feasibility(most / 8).when(diagnoses).when(() -> !question.seemsFeasible()));
      plan.add(stages.ray(most / 8).when(diagnoses).when(question::seemsFeasible));
    }
    plan.add(stages.roundEstimate());
    return question.plan(plan);
  }
}
