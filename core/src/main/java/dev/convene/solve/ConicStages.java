package dev.convene.solve;

import dev.convene.algorithm.Problem;
import dev.convene.certify.ConicProver;
import dev.convene.certify.ConicSets;
import dev.convene.conic.ConicModel;
import dev.convene.run.control.Lazy;
import java.util.Optional;
import java.util.function.Function;

/**
 * The stages that run the interior-point method for one question. The model is built only when such
 * a stage is reached.
 */
final class ConicStages {
  /**
   * Beyond this many multiplications in an iteration, the dense Newton system takes too long and
   * too much memory.
   */
  static final double MOST_WORK = 1e11;

  private static final int MOST_COORDINATES = 2_000_000;

  private final Problem problem;
  private final Lazy<Optional<ConicSets>> sets = new Lazy<>();
  private Optional<InteriorPointSchedule> running = Optional.empty();

  ConicStages(Problem problem) {
    this.problem = problem;
  }

  Optional<ConicSets> sets() {
    return sets.get(
        () -> problem.dimension() > MOST_COORDINATES ? Optional.empty() : ConicSets.of(problem));
  }

  boolean areComplete() {
    return sets().filter(ConicSets::areComplete).isPresent();
  }

  /** A model, unless the sets have none, or it would be too large. */
  Optional<ConicProver> model(Function<ConicSets, ConicProver> build) {
    try {
      return sets().map(build);
    } catch (ConicModel.TooLarge tooLarge) {
      return Optional.empty();
    }
  }

  /**
   * One run for a goal, which a plan may offer at several points, each with its own bound on the
   * work. It runs once at most.
   */
  final class Solve {
    private final ConicGoal goal;
    private final Lazy<Optional<ConicProver>> model = new Lazy<>();

    private boolean started;

    Solve(ConicGoal goal) {
      this.goal = goal;
    }

    private Optional<ConicProver> model() {
      return model.get(() -> ConicStages.this.model(goal::model));
    }

    boolean hasRun() {
      return started;
    }

    Stage ifWorkIsAtMost(double most) {
      return Stage.of(
              "interior-point",
              () -> {
                started = true;
                running =
                    Optional.of(
                        new InteriorPointSchedule(
                            sets().orElseThrow(), goal, model().orElseThrow()));
                return running.get();
              })
          .when(
              () ->
                  !started
                      && model()
                          .filter(prover -> prover.prepared().workPerIteration() <= most)
                          .isPresent());
    }
  }

  void salvage() {
    running.ifPresent(InteriorPointSchedule::salvage);
  }
}
