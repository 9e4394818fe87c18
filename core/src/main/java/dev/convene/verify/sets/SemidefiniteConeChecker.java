package dev.convene.verify.sets;

import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.algebra.Semidefinite;
import dev.convene.run.Resources;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * Symmetric positive semidefinite blocks, one after another. A matrix is in the dual cone if its
 * symmetric part is semidefinite.
 *
 * @param orders the order of each block
 */
public record SemidefiniteConeChecker(List<Integer> orders, int dimension) implements ConeChecker {
  @Override
  public void checkMember(Member member, Resources resources) {
    Refutation.unless(
        everyBlock(member.point(), (block, order) -> Semidefinite.holds(block, order, resources)),
        "it is outside the cone");
  }

  @Override
  public boolean isInDual(RationalVector normal, Resources resources) {
    return everyBlock(
        normal,
        (block, order) -> Semidefinite.holds(Exact.symmetricPart(block, order), order, resources));
  }

  private boolean everyBlock(RationalVector blocks, BiPredicate<RationalVector, Integer> test) {
    int offset = 0;
    for (int order : orders) {
      if (!test.test(Exact.slice(blocks, offset, order * order), order)) {
        return false;
      }
      offset += order * order;
    }
    return true;
  }
}
