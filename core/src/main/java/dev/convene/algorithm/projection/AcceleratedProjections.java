package dev.convene.algorithm.projection;

import dev.convene.algorithm.Problem;
import dev.convene.linalg.Vectors;
import java.util.Arrays;

/**
 * Finds the closest points of sets by alternating projections with Nesterov's momentum. The
 * momentum is reset whenever it points uphill, as in O'Donoghue and Candes, "Adaptive restart for
 * accelerated gradient schemes". For two sets this minimises the squared distance to the first over
 * the second; more sets are averaged.
 *
 * <p>It suits large sets with fast projections. For the common point nearest to a given one, use
 * {@link Dykstra}.
 */
public final class AcceleratedProjections extends ProjectionAlgorithm {
  private double[] point;
  private double[] ahead;
  private long run;

  public AcceleratedProjections(Problem problem, double[] start) {
    super(problem, start);
    this.point = problem.count() == 2 ? points()[1] : Vectors.mean(points());
    this.ahead = point;
  }

  @Override
  public void advance() {
    double[][] from = repeated(ahead);
    double[][] nearest;
    if (from.length == 2) {
      from[1] = problem.projectors().project(0, ahead);
      nearest = new double[][] {from[1], problem.projectors().project(1, from[1])};
    } else {
      nearest = projectAll(from);
    }
    double[] next = from.length == 2 ? nearest[1] : Vectors.mean(nearest);
    double[] moved = Vectors.minus(next, point);
    record(nearest);
    if (Arrays.equals(next, ahead) && Arrays.equals(next, point)) {
      stall();
    }
    run = Vectors.dot(Vectors.unit(Vectors.minus(ahead, next)), moved) > 0 ? 0 : run + 1;
    point = next;
    ahead = Vectors.plusScaled(next, Math.max(0, run - 1.0) / (run + 2), moved);
    test(ProjectionNormals.of(problem, from, nearest));
  }
}
