package dev.convene.algorithm.projection;

import dev.convene.algorithm.Problem;

/** {@link Dykstra} on sets that may not meet, with a test for a separation after each cycle. */
public final class SeparatingDykstra extends Dykstra {
  public SeparatingDykstra(Problem problem, double[] target) {
    super(problem, target);
  }

  @Override
  void afterCycle(ProjectionNormals normals) {
    if (problem.count() == 2) {
      testByProjecting();
    } else {
      test(normals);
    }
  }
}
