package dev.convene;

import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.set.ConvexSet;
import dev.convene.set.ExactLinearOracle;
import dev.convene.set.LinearOracle;
import dev.convene.set.Projection;
import dev.convene.sets.Require;
import dev.convene.sets.basic.Box;
import dev.convene.sets.basic.EuclideanBall;
import dev.convene.sets.basic.OrderedWeightBall;
import dev.convene.sets.basic.Permutahedron;
import dev.convene.sets.basic.Point;
import dev.convene.sets.basic.PowerBall;
import dev.convene.sets.basic.SecondOrderCone;
import dev.convene.sets.basic.Simplex;
import dev.convene.sets.combined.Ellipsoid;
import dev.convene.sets.combined.Homothety;
import dev.convene.sets.combined.HullOfSets;
import dev.convene.sets.combined.Image;
import dev.convene.sets.combined.Product;
import dev.convene.sets.combined.Sum;
import dev.convene.sets.hull.Hull;
import dev.convene.sets.hull.Rays;
import dev.convene.sets.user.UserOracle;
import dev.convene.sets.user.UserPolytope;
import dev.convene.sets.user.UserProjection;
import dev.convene.spi.SetDefinition;
import dev.convene.table.PointTable;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Makes convex sets; {@link LinearSets}, {@link MatrixSets} and {@link GraphSets} make more.
 *
 * <p>A {@code double} means its exact binary value; pass a {@link RationalVector} where {@code 0.1}
 * has to mean one tenth. Arguments are copied unless a method says otherwise, and one that
 * describes no set is an {@link IllegalArgumentException}. Coordinates lie between -1e300 and
 * 1e300.
 */
public final class Sets {
  private Sets() {}

  /** A single point. */
  public static ConvexSet point(double... at) {
    return point(RationalVector.exactly(at));
  }

  public static ConvexSet point(RationalVector at) {
    return ConvexSet.of("point", new Point(at));
  }

  /** The convex hull of the rows. */
  public static ConvexSet hull(double[][] points) {
    return hull(PointTable.copy(points));
  }

  public static ConvexSet hull(List<RationalVector> points) {
    return hull(PointTable.exact(points));
  }

  /** The hull of the points, plus every non-negative combination of the rays. */
  public static ConvexSet hull(List<RationalVector> points, List<RationalVector> rays) {
    ConvexSet hull = hull(points);
    return rays.isEmpty()
        ? hull
        : ConvexSet.of(
            "hull", Sum.of(List.of(hull.definition(), new Rays(rays, hull.dimension()))));
  }

  /** The same in doubles. */
  public static ConvexSet hull(double[][] points, double[][] rays) {
    return hull(rows(points), rows(rays));
  }

  private static ConvexSet hull(PointTable table) {
    return ConvexSet.of("hull", new Hull(table));
  }

  /**
   * The convex hull of the rows, without a copy. They must not change while the set is in use, or
   * its certificates prove nothing.
   */
  public static ConvexSet hullView(double[][] points) {
    return hull(PointTable.view(points));
  }

  /**
   * As {@link #hullView(double[][])}, for points that follow each other in one array. The fastest
   * form.
   */
  public static ConvexSet hullView(double[] coordinates, int dimension) {
    return hull(PointTable.view(coordinates, dimension));
  }

  /** {@code lower <= x <= upper}. An infinite bound leaves its side open. */
  public static ConvexSet box(double[] lower, double[] upper) {
    return box(intervals(lower, upper));
  }

  public static ConvexSet box(List<Interval> sides) {
    return ConvexSet.of("box", new Box(sides));
  }

  /** {@code x >= 0} whose coordinates add up to 1. */
  public static ConvexSet simplex(int dimension) {
    return simplex(dimension, Rational.ONE);
  }

  public static ConvexSet simplex(int dimension, Rational sum) {
    return sized(Simplex.of(dimension), sum, "sum", "simplex");
  }

  /** The same in doubles. */
  public static ConvexSet simplex(int dimension, double sum) {
    return simplex(dimension, Rational.exactly(sum));
  }

  /** {@code x >= 0} whose coordinates add up to at most {@code sum}. */
  public static ConvexSet solidSimplex(int dimension, Rational sum) {
    return sized(Simplex.solid(dimension), sum, "sum", "simplex");
  }

  /** The same in doubles. */
  public static ConvexSet solidSimplex(int dimension, double sum) {
    return solidSimplex(dimension, Rational.exactly(sum));
  }

  /** The Euclidean ball. */
  public static ConvexSet ball(double[] center, double radius) {
    return ball(RationalVector.exactly(center), Rational.exactly(radius), Rational.of(2));
  }

