package dev.convene.verify.sets;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.run.Resources;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import dev.convene.verify.SetChecker;

/**
 * {@code sum w_i |x|_(i) <= 1}, where weights and magnitudes both descend. It is the polar of the
 * signed permutahedron of the weights, so its normals are checked as that set's members are.
 */
public record OrderedWeightBallChecker(RationalVector weights) implements SetChecker {
  @Override
  public int dimension() {
    return weights.size();
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    Refutation.unless(
        Majorization.largestProduct(Exact.abs(member.point()), weights).compareTo(Rational.ONE)
            <= 0,
        "its norm is too large");
  }

  @Override
  public void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
    Majorization.checkWeak(
        Exact.abs(normal), weights.multiply(bound.value().negate()), "it reaches below the offset");
  }
}
