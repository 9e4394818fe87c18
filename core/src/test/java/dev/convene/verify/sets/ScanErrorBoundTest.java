package dev.convene.verify.sets;

import static dev.convene.verify.Facts.v;
import static org.assertj.core.api.Assertions.assertThat;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.linalg.Vectors;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ScanErrorBoundTest {
  private static final double ULP = Math.ulp(1.0);

  /** The terms add up to 16, so the error is (2 + 4) * 16 units. */
  private final ScanErrorBound scan = ScanErrorBound.of(new double[] {2, -3}, j -> j == 0 ? 5 : 2);

  @Test
  void theErrorGrowsWithTheLengthAndTheTerms() {
    assertThat(scan.direction()).containsExactly(2, -3);
    assertThat(scan.error()).isEqualTo(Math.nextUp(96 * ULP));
  }

  @Test
  void limitsLeaveRoomForTheError() {
    assertThat(scan.tieLimit(1)).isEqualTo(1 + 193 * ULP);
    assertThat(scan.doubtLimit(Rational.ONE)).isEqualTo(1 + 97 * ULP);
    assertThat(scan.below(1).doubleValue()).isEqualTo(1 - 192 * ULP);
  }

  @Test
  void underflowHasItsOwnTerm() {
    assertThat(ScanErrorBound.of(new double[] {0, 3}, j -> j == 0 ? 5 : 0).error())
        .isEqualTo(24 * Double.MIN_VALUE);
    assertThat(ScanErrorBound.of(new double[] {0x1p-1000}, j -> 1).error())
        .isEqualTo(5 * 0x1p-1052 + 6 * Double.MIN_VALUE);
  }

  @Test
  void aNormalOfAnyLengthIsScaledSoThatSumsStayFinite() {
    ScanErrorBound scaled = ScanErrorBound.of(v("1024 -512 0"), j -> 1);
    assertThat(scaled.direction()).containsExactly(0.25, -0.125, 0);
    assertThat(scaled.below(1).doubleValue()).isBetween(4096 - 1e-9, Math.nextDown(4096.0));
  }

  @Test
  void theBoundHoldsWhereTermsCancel() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      RationalVector normal = Exact.vector(5, j -> Rational.of(random.nextInt(), 21));
      RationalVector row = Exact.vector(5, j -> Rational.of(random.nextInt(), 10));
      double[] rounded = row.toDoubles();
      ScanErrorBound bound = ScanErrorBound.of(normal, j -> Math.abs(rounded[j]));
      double score = Vectors.dot(bound.direction(), rounded);
      assertThat(bound.below(score)).isLessThan(normal.dot(row));
      assertThat(score).isLessThan(bound.doubtLimit(normal.dot(row)));
    }
  }

  @Test
  void underflowIsIgnoredOnlyFarAboveIt() {
    assertThat(ScanErrorBound.of(new double[] {0x1p-880}, j -> 1).error()).isEqualTo(5 * 0x1p-932);
    assertThat(ScanErrorBound.of(new double[] {0x1p-870}, j -> 1).error())
        .isEqualTo(Math.nextUp(5 * 0x1p-922));
  }
}
