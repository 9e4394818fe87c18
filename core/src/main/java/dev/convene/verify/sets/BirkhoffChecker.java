package dev.convene.verify.sets;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import dev.convene.verify.SetChecker;
import java.math.BigInteger;
import java.util.stream.IntStream;

/**
 * The doubly stochastic matrices. The evidence for a lower bound is a dual solution of the
 * assignment problem: {@code potentials} of the columns, or {@code multipliers} of row 0, column 0,
 * row 1 and so on.
 */
public record BirkhoffChecker(int order) implements SetChecker, LinearRows {
  @Override
  public int dimension() {
    return order * order;
  }

  @Override
  public int rowCount() {
    return 2 * order;
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    RationalVector matrix = member.point();
    Refutation.unless(Exact.isNonNegative(matrix), "an entry is negative");
    RationalVector transpose = Exact.transpose(matrix, order);
    for (int line = 0; line < order; line++) {
      Refutation.unless(
          Exact.slice(matrix, line * order, order).sum().equals(Rational.ONE),
          "a row does not add up to 1");
      Refutation.unless(
          Exact.slice(transpose, line * order, order).sum().equals(Rational.ONE),
          "a column does not add up to 1");
    }
  }

  @Override
  public void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
    Evidence evidence = bound.evidence();
    Checks.implies(
        evidence.vector(MULTIPLIERS).isPresent()
            ? fromMultipliers(normal, evidence)
            : fromPotentials(normal, evidence),
        bound);
  }

  private Rational fromMultipliers(RationalVector costs, Evidence evidence) {
    RationalVector y = Checks.vector(evidence, MULTIPLIERS, rowCount());
    RationalVector added =
        Exact.over(
            y.denominator(),
            dimension(),
            at -> y.numerator(at / order * 2).add(y.numerator(at % order * 2 + 1)));
    Refutation.unless(Exact.isNonNegative(costs.add(added)), "a reduced cost is negative");
    return y.sum().negate();
  }

  /** Each column pays its potential, and each row then at least its cheapest reduced cost. */
  private Rational fromPotentials(RationalVector costs, Evidence evidence) {
    MissingDualSolution.unlessGiven(evidence, "potentials");
    RationalVector potentials = Checks.vector(evidence, "potentials", order);
    RationalVector reduced =
        costs.subtract(
            Exact.over(
                potentials.denominator(), dimension(), at -> potentials.numerator(at % order)));
    RationalVector cheapest =
        Exact.over(
            reduced.denominator(),
            order,
            row ->
                IntStream.range(row * order, (row + 1) * order)
                    .mapToObj(reduced::numerator)
                    .reduce(BigInteger::min)
                    .orElseThrow());
    return potentials.sum().add(cheapest.sum());
  }
}
