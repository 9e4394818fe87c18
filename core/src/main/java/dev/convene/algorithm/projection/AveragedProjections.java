package dev.convene.algorithm.projection;

import dev.convene.algorithm.Problem;
import dev.convene.linalg.Vectors;
import java.util.Arrays;

/**
 * Seeks a common point by projecting one point on all the sets, in parallel, and moving to the
 * mean. See Bauschke and Borwein, "On projection algorithms for solving convex feasibility
 * problems". On one thread, {@link AlternatingProjections} usually needs less work.
 */
public final class AveragedProjections extends ProjectionAlgorithm {
  private final double relaxation;
  private double[] point;

  public AveragedProjections(Problem problem, double[] start, double relaxation) {
    super(problem, start);
    this.relaxation = relaxation;
    this.point = start;
  }

  @Override
  public void advance() {
    double[][] from = repeated(point);
    double[][] nearest = projectAll(from);
    point = Vectors.plusScaled(point, relaxation, Vectors.minus(Vectors.mean(nearest), point));
    record(nearest);
    if (Arrays.equals(point, from[0])) {
      stall();
    }
    test(ProjectionNormals.of(problem, from, nearest));
  }
}