  /** {@code sum |x_j - center_j|^norm <= radius^norm}, for a norm of at least 1. */
  public static ConvexSet ball(RationalVector center, Rational radius, Rational norm) {
    Require.that(norm.compareTo(Rational.ONE) >= 0, "norm must be at least 1, but is " + norm);
    int dimension = Require.coordinates(center, "center").size();
    SetDefinition unit =
        norm.equals(Rational.ONE)
            ? Permutahedron.sparse(dimension, 1)
            : norm.equals(Rational.of(2))
                ? new EuclideanBall(dimension)
                : new PowerBall(dimension, norm);
    return placed(unit, center, radius, "ball");
  }

  /** The same in doubles. The norm may be infinite. */
  public static ConvexSet ball(double[] center, double radius, double norm) {
    return norm == Double.POSITIVE_INFINITY
        ? cube(center, radius)
        : ball(RationalVector.exactly(center), Rational.exactly(radius), Rational.exactly(norm));
  }

  /** The ball of the infinity norm: {@code |x_j - center_j| <= radius} for every j. */
  public static ConvexSet cube(RationalVector center, Rational radius) {
    Require.coordinates(center, "center");
    Require.nonNegative(radius, "radius");
    return box(IntStream.range(0, center.size())
            .mapToObj(j -> Interval.of(center.get(j).subtract(radius), center.get(j).add(radius)))
            .toList())
        .named("ball");
  }

  /** The same in doubles. */
  public static ConvexSet cube(double[] center, double radius) {
    return cube(RationalVector.exactly(center), Rational.exactly(radius));
  }

  /**
   * {@code center + sum t_i axes[i]} with {@code |t| <= 1}. The axes may be fewer than the
   * coordinates.
   */
  public static ConvexSet ellipsoid(RationalVector center, List<RationalVector> axes) {
    List<RationalVector> spanning = spanning(center, axes, "axes");
    return ConvexSet.of("ellipsoid", new Ellipsoid(center, spanning));
  }

  /** The same in doubles. */
  public static ConvexSet ellipsoid(double[] center, double[][] axes) {
    return ellipsoid(RationalVector.exactly(center), rows(axes));
  }

  /** {@code center + sum t_i generators[i]} with each {@code t_i} between -1 and 1. */
  public static ConvexSet zonotope(RationalVector center, List<RationalVector> generators) {
    List<RationalVector> spanning = spanning(center, generators, "generators");
    return ConvexSet.of(
        "zonotope",
        new Image(
            new Box(Collections.nCopies(spanning.size(), Interval.exactly(-1, 1))),
            center,
            spanning));
  }

  /** The same in doubles. */
  public static ConvexSet zonotope(double[] center, double[][] generators) {
    return zonotope(RationalVector.exactly(center), rows(generators));
  }

  /** No rows at all span what one zero row does. */
  private static List<RationalVector> spanning(
      RationalVector center, List<RationalVector> rows, String name) {
    int dimension = Require.coordinates(center, "center").size();
    return rows.isEmpty()
        ? List.of(RationalVector.zero(dimension))
        : Require.rows(rows, dimension, name);
  }

  /**
   * The hull of the points with at most {@code k} non-zero coordinates, none larger than the
   * radius.
   */
  public static ConvexSet sparsePolytope(int dimension, int k, Rational radius) {
    return sized(Permutahedron.sparse(dimension, k), radius, "radius", "k-sparse");
  }

  /** The same in doubles. */
  public static ConvexSet sparsePolytope(int dimension, int k, double radius) {
    return sparsePolytope(dimension, k, Rational.exactly(radius));
  }

  /** The points whose {@code k} largest magnitudes add up to at most the radius. */
  public static ConvexSet kNormBall(int dimension, int k, Rational radius) {
    Require.between(k, 1, Require.dimension(dimension), "k");
    return orderedWeightBall(
            Exact.vector(dimension, j -> j < k ? Rational.ONE : Rational.ZERO), radius)
        .named("k-norm-ball");
  }

  /** The same in doubles. */
  public static ConvexSet kNormBall(int dimension, int k, double radius) {
    return kNormBall(dimension, k, Rational.exactly(radius));
  }

  /**
   * {@code sum weights[i] |x|_(i) <= radius}, where both the weights and the magnitudes descend.
   */
  public static ConvexSet orderedWeightBall(RationalVector weights, Rational radius) {
    return sized(new OrderedWeightBall(weights), radius, "radius", "ordered-weight-ball");
  }

  /** The same in doubles. */
  public static ConvexSet orderedWeightBall(double[] weights, double radius) {
    return orderedWeightBall(RationalVector.exactly(weights), Rational.exactly(radius));
  }

  /** The hull of all orderings of the values. */
  public static ConvexSet permutahedron(RationalVector values) {
    return ConvexSet.of("permutahedron", Permutahedron.of(values));
  }

  /** The same in doubles. */
  public static ConvexSet permutahedron(double... values) {
    return permutahedron(RationalVector.exactly(values));
  }

  /** {@code |x| <= t}, where {@code t} is the last coordinate and {@code x} the others. */
  public static ConvexSet secondOrderCone(int dimension) {
    return ConvexSet.of("second-order-cone", new SecondOrderCone(dimension));
  }

