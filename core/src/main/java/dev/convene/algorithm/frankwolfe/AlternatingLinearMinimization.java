package dev.convene.algorithm.frankwolfe;

import dev.convene.algorithm.Problem;
import java.util.Optional;

/**
 * Brings points of the sets together by one Frank-Wolfe step in each set in turn: Algorithm 3 of
 * Braun, Pokutta and Weismantel, "Alternating Linear Minimization". Steps are cheap but converge
 * slowly, so prefer {@link dev.convene.algorithm.WolfeMinNormPoint} for a narrow gap or many
 * digits.
 *
 * <p>The oracles are asked at different points, so a test of disjointness costs extra calls. It is
 * made whenever the iterations have grown by a quarter. Once the {@link DiameterTest} shows the
 * sets to be disjoint it is made every time, since that test gives no certificate.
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
    long done = frankWolfe.sweeps();
    if (done >= nextTest
        || (bound().distance() <= 0
            && diameters.isPresent()
            && diameters.get().showsDisjoint(distance(), done))) {
      nextTest = done + done / 4 + 1;
      frankWolfe.measureGap();
      testGradient(distance());
    }
  }
}
