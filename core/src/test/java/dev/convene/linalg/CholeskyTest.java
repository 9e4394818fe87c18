package dev.convene.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CholeskyTest {
  private static Cholesky ofProduct(double[][] rows) {
    return new Cholesky(Matrices.products(rows, rows), 1e-13, Matrices.dense(rows.length, 1));
  }

  private static Cholesky ofRows(double[][] rows) {
    return Cholesky.ofRows(
        Stream.of(rows).map(double[]::clone).toArray(double[][]::new),
        Matrices.dense(rows.length, 1));
  }

  private static double[] solve(Cholesky factor, double[] right) {
    return factor.backward(factor.forward(right.clone()));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7, 48, 49, 101})
  void bothFactorsGiveTheMatrixAndSolveIt(int order) {
    double[][] rows = Matrices.random(order, 2 * order + 1, order);
    double[][] matrix = Matrices.products(rows, rows);
    double[] solution = Matrices.random(1, order, 0)[0];
    for (Cholesky factor : List.of(ofProduct(rows), ofRows(rows))) {
      double[][] lower = Dense.transpose(factor.upper());
      assertThat(factor.isDefinite()).isTrue();
      Matrices.assertClose(Matrices.products(lower, lower), matrix, 1e-11);
      assertThat(solve(factor, Matrices.times(matrix, solution)))
          .containsExactly(solution, within(1e-11));
    }
  }

  @ParameterizedTest
  @CsvSource({"4, 2", "53, 47", "53, 48", "53, 52"})
  void aDependentRowIsLeftOutOfTheSolution(int order, int dependent) {
    double[][] rows = Matrices.random(order, 2 * order, dependent);
    rows[dependent] = Vectors.minus(rows[0], rows[1]);
    double[] solution = Matrices.random(1, order, 0)[0];
    solution[dependent] = 0;
    double[] right = Matrices.times(Matrices.products(rows, rows), solution);
    assertThat(ofProduct(rows).isDefinite()).isFalse();
    for (Cholesky factor : List.of(ofProduct(rows), ofRows(rows))) {
      assertThat(solve(factor, right)).containsExactly(solution, within(1e-11));
    }
  }

  @Test
  void aZeroRowIsLeftOutToo() {
    double[][] rows = {{0, 0}, {0, 2}};
    for (Cholesky factor : List.of(ofProduct(rows), ofRows(rows))) {
      assertThat(solve(factor, new double[] {1, 8}))
          .containsExactly(new double[] {0, 2}, within(1e-300));
    }
  }

  @Test
  void theLeastPivotIsAShareOfItsDiagonalEntry() {
    assertThat(ofProduct(new double[][] {{1e9, 0}, {4, 3}}).leastPivot())
        .isCloseTo(9.0 / 25, within(1e-15));
    assertThat(new Cholesky(new double[][] {{1, 2}, {2, 1}}, 0, Matrices.dense(2, 1)).isDefinite())
        .isFalse();
  }

  @Test
  void rowsKeepTheDigitsThatTheirProductLoses() {
    double[][] rows = {{1, 0}, {1, 1e-10}};
    assertThat(ofProduct(rows).isDefinite()).isFalse();
    assertThat(ofRows(rows).upper()[1][1]).isCloseTo(1e-10, within(1e-24));
  }
}
