package dev.convene.verify.claims;

import dev.convene.certificate.CommonPoint;
import dev.convene.certificate.HalfSpaces;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.algebra.Rounding;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A given point, and the bounds on its distance from an intersection. It is held in rows, so that a
 * large matrix is worked on a row at a time. An entry counts in the squared distance with the
 * weights of its row and its column.
 */
public final class Target {
  private final IntFunction<RationalVector> rows;
  private final RationalVector rowWeights;
  private final RationalVector columnWeights;

  private Target(
      IntFunction<RationalVector> rows, RationalVector rowWeights, RationalVector columnWeights) {
    this.rows = rows;
    this.rowWeights = rowWeights;
    this.columnWeights = columnWeights;
  }

  public static Target point(RationalVector point) {
    return new Target(
        row -> point, RationalVector.of(Rational.ONE), Exact.constant(point.size(), Rational.ONE));
  }

  /** A square matrix, with one positive weight for each row and the column of the same number. */
  public static Target matrix(IntFunction<RationalVector> rows, RationalVector weights) {
    return new Target(rows, weights, weights);
  }

  public int dimension() {
    return rowWeights.size() * columnWeights.size();
  }

  public RationalVector toVector() {
    return Exact.concatenate(IntStream.range(0, rowWeights.size()).mapToObj(rows).toList());
  }

  /** The weight of each entry, rounded. */
  public double[] weights() {
    return DoubleStream.of(rowWeights.toDoubles())
        .flatMap(row -> DoubleStream.of(columnWeights.toDoubles()).map(column -> row * column))
        .toArray();
  }

  public double[] toDoubles() {
    return IntStream.range(0, rowWeights.size())
        .mapToObj(rows)
        .flatMapToDouble(row -> DoubleStream.of(row.toDoubles()))
        .toArray();
  }

  private RationalVector row(RationalVector whole, int row) {
    return Exact.slice(whole, row * columnWeights.size(), columnWeights.size());
  }

  /** Checks a common point, and returns its distance, rounded up. */
  public double distanceAbove(CommonPoint common, Verifier verifier) {
    verifier.requireDimension(dimension(), "the given point");
    verifier.check(common);
    return Rounding.sqrtUp(
        rowWeights.dot(
            Exact.vector(
                rowWeights.size(),
                row ->
                    squares(row(common.point(), row).subtract(rows.apply(row)), columnWeights))));
  }

  /**
   * Checks half-spaces, and returns the distance to the half-space {@code <N, x> >= b} that they
   * add up to, rounded down. That is {@code b - <N, target>} over the length of N in the inverse
   * weights.
   */
  public double distanceBelow(HalfSpaces halfSpaces, Verifier verifier) {
    verifier.requireDimension(dimension(), "the given point");
    verifier.checkHalfSpaces(halfSpaces);
    RationalVector inverses = inversesAbove(columnWeights);
    Rational gap = Exact.total(halfSpaces.offsets());
    Rational[] lengths = new Rational[rowWeights.size()];
    for (int index = 0; index < lengths.length; index++) {
      int row = index;
      RationalVector normal =
          halfSpaces.normals().stream()
              .map(whole -> row(whole, row))
              .reduce(RationalVector::add)
              .orElseThrow();
      gap = gap.subtract(normal.dot(rows.apply(row)));
      lengths[row] = squares(normal, inverses);
    }
    Rational length = inversesAbove(rowWeights).dot(RationalVector.of(lengths));
    return gap.signum() > 0 && length.signum() > 0
        ? Rounding.sqrtDown(gap.multiply(gap).divide(length))
        : 0;
  }

  private static Rational squares(RationalVector vector, RationalVector weights) {
    return Exact.times(vector, weights).dot(vector);
  }

  /** Rounded, since the exact inverses would have a very long common denominator. */
  private static RationalVector inversesAbove(RationalVector weights) {
    return RationalVector.exactly(
        IntStream.range(0, weights.size())
            .mapToDouble(j -> Rounding.up(Rational.ONE.divide(weights.get(j))))
            .toArray());
  }
}
