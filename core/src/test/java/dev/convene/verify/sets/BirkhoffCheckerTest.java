package dev.convene.verify.sets;

import static dev.convene.verify.Facts.accepts;
import static dev.convene.verify.Facts.assertLeast;
import static dev.convene.verify.Facts.bound;
import static dev.convene.verify.Facts.evidence;
import static dev.convene.verify.Facts.member;
import static dev.convene.verify.Facts.refutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class BirkhoffCheckerTest {
  private static final String COSTS = "11 21 35 12 25 32 19 23 33";
  private final BirkhoffChecker three = new BirkhoffChecker(3);

  @Test
  void aMemberIsDoublyStochastic() {
    BirkhoffChecker two = new BirkhoffChecker(2);
    accepts(member(three, "0 1/3 2/3 1 0 0 0 2/3 1/3"));
    refutes("negative", member(two, "2 -1 -1 2"));
    refutes("a row", member(two, "1 1 0 0"));
    refutes("a column", member(two, "1 0 1 0"));
    refutes("a row", member(three, "1 0 0 0 1 1 0 0 0"));
    refutes("a column", member(three, "1 0 0 0 1 0 0 1 0"));
  }

  @Test
  void potentialsShowABound() {
    assertLeast(three, COSTS, "66", evidence("potentials", "10 20 30"));
    assertLeast(three, COSTS, "42", evidence("potentials", "0 0 0"));
    assertThatThrownBy(bound(three, COSTS, "0")::run).isInstanceOf(MissingDualSolution.class);
  }

  @Test
  void multipliersShowABound() {
    assertThat(LinearRows.of(three)).isEqualTo(6);
    assertLeast(three, COSTS, "66", evidence("multipliers", "-1 -10 -2 -20 -3 -30"));
    refutes(
        "reduced cost", bound(three, COSTS, "67", evidence("multipliers", "-1 -10 -2 -20 -3 -31")));
  }
}
