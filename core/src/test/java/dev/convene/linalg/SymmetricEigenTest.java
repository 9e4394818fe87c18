package dev.convene.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.convene.run.control.RunResources;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SymmetricEigenTest {
  /** The diagonal matrix of these values, after a reflection in a random plane. */
  private static double[][] withValues(double[] values) {
    int order = values.length;
    double[] unit = Vectors.unit(Matrices.random(1, order, order)[0]);
    double[][] mirror = new double[order][];
    for (int i = 0; i < order; i++) {
      mirror[i] = Vectors.scaled(unit, -2 * unit[i]);
      mirror[i][i]++;
    }
    return compose(mirror, values);
  }

  private static double[][] compose(double[][] vectors, double[] values) {
    return Matrices.products(
        Stream.of(vectors).map(row -> Vectors.times(row, values)).toArray(double[][]::new),
        vectors);
  }

  private static void assertDecomposes(double[] values) {
    int order = values.length;
    SymmetricEigen eigen = new SymmetricEigen(withValues(values), Matrices.dense(order, 2));
    assertThat(DoubleStream.of(eigen.values()).sorted().toArray())
        .containsExactly(DoubleStream.of(values).sorted().toArray(), within(1e-13));
    Matrices.assertClose(compose(eigen.vectors(), eigen.values()), withValues(values), 1e-12);
    double[] ones = Vectors.filled(order, 1);
    Matrices.assertClose(compose(eigen.vectors(), ones), withValues(ones), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 17, 33, 65, 81})
  void plantedValuesComeBackWithOrthonormalVectors(int order) {
    assertDecomposes(Matrices.random(1, order, 1)[0]);
  }

  @Test
  void valuesMayRepeatVanishOrSpanManyMagnitudes() {
    assertDecomposes(new double[5]);
    assertDecomposes(IntStream.range(0, 35).mapToDouble(k -> k % 3 - 1).toArray());
    assertDecomposes(IntStream.range(0, 21).mapToDouble(k -> Math.pow(-0.01, k)).toArray());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 48, 49, 75})
  void theLeastValueIsFoundByEitherMethod(int order) {
    double[] values = Matrices.random(1, order, 2)[0];
    values[order / 2] = -1.5;
    assertThat(SymmetricEigen.least(withValues(values), RunResources.unlimited(0)))
        .isCloseTo(-1.5, within(1e-9));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, -0.5})
  void lanczosKeepsANonPositiveValueWhenItBreaksDown(double value) {
    double[][] matrix = new double[50][50];
    IntStream.range(0, 50).forEach(i -> matrix[i][i] = value);
    assertThat(SymmetricEigen.least(matrix, RunResources.unlimited(0)))
        .isCloseTo(value, within(1e-9));
  }
}
