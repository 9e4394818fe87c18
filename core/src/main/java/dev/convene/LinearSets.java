package dev.convene;

import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.linalg.Vectors;
import dev.convene.lp.Constraints;
import dev.convene.set.ConvexSet;
import dev.convene.sets.Require;
import dev.convene.sets.linear.Affine;
import dev.convene.sets.linear.Polyhedron;
import dev.convene.sets.linear.Slabs;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes sets from linear constraints. They may be unbounded or empty. The rules of {@link Sets}
 * apply.
 */
public final class LinearSets {
  private LinearSets() {}

  /**
   * {@return the points with {@code <normal, x> <= offset}}
   *
   * @param normal the coefficients of the constraint
   * @param offset its right-hand side
   */
  public static ConvexSet halfspace(double[] normal, double offset) {
    return slab(RationalVector.exactly(normal), Interval.of(null, Rational.exactly(offset)))
        .named("halfspace");
  }

  /**
   * {@return the points with {@code <normal, x> = offset}}
   *
   * @param normal the coefficients of the constraint
   * @param offset its right-hand side
   */
  public static ConvexSet hyperplane(double[] normal, double offset) {
    return slab(RationalVector.exactly(normal), Interval.at(Rational.exactly(offset)))
        .named("hyperplane");
  }

  /**
   * {@return the points at which {@code <normal, x>} lies in a range} This also gives half-spaces
   * and hyperplanes.
   *
   * @param normal the coefficients of the constraint
   * @param range the values that are allowed
   */
  public static ConvexSet slab(RationalVector normal, Interval range) {
    return ConvexSet.of(
        "slab",
        new Slabs(
            Require.coordinates(normal, "normal").size(),
            List.of(SparseVector.of(normal)),
            List.of(range)));
  }

  /**
   * {@return the points at which {@code <normal, x>} lies in a range} This also gives half-spaces
   * and hyperplanes.
   *
   * @param normal the coefficients of the constraint
   * @param lower the least value, or negative infinity
   * @param upper the greatest value, or positive infinity
   */
  public static ConvexSet slab(double[] normal, double lower, double upper) {
    return slab(RationalVector.exactly(normal), Interval.exactly(lower, upper));
  }

  /**
   * {@return the solutions of {@code a x = b}} Rows may depend on or contradict each other.
   *
   * @param a the rows of the matrix, at least one
   * @param b the right-hand side of each row
   */
  public static ConvexSet affine(double[][] a, double[] b) {
    return affine(sparse(a), RationalVector.exactly(b));
  }

  /**
   * {@return the solutions of {@code a x = b}} Rows may depend on or contradict each other.
   *
   * @param a the rows of the matrix, at least one
   * @param b the right-hand side of each row
   */
  public static ConvexSet affine(List<SparseVector> a, RationalVector b) {
    Require.that(!a.isEmpty(), "a must not be empty");
    return ConvexSet.of("affine", new Affine(a.get(0).size(), a, b));
  }

  /**
   * {@return the points with {@code a x <= b}}
   *
   * @param a the rows of the matrix, at least one
   * @param b the right-hand side of each row
   */
  public static ConvexSet polyhedron(double[][] a, double[] b) {
    Require.that(a.length > 0, "a must not be empty");
    return polyhedron(
        a,
        b,
        Vectors.filled(a[0].length, Double.NEGATIVE_INFINITY),
        Vectors.filled(a[0].length, Double.POSITIVE_INFINITY));
  }

  /**
   * {@return the points with {@code a x <= b} and {@code lower <= x <= upper}}
   *
   * @param a the rows of the matrix, at least one
   * @param b the right-hand side of each row
   * @param lower the least value of each coordinate, or negative infinity
   * @param upper the greatest value of each coordinate, or positive infinity
   */
  public static ConvexSet polyhedron(double[][] a, double[] b, double[] lower, double[] upper) {
    return polyhedron(
        sparse(a),
        Sets.intervals(Vectors.filled(b.length, Double.NEGATIVE_INFINITY), b),
        Sets.intervals(lower, upper));
  }

  /**
   * {@return the points at which each {@code <rows[i], x>} and each coordinate lies in its range}
   *
   * @param rows the coefficients of each constraint
   * @param ranges one for each row
   * @param bounds one for each coordinate
   */
  public static ConvexSet polyhedron(
      List<SparseVector> rows, List<Interval> ranges, List<Interval> bounds) {
    return ConvexSet.of("polyhedron", new Polyhedron(new Constraints(rows, ranges, bounds)));
  }

  private static List<SparseVector> sparse(double[][] rows) {
    return Stream.of(rows).map(row -> SparseVector.of(RationalVector.exactly(row))).toList();
  }
}
