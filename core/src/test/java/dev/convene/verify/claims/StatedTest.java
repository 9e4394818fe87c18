package dev.convene.verify.claims;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StatedTest {

  @Test
  void aNumberAgreesWithinTwoUnitsInTheLastPlace() {
    assertThat(Stated.agrees(1, 1 + 2 * Math.ulp(1.0))).isTrue();
    assertThat(Stated.agrees(1, 1 + 3 * Math.ulp(1.0))).isFalse();
    assertThat(Stated.agrees(Double.NaN, 1)).isFalse();
  }

  @Test
  void infinityAgreesOnlyWithItself() {
    assertThat(Stated.agrees(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY)).isTrue();
    assertThat(Stated.agrees(Double.POSITIVE_INFINITY, 1)).isFalse();
  }

  @Test
  void vectorsAgreeInLengthAndInEveryEntry() {
    assertThat(Stated.agrees(new double[] {1, 2}, new double[] {1, 2})).isTrue();
    assertThat(Stated.agrees(new double[] {1, 2}, new double[] {1, 3})).isFalse();
    assertThat(Stated.agrees(new double[] {1, 2}, new double[] {1})).isFalse();
  }
}
