package dev.convene.algorithm.projection;

import dev.convene.algorithm.Problem;
import dev.convene.algorithm.SeparationCandidate;
import dev.convene.linalg.Vectors;
import java.util.Arrays;

/**
 * Dykstra's method, which converges to the point of the intersection that is nearest to its start.
 * Each set gets back, before it is projected on, what its last projection took away.
 *
 * <p>The iterate can rest outside a set for many cycles while those increments change, so only
 * {@link #fromTarget}, the dual bound, tells when to stop.
 */
public class Dykstra extends ProjectionAlgorithm {
  private final double[] target;

  private double[][] increments;
  private double[] point;
  private SeparationCandidate fromTarget = SeparationCandidate.NONE;

  public Dykstra(Problem problem, double[] target) {
    super(problem, target);
    this.target = target;

    this.increments = new double[problem.count()][target.length];
    this.point = target;
  }

  @Override
  public void advance() {
    double[][] from = new double[increments.length][];
    double[][] nearest = new double[increments.length][];
    double[][] taken = new double[increments.length][];
    for (int set = 0; set < from.length; set++) {
      from[set] = Vectors.plus(set == 0 ? point : nearest[set - 1], increments[set]);
      nearest[set] = problem.projectors().project(set, from[set]);
      taken[set] = Vectors.minus(from[set], nearest[set]);
    }
    record(nearest);
    if (Arrays.deepEquals(taken, increments)) {
      stall();
    }
    increments = taken;
    point = nearest[nearest.length - 1];
    ProjectionNormals contacts = ProjectionNormals.of(problem, from, nearest);
    fromTarget = contacts.from(target);
    afterCycle(contacts);
  }

  /** A search for the nearest point knows that the sets meet, and has nothing to test. */
  void afterCycle(ProjectionNormals normals) {}

  public double[] iterate() {
    return point.clone();
  }

  /**
   * Half-spaces around the sets that keep the target at a distance. Their normals do not cancel.
   */
  public SeparationCandidate fromTarget() {
    return fromTarget;
  }
}
