package dev.convene.exact.algebra;

import static dev.convene.verify.Facts.RESOURCES;
import static dev.convene.verify.Facts.r;
import static dev.convene.verify.Facts.v;
import static org.assertj.core.api.Assertions.assertThat;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The answers are known from Sylvester's law of inertia, since each matrix is B^T D B. */
class SemidefiniteTest {
  /**
   * D is the identity but for one entry. B is a dominant diagonal with noise, times a dense
   * triangle that spreads the weak direction over all coordinates. Both are regular.
   */
  private static RationalVector congruent(int order, Rational last, int unitBits, Random random) {
    long[][] basis = new long[order][order];
    for (int k = 0; k < order; k++) {
      basis[k] = random.longs(order, -9, 10).toArray();
      basis[k][k] = 10L * order + random.nextInt(30 * order);
      for (int j = 0; j < order - 1; j++) {
        basis[k][order - 1] += basis[k][j];
      }
    }
    int weak = order - 1;
    int[] units = random.ints(order, 0, unitBits + 1).toArray();
    return Exact.vector(
        order * order,
        cell -> {
          int i = cell / order;
          int j = cell % order;
          long strong =
              IntStream.range(0, order)
                  .filter(k -> k != weak)
                  .mapToLong(k -> basis[k][i] * basis[k][j])
                  .sum();
          return last.multiply(Rational.of(basis[weak][i] * basis[weak][j]))
              .add(Rational.of(strong))
              .multiply(Rational.exactly(Math.scalb(1.0, units[i] + units[j])));
        });
  }

  private static void assertAnswer(
      RationalVector matrix, int order, boolean expected, String what) {
    assertThat(Semidefinite.holds(matrix, order, RESOURCES)).as(what).isEqualTo(expected);
    assertThat(Semidefinite.surelyHolds(matrix, order, RESOURCES)).as(what).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "6, 0", "7, 0", "7, 200", "12, 30"})
  void theSignOfATinyEigenvalueDecides(int order, int unitBits) {
    Random random = new Random(order + unitBits);
    for (int digits = 10; digits <= 40; digits++) {
      for (String sign : List.of("1", "0", "-1")) {
        String last = sign + "e-" + digits;
        assertAnswer(congruent(order, r(last), unitBits, random), order, !sign.equals("-1"), last);
      }
    }
  }

  /** Here the rounding of the fixed-point factor is as large as the eigenvalue, or larger. */
  @Test
  void roundingInFixedPointHidesNoNegativeEigenvalue() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      int order = 7 + trial % 3;
      Rational last = Rational.exactly(-Math.scalb(1.0, -85 - trial % 40));
      assertThat(Semidefinite.holds(congruent(order, last, 1, random), order, RESOURCES))
          .as("trial %d", trial)
          .isFalse();
    }
  }

  @Test
  void theQuickTestErrsOnlyByRejecting() {
    Random random = new Random(2);
    RationalVector barely = congruent(41, r("1e-20"), 0, random);
    assertThat(Semidefinite.holds(barely, 41, RESOURCES)).isTrue();
    assertThat(Semidefinite.surelyHolds(congruent(41, r("1e-6"), 0, random), 41, RESOURCES))
        .isTrue();
    assertAnswer(congruent(41, r("-1e-20"), 0, random), 41, false, "indefinite");
  }

  /** Its least eigenvalue falls by a factor of about 30 with each order, to 1e-40 at order 28. */
  @ParameterizedTest
  @ValueSource(ints = {8, 14, 19, 20, 21, 28})
  void aHilbertMatrixLosesDefinitenessWithItsLastPivot(int order) {
    // The last pivot is 1 / ((2 m + 1) binomial(2 m, m)^2), where m is the order less one.
    Rational pivot = Rational.of(1, 2 * order - 1);
    for (int k = 1; k < order; k++) {
      Rational factor = Rational.of(k, order - 1 + k);
      pivot = pivot.multiply(factor).multiply(factor);
    }
    for (String share : List.of("0", "0.999999", "1", "1.000001")) {
      Rational lost = pivot.multiply(r(share));
      RationalVector matrix =
          Exact.vector(
              order * order,
              cell ->
                  Rational.of(1, cell / order + cell % order + 1)
                      .subtract(cell == order * order - 1 ? lost : Rational.ZERO));
      assertAnswer(matrix, order, !share.equals("1.000001"), share);
    }
  }

  @Test
  void zerosAndAsymmetryAreSeenExactly() {
    assertAnswer(v("0 0 0 0"), 2, true, "zero");
    assertAnswer(v("0 1e-99 1e-99 1"), 2, false, "beside a zero on the diagonal");
    assertAnswer(v("1 1e-99 0 1"), 2, false, "not symmetric");
    assertAnswer(v("1 1 1  1 1 1  1 1 2"), 3, true, "a zero pivot");
    assertAnswer(v("1 1 0  1 1 1e-30  0 1e-30 1"), 3, false, "beside a zero pivot");
    assertAnswer(v("1e-200 1e200 1e200 1e-200"), 2, false, "beyond the range of doubles");
  }
}
