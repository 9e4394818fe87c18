package dev.convene.solve;

import dev.convene.algorithm.Algorithm;
import dev.convene.algorithm.Problem;
import dev.convene.algorithm.WolfeMinNormPoint;
import dev.convene.algorithm.projection.AcceleratedProjections;
import dev.convene.algorithm.projection.DouglasRachford;
import dev.convene.lp.Constraints;
import dev.convene.spi.SetDefinition;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** What {@code auto} does. docs/methods.md has the reasons. */
final class Planner {
  /** Up to here Wolfe's method beats projections on polytopes, and it ends exactly. */
  private static final int FEW_COORDINATES = 40;

  /** Beyond this its factorisation is too large to try on a curved set. */
  static final int MANY_COORDINATES = 500;

  private static final int PATIENCE = 3000;

  private Planner() {}

  static Stage corrective(Problem problem) {
    return new Stage(
        "corrective",
        unused -> new WolfeMinNormPoint(problem, problem.cheapStart()),
        problem.all(SetDefinition::isPolyhedral)
            ? Long.MAX_VALUE
            : 2000 + 100L * problem.dimension());
  }

  static boolean canCorrect(Problem problem) {
    return problem.hasOracles()
        && (problem.all(SetDefinition::isPolyhedral)
            || (long) problem.dimension() * (problem.count() - 1) <= MANY_COORDINATES);
  }

  private static boolean projectsDirectly(Problem problem, SetDefinition definition) {
    return definition.projector(0, problem.resources()).isPresent();
  }

  /** Whether the simplex method should settle the verdict first: some set has no faster way. */
  static boolean prefersSimplex(Problem problem) {
    return problem.all(SetDefinition::isPolyhedral)
        && (!problem.all(definition -> projectsDirectly(problem, definition))
            || (problem.count() > 2 && !problem.all(SetDefinition::isBounded))
            || (problem.count() == 1 && problem.definition(0).mayBeEmpty()));
  }

  /** On fewer rows the simplex method is quick, whatever its factors fill in. */
  static boolean triesRelaxation(Constraints constraints) {
    return constraints.rows().size() >= 500;
  }

  static List<Stage> stages(Problem problem, StoppingCriterion goal) {
    boolean polyhedral = problem.all(SetDefinition::isPolyhedral);
    boolean direct = problem.all(definition -> projectsDirectly(problem, definition));
    // A polytope's oracle gives its projection in finitely many steps; a curved set's does not.
    boolean finite =
        problem.all(
            definition -> definition.isPolyhedral() || projectsDirectly(problem, definition));
    if (problem.hasOracles()
        && (polyhedral ? !direct || problem.dimension() <= FEW_COORDINATES : !finite)) {
      return List.of(new Stage("corrective", corrective(problem).start()));
    }
    double[] origin = new double[problem.dimension()];
    Function<Problem, Algorithm> accelerated =
        unused -> new AcceleratedProjections(problem, origin);
    Function<Problem, Algorithm> reflections = unused -> new DouglasRachford(problem, origin);
    if (polyhedral) {
      return List.of(new Stage("accelerated-projections", accelerated, PATIENCE));
    }
    if (goal.kind() == StoppingCriterion.Kind.VERDICT
        && problem.all(definition -> !definition.isBounded())) {
      return List.of(
          new Stage("douglas-rachford", reflections, PATIENCE),
          new Stage("accelerated-projections", accelerated, 10 * PATIENCE),
          new Stage("douglas-rachford", reflections));
    }
    List<Stage> stages = new ArrayList<>();
    if (canCorrect(problem)) {
      stages.add(new Stage("accelerated-projections", accelerated, PATIENCE));
      stages.add(corrective(problem));
    }
    stages.add(new Stage("accelerated-projections", accelerated));
    return stages;
  }
}
