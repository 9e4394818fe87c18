package dev.convene.verify.sets;

import dev.convene.set.Evidence;
import dev.convene.verify.Refutation;

/** A lower bound comes without the dual solution that release 0.1.0 did not yet write. */
public final class MissingDualSolution extends Refutation {
  private static final long serialVersionUID = 1;

  private MissingDualSolution(String field) {
    super("the evidence lacks \"" + field + "\"");
  }

  static void unlessGiven(Evidence evidence, String field) {
    if (!evidence.names().contains(field)) {
      throw new MissingDualSolution(field);
    }
  }
}
