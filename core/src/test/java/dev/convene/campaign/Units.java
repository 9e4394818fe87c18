package dev.convene.campaign;

import dev.convene.LinearObjective;
import dev.convene.Sets;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.linalg.Vectors;
import dev.convene.set.ConvexSet;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A change of units, {@code x -> scales x + offsets}, applied exactly. */
record Units(double[] scales, double[] offsets) {
  private static double magnitude(Random random) {
    return Math.pow(10, random.nextInt(-9, 13));
  }

  /** One scale for all columns, and offsets that leave a gap of 1e-6 visible in doubles. */
  static Units uniform(Random random, int dimension) {
    double scale = random.nextBoolean() ? 1 : magnitude(random);
    double offset = random.nextBoolean() ? 0 : scale * Math.pow(10, random.nextInt(7));
    return new Units(Vectors.filled(dimension, scale), Vectors.filled(dimension, offset));
  }

  /** Each column has its own scale and its own offset. */
  static Units mixed(Random random, int dimension) {
    return new Units(
        DoubleStream.generate(() -> magnitude(random)).limit(dimension).toArray(),
        DoubleStream.generate(() -> random.nextBoolean() ? 0 : magnitude(random))
            .limit(dimension)
            .toArray());
  }

  ConvexSet of(ConvexSet set) {
    int dimension = scales.length;
    double[][] diagonal = new double[dimension][dimension];
    IntStream.range(0, dimension).forEach(j -> diagonal[j][j] = scales[j]);
    ConvexSet scaled =
        DoubleStream.of(scales).distinct().count() > 1
            ? Sets.image(set, diagonal)
            : scales[0] == 1 ? set : Sets.scale(set, scales[0]);
    return Vectors.largestMagnitude(offsets) == 0 ? scaled : Sets.translate(scaled, offsets);
  }

  RationalVector of(double[] point) {
    return Exact.vector(
            point.length, j -> Rational.exactly(point[j]).multiply(Rational.exactly(scales[j])))
        .add(RationalVector.exactly(offsets));
  }

  /** The objective that takes the same values in the new units. */
  LinearObjective maximize(double[] direction, double constant) {
    RationalVector gradient =
        Exact.vector(
            scales.length, j -> Rational.exactly(direction[j]).divide(Rational.exactly(scales[j])));
    return LinearObjective.maximize(gradient)
        .plus(Rational.exactly(constant).subtract(gradient.dot(RationalVector.exactly(offsets))));
  }
}
