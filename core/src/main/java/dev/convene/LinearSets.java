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

  /** {@code <normal, x> <= offset}. */
  public static ConvexSet halfspace(double[] normal, double offset) {
    return slab(RationalVector.exactly(normal), Interval.of(null, Rational.exactly(offset)))
        .named("halfspace");
  }

  /** {@code <normal, x> = offset}. */
  public static ConvexSet hyperplane(double[] normal, double offset) {
    return slab(RationalVector.exactly(normal), Interval.at(Rational.exactly(offset)))
        .named("hyperplane");
  }

  /**
   * {@code <normal, x>} lies in the range, which also gives half-spaces and hyperplanes exactly.
   */
  public static ConvexSet slab(RationalVector normal, Interval range) {
    return ConvexSet.of(
        "slab",
        new Slabs(
            Require.coordinates(normal, "normal").size(),
            List.of(SparseVector.of(normal)),
            List.of(range)));
  }

  /** The same in doubles. */
  public static ConvexSet slab(double[] normal, double lower, double upper) {
    return slab(RationalVector.exactly(normal), Interval.exactly(lower, upper));
  }

  /** {@code a x = b}. Rows may depend on or contradict each other. */
  public static ConvexSet affine(double[][] a, double[] b) {
    return affine(sparse(a), RationalVector.exactly(b));
  }

  public static ConvexSet affine(List<SparseVector> a, RationalVector b) {
    Require.that(!a.isEmpty(), "a must not be empty");
    return ConvexSet.of("affine", new Affine(a.get(0).size(), a, b));
  }

  /** {@code a x <= b}. */
  public static ConvexSet polyhedron(double[][] a, double[] b) {
    Require.that(a.length > 0, "a must not be empty");
    return polyhedron(
        a,
        b,
        Vectors.filled(a[0].length, Double.NEGATIVE_INFINITY),
        Vectors.filled(a[0].length, Double.POSITIVE_INFINITY));
  }

  /** {@code a x <= b} and {@code lower <= x <= upper}. An infinite bound leaves its side open. */
  public static ConvexSet polyhedron(double[][] a, double[] b, double[] lower, double[] upper) {
    return polyhedron(
        sparse(a),
        Sets.intervals(Vectors.filled(b.length, Double.NEGATIVE_INFINITY), b),
        Sets.intervals(lower, upper));
  }

  /** Each {@code <rows[i], x>} lies in its range, and each coordinate within its bounds. */
  public static ConvexSet polyhedron(
      List<SparseVector> rows, List<Interval> ranges, List<Interval> bounds) {
    return ConvexSet.of("polyhedron", new Polyhedron(new Constraints(rows, ranges, bounds)));
  }

  private static List<SparseVector> sparse(double[][] rows) {
    return Stream.of(rows).map(row -> SparseVector.of(RationalVector.exactly(row))).toList();
  }
}
