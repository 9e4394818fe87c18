package dev.convene.algorithm.frankwolfe;

import dev.convene.algorithm.Problem;

/**
 * Minimises the distance between sets by any Frank-Wolfe {@link Variant} on their product. With
 * away steps it is Algorithm 5 of Braun, Pokutta and Weismantel, "Alternating Linear Minimization".
 *
 * <p>All oracles are asked at the same point, so every round of calls is also a test of
 * disjointness. Prefer {@link AlternatingLinearMinimization} where one oracle should be called less
 * often than the others.
 */
public final class ProductFrankWolfe extends SpreadFrankWolfe {
  public ProductFrankWolfe(Problem problem, FrankWolfeSettings settings, double[] startDirection) {
    super(problem, settings, startDirection);
  }

  @Override
  public void advance() {
    double spread = distance();
    long calls = problem.calls()[0];
    sweep();
    if (problem.calls()[0] > calls) {
      testGradient(spread);
    }
  }
}
