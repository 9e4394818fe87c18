package dev.convene.campaign;

import dev.convene.LinearSets;
import dev.convene.MatrixSets;
import dev.convene.Sets;
import dev.convene.linalg.Vectors;
import dev.convene.set.ConvexSet;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Curved sets, polytopes and their combinations, each of a size near 1. */
record RandomBodies(Random random) {
  Body any(int dimension) {
    return switch (random.nextInt(10)) {
      case 0 -> sum(plain(dimension), plain(dimension));
      case 1 -> hullOfSets(plain(dimension), plain(dimension));
      case 2 -> image(plain(dimension));
      case 3 -> product(plain(dimension / 2), plain(dimension - dimension / 2));
      default -> plain(dimension);
    };
  }

  private Body plain(int dimension) {
    return switch (random.nextInt(dimension > 8 ? 6 : 7)) {
      case 0 -> ball(dimension, 2);
      case 1 -> ball(dimension, random.nextBoolean() ? 3 : 1.5);
      case 2 -> ellipsoid(dimension);
      case 3 -> box(dimension);
      case 4 -> hull(dimension);
      case 5 -> capsule(dimension);
      default -> ballAsLmi(dimension);
    };
  }

  double[] gaussian(int dimension) {
    return DoubleStream.generate(random::nextGaussian).limit(dimension).toArray();
  }

  static double[] plus(double[] first, double factor, double[] second) {
    return IntStream.range(0, first.length)
        .mapToDouble(j -> first[j] + factor * second[j])
        .toArray();
  }

  private static double[] times(double[][] matrix, double[] vector) {
    return Stream.of(matrix).mapToDouble(row -> Vectors.dot(row, vector)).toArray();
  }

  private static double[] transposeTimes(double[][] matrix, double[] vector) {
    double[] sum = new double[matrix[0].length];
    for (int i = 0; i < matrix.length; i++) {
      sum = plus(sum, vector[i], matrix[i]);
    }
    return sum;
  }

  private double[][] wellConditioned(int order) {
    double[][] matrix = new double[order][];
    for (int i = 0; i < order; i++) {
      matrix[i] = Vectors.map(gaussian(order), x -> 0.3 * x / Math.sqrt(order));
      matrix[i][i] = 1;
    }
    return matrix;
  }

  private Body ball(int dimension, double norm) {
    double[] center = gaussian(dimension);
    double radius = 0.5 + random.nextDouble();
    double dual = norm / (norm - 1);
    return new Body(
        norm == 2 ? "ball" : "p-ball",
        Sets.ball(center, radius, norm),
        center,
        direction -> {
          double[] powers =
              Vectors.map(direction, x -> Math.signum(x) * Math.pow(Math.abs(x), dual - 1));
          return plus(center, radius / Math.pow(Vectors.dot(powers, direction), 1 / norm), powers);
        });
  }

  private Body ellipsoid(int dimension) {
    double[] center = gaussian(dimension);
    double[][] axes = wellConditioned(dimension);
    return new Body(
        "ellipsoid",
        Sets.ellipsoid(center, axes),
        center,
        direction -> plus(center, 1, transposeTimes(axes, Vectors.unit(times(axes, direction)))));
  }

  private Body box(int dimension) {
    double[] center = gaussian(dimension);
    return new Body(
        "box",
        Sets.cube(center, 0.5),
        center,
        direction -> plus(center, 0.5, Vectors.map(direction, Math::signum)));
  }

  private static double[] best(double[] direction, double[]... points) {
    return Stream.of(points)
        .max(Comparator.comparingDouble(point -> Vectors.dot(point, direction)))
        .orElseThrow();
  }

  private Body hull(int dimension) {
    double[][] points =
        Stream.generate(() -> gaussian(dimension))
            .limit(3L * dimension + 2)
            .toArray(double[][]::new);
    return new Body(
        "hull", Sets.hull(points), Vectors.mean(points), direction -> best(direction, points));
  }

  private Body capsule(int dimension) {
    double[][] ends = {gaussian(dimension), gaussian(dimension)};
    return new Body(
        "capsule",
        Sets.sum(Sets.hull(ends), Sets.ball(new double[dimension], 0.5)),
        Vectors.mean(ends),
        direction -> plus(best(direction, ends), 0.5, Vectors.unit(direction)));
  }

  /** The unit ball is where the identity, bordered by x, is semidefinite. */
  private Body ballAsLmi(int dimension) {
    double[][] identity = new double[dimension + 1][dimension + 1];
    double[][][] borders = new double[dimension][dimension + 1][dimension + 1];
    identity[dimension][dimension] = 1;
    for (int j = 0; j < dimension; j++) {
      identity[j][j] = 1;
      borders[j][j][dimension] = 1;
      borders[j][dimension][j] = 1;
    }
    return new Body("lmi", MatrixSets.lmi(identity, borders), new double[dimension], Vectors::unit);
  }

  private static Body sum(Body first, Body second) {
    return new Body(
        "sum",
        Sets.sum(first.set(), second.set()),
        plus(first.center(), 1, second.center()),
        direction ->
            plus(first.furthest().apply(direction), 1, second.furthest().apply(direction)));
  }

  /** An empty part adds nothing. */
  private Body hullOfSets(Body first, Body second) {
    double[] normal = gaussian(first.center().length);
    ConvexSet empty =
        LinearSets.polyhedron(
            new double[][] {normal, Vectors.map(normal, x -> -x)}, new double[] {-1, -1});
    if (!first.set().isBounded() || !second.set().isBounded()) {
      return first;
    }
    return new Body(
        "hull-of-sets",
        random.nextBoolean()
            ? Sets.hullOfSets(first.set(), second.set())
            : Sets.hullOfSets(first.set(), empty, second.set()),
        first.center(),
        direction ->
            best(direction, first.furthest().apply(direction), second.furthest().apply(direction)));
  }

  private Body image(Body body) {
    double[][] matrix = wellConditioned(body.center().length);
    return new Body(
        "image",
        Sets.image(body.set(), matrix),
        times(matrix, body.center()),
        direction -> times(matrix, body.furthest().apply(transposeTimes(matrix, direction))));
  }

  private static double[] join(double[] first, double[] second) {
    return DoubleStream.concat(DoubleStream.of(first), DoubleStream.of(second)).toArray();
  }

  private static Body product(Body first, Body second) {
    int split = first.center().length;
    return new Body(
        "product",
        Sets.product(first.set(), second.set()),
        join(first.center(), second.center()),
        direction ->
            join(
                first.furthest().apply(Arrays.copyOf(direction, split)),
                second.furthest().apply(Arrays.copyOfRange(direction, split, direction.length))));
  }
}
