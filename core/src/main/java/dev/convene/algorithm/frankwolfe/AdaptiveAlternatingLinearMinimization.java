package dev.convene.algorithm.frankwolfe;

import dev.convene.algorithm.Problem;
import dev.convene.spi.Atom;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * {@link AlternatingLinearMinimization} that can also prove that polytopes meet: Algorithm 4 of
 * Braun, Pokutta and Weismantel, "Alternating Linear Minimization". When the iteration count is a
 * power of two it tests for a separation, and failing that asks the prover to solve the linear
 * program (4.11) over the vertices seen.
 */
public final class AdaptiveAlternatingLinearMinimization extends SpreadFrankWolfe {
  private final List<Set<Atom>> seen = new ArrayList<>();

  public AdaptiveAlternatingLinearMinimization(
      Problem problem, FrankWolfeSettings settings, double[] startDirection) {
    super(problem, settings, startDirection);
    for (int set = 0; set < problem.count(); set++) {
      seen.add(new LinkedHashSet<>(super.atoms(set)));
    }
  }

  /** The paper counts iterations from 0. */
  private boolean isDue() {
    return Long.bitCount(frankWolfe.sweeps() - 1) == 1;
  }

  @Override
  public void advance() {
    sweep();
    if (isDue()) {
      frankWolfe.measureGap();
      testGradient(distance());
    }
  }

  @Override
  public boolean asksForCommonPoint() {
    return isDue() && bound().distance() <= 0;
  }

  /**
   * All atoms seen. A step of full length drops earlier atoms from the active set, so the starting
   * atoms are kept separately.
   */
  @Override
  public List<Atom> atoms(int set) {
    return Stream.concat(seen.get(set).stream(), super.atoms(set).stream()).distinct().toList();
  }
}
