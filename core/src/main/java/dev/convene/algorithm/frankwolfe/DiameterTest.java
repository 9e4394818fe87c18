package dev.convene.algorithm.frankwolfe;

import dev.convene.algorithm.Problem;
import dev.convene.algorithm.SweepOrder;
import java.util.Optional;

/**
 * Tells from the sets' diameters that they are disjoint, by Corollary 4.3 of Braun, Pokutta and
 * Weismantel, "Alternating Linear Minimization". On two sets that meet, ALM's squared distance
 * after t iterations is at most {@code constant / (t + offset)}. So a larger one shows them to be
 * disjoint.
 */
public record DiameterTest(double constant, int offset) {
  public static DiameterTest agnostic(double first, double second) {
    return new DiameterTest(4 * (1 + 2 * Math.sqrt(2)) * (first * first + second * second), 2);
  }

  public static DiameterTest shortStep(double first, double second) {
    return new DiameterTest(
        16 * ((first + second) * Math.max(first, second) + 2 * (first * first + second * second)),
        4);
  }

  /** Present where the corollary applies. */
  static Optional<DiameterTest> of(Problem problem, FrankWolfeSettings settings) {
    boolean asPublished =
        settings.variant() == Variant.PLAIN
            && !settings.lazy()
            && settings.schedule() == SweepOrder.CYCLIC
            && settings.periods().isEmpty();
    if (problem.count() != 2 || !asPublished || settings.rule() == StepLength.Rule.ADAPTIVE) {
      return Optional.empty();
    }
    double first = problem.definition(0).diameter();
    double second = problem.definition(1).diameter();
    return Optional.of(
        settings.rule() == StepLength.Rule.AGNOSTIC
            ? agnostic(first, second)
            : shortStep(first, second));
  }

  public boolean showsDisjoint(double distance, long iterations) {
    return distance * distance > constant / (iterations + offset);
  }
}
