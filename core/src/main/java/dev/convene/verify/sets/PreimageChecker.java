package dev.convene.verify.sets;

import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import dev.convene.verify.SetChecker;
import java.util.List;
import java.util.Optional;

/**
 * The x for which {@code constant + sum x_i terms[i]} lies in a cone, such as a linear matrix
 * inequality. A lower bound's evidence is a {@code dual} point Z of the dual cone whose products
 * with the terms are the normal. The zero normal needs none.
 */
public record PreimageChecker(SetChecker cone, RationalVector constant, List<SparseVector> terms)
    implements SetChecker {
  @Override
  public int dimension() {
    return terms.size();
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    cone.checkMember(
        new Member(
            constant.add(Exact.sparseCombination(member.point(), terms, constant.size())),
            Evidence.NONE),
        resources);
  }

  @Override
  public void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
    RationalVector dual =
        bound.evidence().vector("dual").isPresent()
            ? Checks.vector(bound.evidence(), "dual", constant.size())
            : RationalVector.zero(constant.size());
    Refutation.unless(
        Exact.sparseProducts(terms, dual).equals(normal), "the dual matrix gives another normal");
    cone.checkLowerBound(dual, new LowerBound(bound.value().add(dual.dot(constant))), resources);
  }

  @Override
  public Optional<SetChecker> recessionCone() {
    return Optional.of(new PreimageChecker(cone, RationalVector.zero(constant.size()), terms));
  }
}
