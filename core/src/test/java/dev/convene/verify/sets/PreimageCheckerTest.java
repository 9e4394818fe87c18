package dev.convene.verify.sets;

import static dev.convene.verify.Facts.accepts;
import static dev.convene.verify.Facts.assertLeast;
import static dev.convene.verify.Facts.bound;
import static dev.convene.verify.Facts.evidence;
import static dev.convene.verify.Facts.member;
import static dev.convene.verify.Facts.refutes;
import static dev.convene.verify.Facts.v;
import static dev.convene.verify.Facts.vs;

import dev.convene.exact.SparseVector;
import dev.convene.verify.SetChecker;
import java.util.List;
import org.junit.jupiter.api.Test;

class PreimageCheckerTest {
  /** {@code [x 1; 1 y]} is semidefinite, so both are positive and {@code x y >= 1}. */
  private final SetChecker hyperbola = lmi("0 1 1 0", "1 0 0 0, 0 0 0 1");

  private static SetChecker lmi(String constant, String terms) {
    return new PreimageChecker(
        new SemidefiniteConeChecker(List.of(2), 4),
        v(constant),
        vs(terms).stream().map(SparseVector::of).toList());
  }

  @Test
  void aMemberMakesTheMatrixSemidefinite() {
    accepts(member(hyperbola, "3 1/3"));
    refutes("outside", member(hyperbola, "3 0.333333333333333333333333"));
    refutes("outside", member(hyperbola, "-1 -1"));
  }

  @Test
  void theDualMatrixGivesTheBound() {
    assertLeast(hyperbola, "1 4", "4", evidence("dual", "1 -2 -2 4"));
    assertLeast(hyperbola, "1 4", "-4", evidence("dual", "1 2 2 4"));
  }

  @Test
  void theDualMatrixMustGiveTheNormal() {
    refutes("another normal", bound(hyperbola, "1 1", "4", evidence("dual", "1 -2 -2 4")));
    refutes("has 3 entries", bound(hyperbola, "1 4", "4", evidence("dual", "1 -2 4")));
  }

  @Test
  void theDualMatrixMustBeSemidefinite() {
    refutes("dual cone", bound(hyperbola, "1 4", "4.2", evidence("dual", "1 -2.1 -2.1 4")));
  }

  @Test
  void onlyTheSymmetricPartOfTheDualMatrixCounts() {
    assertLeast(hyperbola, "1 4", "4", evidence("dual", "1 -4 0 4"));
    refutes("dual cone", bound(hyperbola, "1 4", "5", evidence("dual", "1 -5 0 4")));
  }

  @Test
  void onlyTheZeroNormalNeedsNoEvidence() {
    assertLeast(hyperbola, "0 0", "0");
    refutes("another normal", bound(hyperbola, "1 0", "0"));
  }

  @Test
  void termsMayHaveDifferentDenominators() {
    SetChecker scaled = lmi("0 1/5 1/5 0", "1/2 0 0 0, 0 0 0 1/3");
    accepts(member(scaled, "2/5 3/5"));
    refutes("outside", member(scaled, "2/5 0.599"));
    assertLeast(scaled, "1/2 1/3", "2/5", evidence("dual", "1 -1 -1 1"));
  }

  @Test
  void theRecessionConeDropsTheConstant() {
    accepts(member(Checks.recessionCone(hyperbola), "1 0"));
    refutes("outside", member(Checks.recessionCone(hyperbola), "1 -1e-30"));
    SetChecker interval = lmi("1 0 0 1", "1 0 0 -1");
    accepts(member(interval, "1"));
    refutes("outside", member(Checks.recessionCone(interval), "1"));
  }
}
