package dev.convene.algorithm.frankwolfe;

import dev.convene.algorithm.Problem;

/**
 * Any variant on the product of the sets; with away steps, Algorithm 5 of Braun, Pokutta and
 * Weismantel. All oracles see one gradient, so every call of them is a test of disjointness too.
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
