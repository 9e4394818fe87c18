package dev.convene.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DenseTest {
  private final Dense scalar = Matrices.dense(1, 1);
  private final Dense vector = Matrices.dense(100, 1);

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "2, 3, 5", "3, 7, 17", "5, 129, 31", "7, 2, 33", "49, 131, 67"})
  void bothKernelsMatchTheDefinition(int rows, int inner, int columns) {
    double[][] a = Matrices.random(rows, inner, 1);
    double[][] b = Matrices.random(columns, inner, 2);
    for (Dense dense : List.of(scalar, vector)) {
      Matrices.assertClose(dense.product(a, Dense.transpose(b)), Matrices.products(a, b), 1e-12);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 17, 49, 101})
  void aSymmetricProductIsExactlySymmetric(int order) {
    double[][] a = Matrices.random(order, 43, order);
    for (Dense dense : List.of(scalar, vector)) {
      double[][] product = dense.symmetricProduct(a, Dense.transpose(a));
      Matrices.assertClose(product, Matrices.products(a, a), 1e-12);
      assertThat(Arrays.deepEquals(product, Dense.transpose(product))).isTrue();
    }
  }

  @Test
  void threadsDoNotChangeAProduct() {
    double[][] a = Matrices.random(99, 99, 3);
    assertThat(Arrays.deepEquals(Matrices.dense(99, 2).product(a, a), vector.product(a, a)))
        .isTrue();
  }

  @Test
  void anOuterProductGoesToTheUpperTriangle() {
    double[][] matrix = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    Dense.addOuter(matrix, 2, new int[] {0, 2}, new double[] {3, -1});
    assertThat(matrix).isDeepEqualTo(new double[][] {{19, 0, -6}, {0, 1, 0}, {0, 0, 3}});
  }
}
