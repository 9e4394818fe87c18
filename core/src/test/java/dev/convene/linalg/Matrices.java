package dev.convene.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import dev.convene.run.control.RunResources;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded matrices, and their products by the definition. */
final class Matrices {
  private Matrices() {}

  static Dense dense(int order, int threads) {
    return new Dense(order, RunResources.unlimited(0, threads));
  }

  static double[][] random(int rows, int columns, long seed) {
    Random random = new Random(seed);
    return Stream.generate(() -> random.doubles(columns, -1, 1).toArray())
        .limit(rows)
        .toArray(double[][]::new);
  }

  static double[] times(double[][] matrix, double[] vector) {
    return Stream.of(matrix).mapToDouble(row -> Vectors.dot(row, vector)).toArray();
  }

  /** The products of each row of {@code a} with each row of {@code b}. */
  static double[][] products(double[][] a, double[][] b) {
    return Stream.of(a).map(row -> times(b, row)).toArray(double[][]::new);
  }

  static void assertClose(double[][] actual, double[][] expected, double error) {
    assertThat(actual).hasSameDimensionsAs(expected);
    assertThat(Vectors.distance(Vectors.concatenate(actual), Vectors.concatenate(expected)))
        .isLessThan(error);
  }
}
