package dev.convene.verify.sets;

import static dev.convene.verify.Facts.accepts;
import static dev.convene.verify.Facts.assertLeast;
import static dev.convene.verify.Facts.bound;
import static dev.convene.verify.Facts.evidence;
import static dev.convene.verify.Facts.member;
import static dev.convene.verify.Facts.refutes;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SimplexCheckerTest {
  private final SimplexChecker flat = new SimplexChecker(2, Total.EXACTLY);
  private final SimplexChecker solid = new SimplexChecker(2, Total.AT_MOST);

  @Test
  void aMemberHasTheSumAndNoNegativeCoordinate() {
    accepts(member(flat, "0 1"));
    accepts(member(solid, "1/3 2/3"));
    accepts(member(solid, "0 0"));
    refutes("negative", member(flat, "-1 2"));
    refutes("another sum", member(flat, "1/3 1/3"));
    refutes("another sum", member(flat, "1 1e-40"));
    refutes("another sum", member(solid, "1 1e-40"));
  }

  @Test
  void theLowestVertexIsTheBound() {
    assertLeast(flat, "3 2", "2");
    assertLeast(solid, "3 2", "0");
    assertLeast(solid, "3 -2", "-2");
  }

  @Test
  void aGivenMultiplierMustShowTheBound() {
    assertThat(LinearRows.of(flat)).isEqualTo(1);
    assertLeast(flat, "3 2", "1", evidence("multipliers", "-1"));
    refutes("a vertex", bound(flat, "3 2", "1", evidence("multipliers", "-3")));
  }
}
