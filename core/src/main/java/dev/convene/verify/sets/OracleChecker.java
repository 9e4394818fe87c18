package dev.convene.verify.sets;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.algebra.Rounding;
import dev.convene.run.Resources;
import dev.convene.set.ExactLinearOracle;
import dev.convene.set.LinearOracle;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.OracleFault;
import dev.convene.verify.Refutation;
import dev.convene.verify.SetChecker;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A compact set that is known only by a caller's oracle, which is therefore trusted. A member's
 * evidence lists directions, never points, so a certificate cannot bring in a point that the oracle
 * does not return.
 */
public final class OracleChecker implements SetChecker {
  /** Within this many powers of two from 1, products of two doubles keep their precision. */
  private static final int WIDEST_EXPONENT = 400;

  private final int dimension;
  private final UnaryOperator<RationalVector> oracle;

  /** The relative error that the oracle's comparisons may have. */
  private final Rational slack;

  private OracleChecker(int dimension, UnaryOperator<RationalVector> oracle, double slack) {
    this.dimension = dimension;
    this.oracle = oracle;
    this.slack = Rational.exactly(slack);
  }

  public static OracleChecker inDoubles(int dimension, LinearOracle oracle) {
    return new OracleChecker(
        dimension,
        direction ->
            RationalVector.exactly(
                CallerCode.ask(oracle::minimize, CallerCode.recorded(direction), "oracle")),
        CallerCode.SLACK);
  }

  public static OracleChecker exact(int dimension, ExactLinearOracle oracle) {
    return new OracleChecker(dimension, direction -> CallerCode.ask(oracle, direction), 0);
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    List<RationalVector> points =
        Checks.required(member.evidence().parts("answers"), "answers").stream()
            .map(question -> oracle.apply(tamed(Checks.vector(question, "direction", dimension))))
            .toList();
    Checks.convexCombination(
        member.point(), Checks.vector(member.evidence(), "coefficients", points.size()), points);
  }

  /** Where squares overflow or underflow, even a sound oracle may answer with a point outside. */
  private static RationalVector tamed(RationalVector direction) {
    Rational scale = Rounding.normalizer(direction);
    return scale.numerator().max(scale.denominator()).bitLength() > WIDEST_EXPONENT
        ? direction.multiply(scale)
        : direction;
  }

  @Override
  public void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
    // An oracle in doubles would not see an entry that underflows, and no slack covers that.
    double[] direction = Rounding.direction(normal);
    for (int j = 0; j < dimension; j++) {
      Refutation.unless(
          slack.signum() == 0
              || normal.signum(j) == 0
              || Math.getExponent(direction[j]) > -WIDEST_EXPONENT,
          "the entries of the normal differ too much in size for its oracle");
    }
    Checks.implies(least(normal), bound);
  }

  /**
   * The function at the oracle's answer, less the slack. The answer for the opposite direction
   * shows how large the terms were that the oracle compared, and gives away an oracle that
   * maximises.
   */
  public Rational least(RationalVector normal) {
    RationalVector direction = normal.multiply(Rounding.normalizer(normal));
    RationalVector lowest = oracle.apply(direction);
    RationalVector highest = oracle.apply(direction.negate());
    RationalVector sizes =
        Exact.vector(dimension, j -> lowest.get(j).abs().max(highest.get(j).abs()));
    Rational least = normal.dot(lowest).subtract(slack.multiply(Exact.abs(normal).dot(sizes)));
    if (normal.dot(highest).compareTo(least) < 0) {
      throw new OracleFault(
          "its oracle does not minimise: its answer for the opposite direction is lower");
    }
    return least;
  }
}
