package dev.convene.algorithm.projection;

import dev.convene.algorithm.Problem;
import dev.convene.linalg.Vectors;

/**
 * Seeks a common point by reflecting in two sets in turn and averaging: the Douglas-Rachford
 * method, as in Lions and Mercier, "Splitting algorithms for the sum of two nonlinear operators".
 * {@link Halpern} anchors and restarts it. More than two sets become two: their product, and the
 * points whose parts are all equal.
 *
 * <p>On disjoint sets each step tends to the gap between them, so the iterate drifts away for ever.
 * Once that shows, each restart brings it back to the sets. For the nearest common point, use
 * {@link Dykstra}.
 */
public final class DouglasRachford extends ProjectionAlgorithm {
  private static final int TEST_PERIOD = 4;

  private final Halpern halpern;
  private double[] governing;
  private long steps;

  public DouglasRachford(Problem problem, double[] start) {
    super(problem, start);
    this.governing = problem.count() == 2 ? start : Vectors.concatenate(repeated(start));
    this.halpern = new Halpern(governing);
  }

  @Override
  public void advance() {
    int count = problem.count();
    double[] first =
        count == 2
            ? problem.projectors().project(0, governing)
            : Vectors.concatenate(repeated(Vectors.mean(Vectors.split(governing, count))));
    double[] reflected = Vectors.plus(first, Vectors.minus(first, governing));
    double[][] nearest =
        count == 2
            ? new double[][] {first, problem.projectors().project(1, reflected)}
            : projectAll(Vectors.split(reflected, count));
    double[] displacement =
        Vectors.minus(count == 2 ? nearest[1] : Vectors.concatenate(nearest), first);
    record(nearest);
    if (halpern.isRestartDue(Vectors.norm(displacement))) {
      governing =
          halpern.restartAt(bound().distance() > 0 ? first : Vectors.plus(governing, displacement));
    } else {
      governing = halpern.next(governing, displacement);
    }
    if (steps++ % TEST_PERIOD == 0) {
      testByProjecting();
    }
  }
}
