package dev.convene.solve;

import dev.convene.certificate.Separation;
import dev.convene.certify.ConicProver;
import dev.convene.certify.ConicSets;
import dev.convene.conic.ConicSolution;
import dev.convene.exact.RationalVector;
import dev.convene.verify.Member;
import java.util.List;

/** What a question wants of the interior-point method, and where the evidence goes. */
interface ConicGoal {
  /** The model, for the sets as they are described now. */
  ConicProver model(ConicSets sets);

  boolean isAnswered();

  /** How far a solution is from what the question needs. It is worth rounding at 1 or less. */
  double shortfall(ConicSolution solution);

  /** Offers one member of each set. Returns whether they are members. */
  boolean offer(List<Member> members);

  /**
   * Offers what exact multipliers of the model's optimum show. Returns whether they gave
   * half-spaces around all sets.
   */
  boolean offerBound(ConicProver prover, RationalVector multipliers);

  /** Offers a proof that the model has no solution. */
  void offer(Separation separation);

  /** Whether any solution will do, so that there is no bound to prove. */
  default boolean wantsOnlyMembers() {
    return false;
  }

  /** Whether larger sets could make the solution better. */
  default boolean mayImprove(ConicSolution solution) {
    return true;
  }

  /** Hears of the best solution of a run that has ended without an answer. */
  default void estimate(ConicProver prover, ConicSolution solution) {}

  /** What a listener hears. */
  default Reading reading(ConicSolution solution) {
    return new Reading(
        Math.max(0, Math.min(solution.bound(), solution.value())),
        Math.max(0, solution.value()),
        solution.error());
  }
}
