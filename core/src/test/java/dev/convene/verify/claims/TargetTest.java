package dev.convene.verify.claims;

import static dev.convene.verify.Facts.box;
import static dev.convene.verify.Facts.common;
import static dev.convene.verify.Facts.halfSpaces;
import static dev.convene.verify.Facts.refutes;
import static dev.convene.verify.Facts.v;
import static dev.convene.verify.Facts.verifier;
import static dev.convene.verify.Facts.vs;
import static org.assertj.core.api.Assertions.assertThat;

import dev.convene.verify.sets.PointChecker;
import org.junit.jupiter.api.Test;

class TargetTest {
  private final Verifier corner = verifier(box("4..", ".."), box("..", "6.."));
  private final Target target = Target.point(v("1 2"));

  @Test
  void aCommonPointBoundsTheDistanceFromAbove() {
    assertThat(target.distanceAbove(common("4 6", 2), corner)).isEqualTo(5);
    refutes("hold the point", () -> target.distanceAbove(common("4 5", 2), corner));
    refutes("the given point", () -> Target.point(v("1")).distanceAbove(common("4 6", 2), corner));
  }

  @Test
  void halfSpacesBoundItFromBelow() {
    assertThat(target.distanceBelow(halfSpaces("3 0, 0 4", "12 24"), corner)).isEqualTo(5);
    refutes("half-space", () -> target.distanceBelow(halfSpaces("3 0, 0 4", "12 25"), corner));
    refutes(
        "the given point",
        () -> Target.point(v("1")).distanceBelow(halfSpaces("3 0, 0 4", "12 24"), corner));
  }

  @Test
  void aHalfSpaceThatHoldsThePointOrHasNoNormalShowsNothing() {
    assertThat(target.distanceBelow(halfSpaces("3 0, 0 4", "0 0"), corner)).isZero();
    assertThat(Target.point(v("0")).distanceBelow(halfSpaces("0", "1"), verifier(box("1..0"))))
        .isZero();
  }

  @Test
  void anEntryCountsWithTheWeightsOfItsRowAndColumn() {
    Target matrix = Target.matrix(vs("1 2, 3 4")::get, v("2 8"));
    Verifier point = verifier(new PointChecker(v("1 2 6 6")));
    assertThat(matrix.toVector()).isEqualTo(v("1 2 3 4"));
    assertThat(matrix.toDoubles()).containsExactly(1, 2, 3, 4);
    assertThat(matrix.distanceAbove(common("1 2 6 6", 1), point)).isEqualTo(20);
    assertThat(matrix.distanceBelow(halfSpaces("0 0 3 8", "66"), point)).isEqualTo(20);
    assertThat(
            Target.matrix(vs("0")::get, v("3"))
                .distanceBelow(halfSpaces("1", "1"), verifier(box("1.."))))
        .isBetween(3 - 1e-14, 3.0);
  }
}
