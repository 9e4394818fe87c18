package dev.convene.algorithm.projection;

import dev.convene.algorithm.Algorithm;
import dev.convene.algorithm.ConvexCombination;
import dev.convene.algorithm.Problem;
import dev.convene.algorithm.SeparationCandidate;
import dev.convene.algorithm.Spread;
import dev.convene.linalg.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;

/**
 * The state that all projection methods share: the last projection on each set, and the best
 * separation that the projections have suggested.
 */
abstract class ProjectionAlgorithm implements Algorithm {
  final Problem problem;
  private final int tolerant;
  private double[][] points;
  private double distance;
  private SeparationCandidate bound = SeparationCandidate.NONE;
  private boolean stalled;

  ProjectionAlgorithm(Problem problem, double[] start) {
    this.problem = problem;
    this.tolerant = problem.byTolerance()[0];
    this.points = projectAll(repeated(start));
    this.distance = Spread.of(points);
  }

  final double[][] repeated(double[] point) {
    return Collections.nCopies(problem.count(), point).toArray(new double[0][]);
  }

  /**
   * Projects on all sets, in parallel if the points are long enough to pay for it. A caller's code
   * stays on the caller's thread.
   */
  final double[][] projectAll(double[][] from) {
    double[][] nearest = new double[from.length][];
    if (problem.dimension() >= 400 && problem.all(definition -> !definition.isTrusted())) {
      problem
          .resources()
          .inParallel(
              from.length, set -> nearest[set] = problem.projectors().project(set, from[set]));
    } else {
      Arrays.setAll(nearest, set -> problem.projectors().project(set, from[set]));
    }
    return nearest;
  }

  final void record(double[][] newPoints) {
    points = newPoints;
    distance = Spread.of(points);
  }

  /** Records that the last iteration changed nothing, so that no later one will. */
  final void stall() {
    stalled = true;
  }

  final void test(ProjectionNormals contacts) {
    bound = contacts.separation(tolerant);
  }

  /**
   * Looks for a separation with extra, plain projections from the current points. This is for
   * methods whose own steps grow without bound on disjoint sets, and so give no usable normals.
   */
  final void testByProjecting() {
    if (problem.count() == 2) {
      double[] first = problem.projectors().project(0, points[1]);
      test(
          ProjectionNormals.of(
              problem,
              new double[][] {points[1], first},
              new double[][] {first, problem.projectors().project(1, first)}));
    } else {
      double[][] from = repeated(Vectors.mean(points));
      test(ProjectionNormals.of(problem, from, projectAll(from)));
    }
  }

  @Override
  public final boolean isStalled() {
    return stalled || distance == 0;
  }

  @Override
  public final double distance() {
    return distance;
  }

  @Override
  public final SeparationCandidate bound() {
    return bound;
  }

  @Override
  public final double[][] points() {
    return points.clone();
  }

  @Override
  public final Optional<ConvexCombination> mixture(int set) {
    return problem.projectors().lastCombination(set);
  }
}
