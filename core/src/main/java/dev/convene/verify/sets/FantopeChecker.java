package dev.convene.verify.sets;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.algebra.Semidefinite;
import dev.convene.run.Resources;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import dev.convene.verify.SetChecker;

/**
 * The symmetric matrices with eigenvalues between 0 and 1 that add up to the rank, or to at most
 * that. At rank 1 this is the spectrahedron.
 *
 * <p>The evidence for a lower bound is a dual solution, the columns of a {@code factor} F: if
 * {@code C + F F^T - t I} is semidefinite, then {@code <C, X>} is at least {@code rank * t -
 * |F|^2}. At rank 1 no F is needed.
 */
public record FantopeChecker(int order, int rank, Total trace) implements SetChecker {
  @Override
  public int dimension() {
    return order * order;
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    RationalVector matrix = member.point();
    trace.check(Exact.trace(matrix, order), Rational.of(rank), "it has another trace");
    Refutation.unless(
        Semidefinite.holds(matrix, order, resources), "it is not symmetric and semidefinite");
    // At rank 1 the trace bounds every eigenvalue.
    Refutation.unless(
        rank == 1
            || Semidefinite.holds(
                Exact.identity(order, Rational.ONE).subtract(matrix), order, resources),
        "an eigenvalue is too large");
  }

  @Override
  public void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
    RationalVector factor = bound.evidence().vector("factor").orElse(RationalVector.zero(0));
    Refutation.unless(factor.size() % order == 0, "\"factor\" does not hold whole vectors");
    Rational shift = bound.value().add(factor.dot(factor)).divide(Rational.of(rank));
    Refutation.unless(
        trace == Total.EXACTLY || shift.signum() <= 0, "the origin lies below the offset");
    RationalVector slack =
        Exact.symmetricPart(normal, order)
            .add(Exact.outerProducts(factor, order, factor, order))
            .subtract(Exact.identity(order, shift));
    Refutation.unless(Semidefinite.holds(slack, order, resources), "it may reach below the offset");
  }
}
