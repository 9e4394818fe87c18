package dev.convene.algorithm.frankwolfe;

import dev.convene.algorithm.Problem;
import java.util.Optional;

/**
 * Alternating linear minimisation: Algorithm 3 of Braun, Pokutta and Weismantel.
 *
 * <p>Its oracles see different gradients, so a test of disjointness costs extra calls. It is made
 * whenever the iterations have grown by a quarter, and always once the diameters show the sets to
 * be disjoint, since that alone is no certificate.
 */
public final class AlternatingLinearMinimization extends SpreadFrankWolfe {
  private final Optional<DiameterTest> diameters;
  private long nextTest = 1;

  public AlternatingLinearMinimization(
      Problem problem, FrankWolfeSettings settings, double[] startDirection) {
    super(problem, settings, startDirection);
    this.diameters = DiameterTest.of(problem, settings);
  }

  @Override
  public void advance() {
    sweep();
    long done = descent.sweeps();
    if (done >= nextTest
        || (bound().distance() <= 0
            && diameters.isPresent()
            && diameters.get().showsDisjoint(distance(), done))) {
      nextTest = done + done / 4 + 1;
      descent.measureGap();
      testGradient(distance());
    }
  }
}
