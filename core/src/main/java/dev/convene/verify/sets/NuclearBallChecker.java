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
import java.math.BigInteger;

/** The matrices whose singular values add up to at most 1. */
public record NuclearBallChecker(int rows, int columns) implements SetChecker {
  @Override
  public int dimension() {
    return rows * columns;
  }

  /**
   * The evidence writes {@code X = sum left_k right_k^T + E}. The sum's nuclear norm is at most
   * half the squares of its factors, and that of E at most its Frobenius norm times the root of its
   * rank.
   */
  @Override
  public void checkMember(Member member, Resources resources) {
    RationalVector left = Checks.required(member.evidence().vector("left"), "left");
    Refutation.unless(left.size() % rows == 0, "\"left\" does not hold whole vectors");
    RationalVector right = Checks.vector(member.evidence(), "right", left.size() / rows * columns);
    RationalVector rest = member.point().subtract(Exact.outerProducts(left, rows, right, columns));
    Rational room =
        Rational.ONE.subtract(left.dot(left).add(right.dot(right)).multiply(Rational.of(1, 2)));
    Refutation.unless(
        room.signum() >= 0
            && rest.dot(rest)
                    .multiply(Rational.of(Math.min(rows, columns)))
                    .compareTo(room.multiply(room))
                <= 0,
        "the factors do not show a small enough norm");
  }

  /**
   * The least of {@code <C, X>} is minus the largest singular value of C: the least eigenvalue of
   * {@code [0 C; C^T 0]}.
   */
  @Override
  public void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
    Refutation.unless(bound.value().signum() <= 0, "the origin lies below the offset");
    // For a long, thin matrix that block matrix would not fit in memory.
    if (Math.max(rows, columns) / Math.min(rows, columns) >= 16) {
      checkByShortSide(normal, bound.value(), resources);
      return;
    }
    int order = rows + columns;
    RationalVector upperRight =
        Exact.over(
            normal.denominator(),
            Math.multiplyExact(order, order),
            at ->
                at / order < rows && at % order >= rows
                    ? normal.numerator(at / order * columns + at % order - rows)
                    : BigInteger.ZERO);
    RationalVector slack =
        upperRight
            .add(Exact.transpose(upperRight, order))
            .subtract(Exact.identity(order, bound.value()));
    Refutation.unless(Semidefinite.holds(slack, order, resources), "it reaches below the offset");
  }

  /** The squared singular values are the eigenvalues of the smaller of C C^T and C^T C. */
  private void checkByShortSide(RationalVector normal, Rational offset, Resources resources) {
    int order = Math.min(rows, columns);
    RationalVector tall = order == columns ? normal : Exact.transpose(normal, columns);
    RationalVector slack =
        Exact.identity(order, offset.multiply(offset))
            .subtract(Exact.outerProducts(tall, order, tall, order));
    Refutation.unless(Semidefinite.holds(slack, order, resources), "it reaches below the offset");
  }
}
