package dev.convene.verify.sets;

import static dev.convene.verify.Facts.accepts;
import static dev.convene.verify.Facts.assertLeast;
import static dev.convene.verify.Facts.bound;
import static dev.convene.verify.Facts.box;
import static dev.convene.verify.Facts.evidence;
import static dev.convene.verify.Facts.member;
import static dev.convene.verify.Facts.range;
import static dev.convene.verify.Facts.refutes;
import static dev.convene.verify.Facts.v;
import static org.assertj.core.api.Assertions.assertThat;

import dev.convene.exact.SparseVector;
import dev.convene.verify.SetChecker;
import java.util.List;
import org.junit.jupiter.api.Test;

class PolyhedronCheckerTest {
  /** {@code 1 <= x + 2 y <= 4} with {@code x >= 0} and {@code 0 <= y <= 3}. */
  private final PolyhedronChecker strip =
      new PolyhedronChecker(
          List.of(SparseVector.of(v("1 2"))),
          List.of(range("1..4")),
          List.of(range("0.."), range("0..3")));

  @Test
  void aMemberMeetsEveryBoundAndRow() {
    accepts(member(strip, "0 2"));
    accepts(member(strip, "1 0"));
    refutes("coordinate 0", member(strip, "-1e-40 1"));
    refutes("coordinate 1", member(strip, "2 -1e-40"));
    refutes("row 0", member(strip, "1e-40 2"));
    refutes("row 0", member(strip, "0.9 0"));
  }

  @Test
  void multipliersShowABound() {
    assertThat(LinearRows.of(strip)).isEqualTo(1);
    assertLeast(strip, "1 2", "1", evidence("multipliers", "-1"));
    assertLeast(strip, "-1 -3", "-7", evidence("multipliers", "1"));
    refutes("side that is open", bound(strip, "-1 0", "-100", evidence("multipliers", "1/2")));
    refutes("lacks \"multipliers\"", bound(strip, "1 2", "0"));
    refutes("has 2 entries, not 1", bound(strip, "1 2", "1", evidence("multipliers", "-1 0")));
  }

  @Test
  void aBoxNeedsNoEvidence() {
    assertLeast(box("1..2", "3..5", ".."), "1 -1 0", "-4");
    refutes("side that is open", bound(box("1..2", ".."), "1 1e-40", "-100"));
  }

  @Test
  void everyBoundHoldsWhereEndsCross() {
    accepts(bound(box("0..1", "1..0"), "0 0", "7"));
    accepts(
        bound(
            new PolyhedronChecker(strip.rows(), List.of(range("4..1")), strip.bounds()),
            "0 0",
            "7"));
    assertLeast(box("1..1"), "0", "0");
  }

  @Test
  void aRayCrossesNoEnd() {
    SetChecker cone =
        Checks.recessionCone(
            new PolyhedronChecker(
                strip.rows(), List.of(range("..4")), List.of(range("5.."), range("..3"))));
    accepts(member(cone, "2 -1"));
    refutes("row 0", member(cone, "3 -1"));
    refutes("coordinate 0", member(cone, "-1 0"));
    refutes("coordinate 1", member(cone, "0 1"));
  }
}
