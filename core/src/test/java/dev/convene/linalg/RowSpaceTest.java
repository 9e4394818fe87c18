package dev.convene.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowSpaceTest {
  private static SparseMatrix sparse(double[][] rows) {
    int[] all = IntStream.range(0, rows[0].length).toArray();
    return new SparseMatrix(
        all.length, Stream.of(rows).map(row -> all).toArray(int[][]::new), rows);
  }

  /** The start differs from a solution by a combination of the rows, so that one is the nearest. */
  @ParameterizedTest
  @CsvSource({"0, 0", "0, 100", "6, 0", "6, 12", "40, 100"})
  void dependentAndBadlyScaledRowsGiveTheSameProjection(int dependent, int digits) {
    double[][] basis = Matrices.random(5, 11, 1);
    double[] nearest = Matrices.random(1, 11, 2)[0];
    double[] start = Vectors.plus(nearest, Vectors.minus(basis[0], basis[3]));
    Random random = new Random(3);
    double[][] rows = new double[5 + dependent][];
    for (int i = 0; i < rows.length; i++) {
      double[] row =
          i < 5 ? basis[i] : Matrices.times(Dense.transpose(basis), random.doubles(5).toArray());
      rows[i] = Vectors.scaled(row, Math.pow(10, random.nextInt(2 * digits + 1) - digits));
    }
    SparseMatrix matrix = sparse(rows);
    RowSpace.Projection found = new RowSpace(matrix).project(start, matrix.times(nearest));
    assertThat(found.point()).containsExactly(nearest, within(1e-12));
    assertThat(found.residual()).isLessThan(1e-13);
    assertThat(Vectors.plus(start, matrix.transposeTimes(found.multipliers())))
        .containsExactly(nearest, within(1e-12));
  }

  @Test
  void aZeroRowAsksNothing() {
    RowSpace space = new RowSpace(sparse(new double[][] {{0, 0}, {1, 1}}));
    assertThat(space.project(new double[] {3, 1}, new double[] {0, 2}).point())
        .containsExactly(new double[] {2, 0}, within(1e-14));
  }

  @Test
  void inconsistentEquationsLeaveAResidual() {
    RowSpace space = new RowSpace(sparse(new double[][] {{1, 1}, {2, 2}}));
    assertThat(space.project(new double[2], new double[] {1, 4}).residual()).isGreaterThan(0.1);
  }
}
