package dev.convene.verify.sets;

import static dev.convene.verify.Facts.accepts;
import static dev.convene.verify.Facts.assertLeast;
import static dev.convene.verify.Facts.bound;
import static dev.convene.verify.Facts.evidence;
import static dev.convene.verify.Facts.member;
import static dev.convene.verify.Facts.refutes;

import dev.convene.set.Evidence;
import org.junit.jupiter.api.Test;

class SpectralCheckersTest {
  private static final String DIAGONAL = "1 0 0 0 2 0 0 0 4";
  private final FantopeChecker fantope = new FantopeChecker(3, 2, Total.EXACTLY);
  private final NuclearBallChecker nuclear = new NuclearBallChecker(2, 3);

  @Test
  void aFantopeHasEigenvaluesFromZeroToOne() {
    accepts(member(fantope, "1 0 0 0 1/2 1/2 0 1/2 1/2"));
    refutes("another trace", member(fantope, "1 0 0 0 1/2 0 0 0 0"));
    refutes("semidefinite", member(new FantopeChecker(2, 1, Total.EXACTLY), "1/2 0.51 0.51 1/2"));
    refutes("too large", member(fantope, "1.1 0 0 0 0.9 0 0 0 0"));
  }

  @Test
  void aFactorPaysForTheEigenvaluesBelowTheLevel() {
    assertLeast(fantope, DIAGONAL, "3", evidence("factor", "1 0 0"));
    assertLeast(fantope, DIAGONAL, "2");
    refutes("whole vectors", bound(fantope, DIAGONAL, "0", evidence("factor", "1 0 0 0")));
  }

  @Test
  void aSolidSpectrahedronHoldsTheOrigin() {
    FantopeChecker solid = new FantopeChecker(2, 1, Total.AT_MOST);
    accepts(member(solid, "0 0 0 0"));
    assertLeast(solid, "1 0 0 1", "0");
    assertLeast(solid, "0 3 1 0", "-2");
  }

  @Test
  void factorsShowANuclearNorm() {
    accepts(member(nuclear, "0 0 0 0 3/5 4/5", evidence("left", "0 1", "right", "0 3/5 4/5")));
    accepts(
        member(
            nuclear,
            "1/4 0 0 0 1/4 0",
            evidence("left", "1/2 0 0 1/2", "right", "1/2 0 0 0 1/2 0")));
    refutes(
        "small enough", member(nuclear, "4 0 0 0 0 0", evidence("left", "2 0", "right", "2 0 0")));
    refutes(
        "whole vectors",
        member(nuclear, "0 0 0 0 0 0", evidence("left", "0 0 0", "right", "0 0 0")));
  }

  @Test
  void whatTheFactorsMissCountsWithTheRootOfItsRank() {
    Evidence none = evidence("left", "", "right", "");
    accepts(member(nuclear, "1/2 0 0 0 1/2 0", none));
    refutes("small enough", member(nuclear, "1/2 0 0 0 0.51 0", none));
  }

  @Test
  void theLargestSingularValueIsTheBound() {
    assertLeast(nuclear, "1 2 2 0 1 -1", "-3");
    assertLeast(new NuclearBallChecker(3, 2), "3 4 6 8 6 8", "-15");
    assertLeast(nuclear, "0 0 0 0 0 0", "0");
  }

  @Test
  void aLongThinMatrixNeedsLittleMemory() {
    String zeros = "0 ".repeat(25_000);
    assertLeast(
        new NuclearBallChecker(2, 25_002), "3 4 " + zeros + "0 0 1 " + zeros.substring(2), "-5");
    NuclearBallChecker tall = new NuclearBallChecker(25_002, 2);
    assertLeast(tall, "3 0 4 0 0 1 " + zeros + zeros.substring(4), "-5");
    refutes("the origin", bound(tall, "3 0 4 0 " + zeros + zeros, "5"));
  }
}
