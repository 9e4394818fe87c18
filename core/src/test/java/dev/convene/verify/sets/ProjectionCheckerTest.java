package dev.convene.verify.sets;

import static dev.convene.verify.Facts.accepts;
import static dev.convene.verify.Facts.assertLeast;
import static dev.convene.verify.Facts.bound;
import static dev.convene.verify.Facts.evidence;
import static dev.convene.verify.Facts.member;
import static dev.convene.verify.Facts.r;
import static dev.convene.verify.Facts.refutes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.convene.exact.Rational;
import dev.convene.linalg.Vectors;
import dev.convene.set.Evidence;
import dev.convene.set.Projection;
import dev.convene.verify.OracleFault;
import dev.convene.verify.SetChecker;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProjectionCheckerTest {
  private static final Projection SQUARE =
      x -> new double[] {Math.max(0, Math.min(1, x[0])), Math.max(0, Math.min(1, x[1]))};

  private final ProjectionChecker square = new ProjectionChecker(2, 2, SQUARE);
  private final ProjectionChecker unsized =
      new ProjectionChecker(2, Double.POSITIVE_INFINITY, SQUARE);

  private static String less(String value, double slacks) {
    return r(value).subtract(Rational.exactly(slacks * CallerCode.SLACK)).toString();
  }

  @Test
  void aMemberIsTheProjectionOfAPoint() {
    accepts(member(square, "1 1/2", evidence("from", "3 1/2")));
    refutes("another point", member(square, "3 1/2", evidence("from", "3 1/2")));
    refutes("too large", member(square, "1 0", evidence("from", "1e400 0")));
  }

  @Test
  void theStepIsANormalUpToRounding() {
    assertLeast(square, "-2 0", less("-2", 12), evidence("from", "3 0"));
    assertLeast(unsized, "-2 0", less("-2", 8), evidence("from", "3 0"));
  }

  @Test
  void whatIsNotAlongTheStepCostsTheDiameter() {
    assertLeast(square, "-3 -4", less("-11", 30), evidence("from", "3 0"));
    assertLeast(square, "1 0", less("-1", 6), evidence("from", "3 0"));
    refutes("no bound", bound(unsized, "-3 -4", "-100", evidence("from", "3 0")));
  }

  @Test
  void aPointThatStaysShowsOnlyTheZeroNormal() {
    assertLeast(unsized, "0 0", "0", evidence("from", "0 0"));
    refutes("no bound", bound(unsized, "1 0", "0", evidence("from", "0 0")));
  }

  @Test
  void roundingInsideTheSetIsNoNormal() {
    // The interval from -1 to 3, as a ball around 1. Going there and back rounds 0.1 down.
    Projection ball = x -> new double[] {1 + Math.max(-2, Math.min(2, x[0] - 1))};
    assertThat(ball.project(new double[] {0.1})[0]).isLessThan(0.1);
    refutes(
        "below the offset",
        bound(new ProjectionChecker(1, 4, ball), "-1", "-0.2", evidence("from", "0.1")));
  }

  @Test
  void aProjectionThatIsNotNearestIsAFault() {
    ProjectionChecker shrinking =
        new ProjectionChecker(2, 3, x -> Vectors.map(x, entry -> entry / Math.abs(x[0])));
    for (String y : List.of("1", "-1")) {
      assertThatThrownBy(
              bound(shrinking, "3 " + y, "-3.34", evidence("from", "-3 " + r(y).negate()))::run)
          .isInstanceOf(OracleFault.class);
    }
  }

  @Test
  void anAnswerBesideMayBeOffAsInSinglePrecision() {
    // The allowance is 1e-5 of the lengths of the point and the answer, 99,998 and 2.
    Evidence far = evidence("from", "99998");
    accepts(
        bound(
            new ProjectionChecker(1, 3, x -> new double[] {x[0] == 99_998 ? 0 : 2}),
            "-1",
            "-1",
            far));
    assertThatThrownBy(
            bound(
                    new ProjectionChecker(1, 3, x -> new double[] {x[0] == 99_998 ? 0 : 2.1}),
                    "-1",
                    "-1",
                    far)
                ::run)
        .isInstanceOf(OracleFault.class);
  }

  @Test
  void aStepCountsOnceItIsLongerThan256Roundings() {
    // With this diameter, that is a step of 511.
    SetChecker wide = new ProjectionChecker(1, 0x1p45 - 511, x -> new double[] {Math.max(0, x[0])});
    refutes("below the offset", bound(wide, "1", "-3", evidence("from", "-511")));
    accepts(bound(wide, "1", "-3", evidence("from", "-512")));
  }
}
