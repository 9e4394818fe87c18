package dev.convene.verify.sets;

import static dev.convene.verify.Facts.accepts;
import static dev.convene.verify.Facts.assertLeast;
import static dev.convene.verify.Facts.bound;
import static dev.convene.verify.Facts.member;
import static dev.convene.verify.Facts.r;
import static dev.convene.verify.Facts.refutes;
import static dev.convene.verify.Facts.v;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BallCheckersTest {

  @Test
  void aPointHoldsOnlyItself() {
    PointChecker point = new PointChecker(v("1 2"));
    accepts(member(point, "1 2"));
    refutes("another point", member(point, "1 3"));
    assertLeast(point, "3 -1", "1");
    assertThat(LinearRows.of(point)).isZero();
  }

  @Test
  void theEuclideanBallIsExact() {
    EuclideanBallChecker ball = new EuclideanBallChecker(2);
    accepts(member(ball, "3/5 4/5"));
    refutes("too far", member(ball, "1 1e-40"));
    assertLeast(ball, "3 4", "-5");
    assertLeast(ball, "0 0", "0");
    refutes("below the offset", bound(ball, "3 4", "5"));
  }

  @Test
  void aWholePowerAcceptsItsBoundary() {
    PowerBallChecker ball = new PowerBallChecker(3, r("3"));
    accepts(member(ball, "1/2 -2/3 5/6"));
    refutes("too far", member(ball, "0.50000000000000000000001 -2/3 5/6"));
    refutes("too far", member(ball, "-1e400 0 0"));
  }

  @Test
  void aBrokenPowerIsRoundedOutwards() {
    PowerBallChecker ball = new PowerBallChecker(8, r("3/2"));
    accepts(member(ball, "0.249999999999 ".repeat(8)));
    refutes("too far", member(ball, "0.25000000000000000001 ".repeat(8)));
    accepts(member(ball, "1 0 0 0 0 0 0 0"));
    refutes("too far", member(ball, "1.00000000000000000001 0 0 0 0 0 0 0"));
  }

  @Test
  void aPowerBallIsBoundedByTheDualNorm() {
    PowerBallChecker ball = new PowerBallChecker(3, r("3/2"));
    accepts(bound(ball, "3 -4 5", "-6.000000000001"));
    refutes("below the offset", bound(ball, "3 -4 5", "-5.99999999999999999999"));
    assertLeast(ball, "0 0 0", "0");
  }

  @Test
  void orderedWeightsMeetMagnitudesInOrder() {
    OrderedWeightBallChecker ball = new OrderedWeightBallChecker(v("1 2"));
    accepts(member(ball, "-2/5 1/5"));
    refutes("too large", member(ball, "-2/5 0.21"));
    assertLeast(ball, "-4 1", "-2");
    assertLeast(ball, "3 -3", "-2");
    assertLeast(new OrderedWeightBallChecker(v("0 1")), "0 0", "0");
  }
}