  /** {@code x + by} for {@code x} in the set. */
  public static ConvexSet translate(ConvexSet set, RationalVector by) {
    Require.size(Require.coordinates(by, "by").size(), set.dimension(), "by");
    return ConvexSet.of(set.name(), Homothety.of(set.definition(), Rational.ONE, by));
  }

  /** The same in doubles. */
  public static ConvexSet translate(ConvexSet set, double... by) {
    return translate(set, RationalVector.exactly(by));
  }

  /**
   * {@code factor x} for {@code x} in the set. Unlike a general image, it keeps the set's
   * projection.
   */
  public static ConvexSet scale(ConvexSet set, Rational factor) {
    SetDefinition definition = set.definition();
    Require.coordinates(RationalVector.of(factor), "factor");

    return ConvexSet.of(set.name(), Homothety.scaled(definition, factor));
  }

  /** The same in doubles. */
  public static ConvexSet scale(ConvexSet set, double factor) {
    return scale(set, Rational.exactly(factor));
  }

  /** {@code matrix x} for {@code x} in the set. The matrix is given by its rows. */
  public static ConvexSet image(ConvexSet set, List<RationalVector> matrix) {
    Require.that(!matrix.isEmpty(), "matrix must not be empty");
    RationalVector transpose =
        Exact.transpose(
            Exact.concatenate(Require.rows(matrix, set.dimension(), "matrix")), set.dimension());
    List<RationalVector> columns =
        IntStream.range(0, set.dimension())
            .mapToObj(j -> Exact.slice(transpose, j * matrix.size(), matrix.size()))
            .toList();
    return ConvexSet.of(
        "image", new Image(set.definition(), RationalVector.zero(matrix.size()), columns));
  }

  /** The same in doubles. */
  public static ConvexSet image(ConvexSet set, double[][] matrix) {
    return image(set, rows(matrix));
  }

  /** The Minkowski sum: every sum of one point from each set. */
  public static ConvexSet sum(List<ConvexSet> sets) {
    return ConvexSet.of("sum", Sum.of(definitions(sets)));
  }

  /** The same without a list. */
  public static ConvexSet sum(ConvexSet... sets) {
    return sum(List.of(sets));
  }

  /** The Cartesian product: one point from each set, end to end. */
  public static ConvexSet product(List<ConvexSet> sets) {
    return ConvexSet.of("product", new Product(definitions(sets)));
  }

  /** The same without a list. */
  public static ConvexSet product(ConvexSet... sets) {
    return product(List.of(sets));
  }

  /** The convex hull of the union of bounded sets. One that is empty adds nothing. */
  public static ConvexSet hullOfSets(List<ConvexSet> sets) {
    return ConvexSet.of("hull-of-sets", new HullOfSets(definitions(sets)));
  }

  /** The same without a list. */
  public static ConvexSet hullOfSets(ConvexSet... sets) {
    return hullOfSets(List.of(sets));
  }

  /** A compact convex set of your own. Its answers are taken on trust, and results say so. */
  public static ConvexSet oracle(int dimension, LinearOracle oracle) {
    return ConvexSet.of("oracle", new UserOracle(dimension, oracle));
  }

  /**
   * A polytope of your own, which gets exact answers even where sets touch. It is taken on trust
   * too.
   */
  public static ConvexSet exactOracle(int dimension, ExactLinearOracle oracle) {
    return ConvexSet.of("oracle", new UserPolytope(dimension, oracle));
  }

  /**
   * A closed convex set of your own, taken on trust.
   *
   * @param diameter at least the set's diameter, or infinity. A separation needs a finite one from
   *     at least one such set, unless some other set is bounded.
   */
  public static ConvexSet projection(int dimension, double diameter, Projection projection) {
    return ConvexSet.of("projection", new UserProjection(dimension, diameter, projection));
  }

  private static List<SetDefinition> definitions(List<ConvexSet> sets) {
    return sets.stream().map(ConvexSet::definition).toList();
  }

  static List<Interval> intervals(double[] lower, double[] upper) {
    Require.size(upper.length, lower.length, "upper");
    return IntStream.range(0, lower.length)
        .mapToObj(j -> Interval.exactly(lower[j], upper[j]))
        .toList();
  }

  static List<RationalVector> rows(double[][] rows) {
    return Stream.of(rows).map(RationalVector::exactly).toList();
  }

  static ConvexSet sized(SetDefinition unit, Rational size, String argument, String name) {
    return ConvexSet.of(
        name,
        size.equals(Rational.ONE)
            ? unit
            : Homothety.scaled(unit, Require.nonNegative(size, argument)));
  }

  static ConvexSet placed(SetDefinition unit, RationalVector center, Rational radius, String name) {
    return ConvexSet.of(name, Homothety.of(unit, Require.nonNegative(radius, "radius"), center));
  }
}
