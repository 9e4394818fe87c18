package dev.convene.verify;

import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import java.util.Optional;

/**
 * Checks the two facts that every claim about a set rests on: that a point is a member, and that a
 * linear function has a lower bound. Whatever a checker accepts counts as proved.
 *
 * <p>So keep it short, use exact arithmetic, and share no code with the set's oracles. Where a fact
 * is hard to check unaided, ask for evidence such as a dual solution. The evidence may be forged or
 * malformed. A checker is immutable, and many threads may use it at once.
 */
public interface SetChecker {
  /** {@return the number of coordinates} Every point and normal that is checked has this many. */
  int dimension();

  /**
   * Checks that a point lies in the set.
   *
   * @param member the point, with the evidence from the set's prover
   * @param resources the run's limits and threads
   * @throws Refutation unless that is shown
   */
  void checkMember(Member member, Resources resources);

  /**
   * Checks that {@code <normal, x>} is at least the bound for every {@code x} in the set. A
   * positive bound for the zero normal shows that the set is empty.
   *
   * @param normal the linear function
   * @param bound the bound, with the evidence from the set's prover
   * @param resources the run's limits and threads
   * @throws Refutation unless that is shown
   */
  void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources);

  /**
   * {@return a checker whose members are directions in which the set goes on for ever} Without one,
   * only the zero direction is accepted.
   */
  default Optional<SetChecker> recessionCone() {
    return Optional.empty();
  }
}
