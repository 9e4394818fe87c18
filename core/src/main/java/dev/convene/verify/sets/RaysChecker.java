package dev.convene.verify.sets;

import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.run.Resources;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import java.util.List;

/** {@code sum w_i r_i} with {@code w >= 0}. A member's evidence is its {@code coefficients}. */
public record RaysChecker(List<RationalVector> rays, int dimension) implements ConeChecker {
  @Override
  public void checkMember(Member member, Resources resources) {
    RationalVector weights = Checks.vector(member.evidence(), "coefficients", rays.size());
    Refutation.unless(Exact.isNonNegative(weights), "a coefficient is negative");
    Refutation.unless(
        RationalVector.combination(weights, rays).equals(member.point()),
        "the coefficients give another point");
  }

  @Override
  public boolean isInDual(RationalVector normal, Resources resources) {
    return Exact.isNonNegative(Exact.products(rays, normal));
  }
}
