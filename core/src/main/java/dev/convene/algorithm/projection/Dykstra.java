package dev.convene.algorithm.projection;

import dev.convene.algorithm.Problem;
import dev.convene.algorithm.SeparationCandidate;
import dev.convene.linalg.Vectors;
import java.util.Arrays;

/**
 * Finds the point of an intersection that is nearest to a target, by Boyle and Dykstra, "A method
 * for finding projections onto the intersection of convex sets in Hilbert spaces". It projects on
 * each set in turn, but first adds back what the last projection on that set took away.
 *
 * <p>The iterate can rest outside a set for many cycles while those increments change, so only
 * {@link #fromTarget}, the dual bound, tells when to stop. If any common point will do, {@link
 * AcceleratedProjections} is usually faster.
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

  /** Called after each cycle. It does nothing here, where the sets are known to meet. */
  void afterCycle(ProjectionNormals normals) {}

  public double[] iterate() {
    return point.clone();
  }

  /**
   * Half-spaces around the sets that bound the target's distance from the intersection. Unlike
   * those of a separation, their normals do not add up to zero.
   */
  public SeparationCandidate fromTarget() {
    return fromTarget;
  }
}
