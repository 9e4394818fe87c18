package dev.convene.verify.sets;

import static dev.convene.verify.Facts.accepts;
import static dev.convene.verify.Facts.assertLeast;
import static dev.convene.verify.Facts.bound;
import static dev.convene.verify.Facts.evidence;
import static dev.convene.verify.Facts.member;
import static dev.convene.verify.Facts.refutes;
import static dev.convene.verify.Facts.vs;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ConeCheckersTest {

  @Test
  void raysHaveWeightsThatAreNotNegative() {
    RaysChecker cone = new RaysChecker(vs("1 0, 1 1"), 2);
    accepts(member(cone, "2 2", evidence("coefficients", "0 2")));
    refutes("negative", member(cone, "0 1", evidence("coefficients", "-1 1")));
    refutes("another point", member(cone, "0 1", evidence("coefficients", "1 1")));
    assertLeast(cone, "1 -1", "0");
    refutes("dual cone", bound(cone, "1 -1.1", "-100"));
    assertThat(cone.recessionCone()).contains(cone);
  }

  @Test
  void theSecondOrderConeOpensUpwards() {
    SecondOrderConeChecker cone = new SecondOrderConeChecker(3);
    accepts(member(cone, "3 4 5"));
    accepts(member(cone, "0 0 0"));
    refutes("outside", member(cone, "3 4 -5"));
    refutes("outside", member(cone, "1e-40 5 5"));
    assertLeast(cone, "-3 4 5", "0");
    refutes("dual cone", bound(cone, "3 4 4.9", "-100"));
  }

  @Test
  void everyBlockIsSemidefinite() {
    SemidefiniteConeChecker cone = new SemidefiniteConeChecker(List.of(2, 2), 8);
    accepts(member(cone, "1 1 1 1 4 -2 -2 1"));
    refutes("outside", member(cone, "1 2 2 1 4 -2 -2 1"));
    refutes("outside", member(cone, "1 1 1 1 4 -2 -2 0.999999999999999999999999"));
    refutes("outside", member(cone, "1 1 0 1 4 -2 -2 1"));
    refutes("outside", member(cone, "0 1e-40 1e-40 1 4 -2 -2 1"));
  }

  @Test
  void onlyTheSymmetricPartOfANormalCounts() {
    SemidefiniteConeChecker cone = new SemidefiniteConeChecker(List.of(1, 2), 5);
    assertLeast(cone, "3 1 7 -5 1", "0");
    refutes("dual cone", bound(cone, "3 1 7 -4.9 1", "0"));
  }
}
