package dev.convene.verify.claims;

import static dev.convene.verify.Facts.accepts;
import static dev.convene.verify.Facts.box;
import static dev.convene.verify.Facts.common;
import static dev.convene.verify.Facts.evidence;
import static dev.convene.verify.Facts.halfSpaces;
import static dev.convene.verify.Facts.r;
import static dev.convene.verify.Facts.refutes;
import static dev.convene.verify.Facts.v;
import static dev.convene.verify.Facts.verifier;
import static dev.convene.verify.Facts.vs;
import static org.assertj.core.api.Assertions.assertThat;

import dev.convene.certificate.HalfSpaces;
import dev.convene.set.Evidence;
import dev.convene.verify.sets.SimplexChecker;
import dev.convene.verify.sets.Total;
import java.util.List;
import org.junit.jupiter.api.Test;

class AffineObjectiveTest {
  private final Verifier quadrant = verifier(box("1..", ".."), box("..", "2.."));
  private final AffineObjective objective = new AffineObjective(v("1 3"), r("10"));

  @Test
  void aCommonPointGivesAValue() {
    assertThat(objective.valueAt(common("1 2", 2), quadrant)).isEqualTo(r("17"));
    refutes("hold the point", () -> objective.valueAt(common("1 1", 2), quadrant));
  }

  @Test
  void normalsAddUpToAPositiveMultipleOfTheGradient() {
    assertThat(objective.lowerBound(halfSpaces("2 0, 0 6", "2 12"), quadrant)).isEqualTo(r("17"));
    refutes("half-space", () -> objective.lowerBound(halfSpaces("2 0, 0 6", "2 13"), quadrant));
    refutes("the objective", () -> objective.lowerBound(halfSpaces("9 0, 0 3", "9 6"), quadrant));
    refutes("the objective", () -> objective.lowerBound(halfSpaces("0 0, 0 0", "0 0"), quadrant));
    refutes(
        "the objective",
        () ->
            new AffineObjective(v("-1 -3"), r("0"))
                .lowerBound(halfSpaces("1 0, 0 3", "1 6"), quadrant));
  }

  @Test
  void aConstantIsItsOwnBound() {
    AffineObjective constant = new AffineObjective(v("0 0"), r("10"));
    assertThat(constant.lowerBound(halfSpaces("0 0, 0 0", "0 0"), quadrant)).isEqualTo(r("10"));
    refutes("the objective", () -> constant.lowerBound(halfSpaces("1 0, 0 0", "1 0"), quadrant));
  }

  @Test
  void multipliersAreThoseOfTheGradientItself() {
    HalfSpaces twice =
        new HalfSpaces(
            vs("0 0, 2 6"),
            List.of(r("0"), r("2")),
            List.of(Evidence.NONE, evidence("multipliers", "-2")));
    assertThat(
            objective.multipliers(
                twice, verifier(box("..", ".."), new SimplexChecker(2, Total.EXACTLY))))
        .isEqualTo(v("-1"));
  }

  @Test
  void aRayStaysInTheSetsAndImproves() {
    AffineObjective falling = new AffineObjective(v("1 -1"), r("0"));
    accepts(() -> falling.checkRay(common("0 1", 2), quadrant));
    refutes("does not improve", () -> falling.checkRay(common("1 1", 2), quadrant));
    refutes("along the ray: coordinate 0", () -> falling.checkRay(common("-1 1", 2), quadrant));
  }

  @Test
  void theObjectiveMustFitTheSets() {
    AffineObjective narrow = new AffineObjective(v("1"), r("0"));
    refutes("the objective has 1", () -> narrow.valueAt(common("1 2", 2), quadrant));
    refutes(
        "the objective has 1", () -> narrow.lowerBound(halfSpaces("1 0, 0 1", "1 2"), quadrant));
    refutes("the objective has 1", () -> narrow.checkRay(common("1 2", 2), quadrant));
  }

  @Test
  void boundsAreCloseRelativeToThemselvesOrToAReference() {
    assertThat(AffineObjective.areClose(r("3"), r("4"), r("0"), 0.25)).isTrue();
    assertThat(AffineObjective.areClose(r("-4"), r("-3"), r("0"), 0.25)).isTrue();
    assertThat(AffineObjective.areClose(r("2.9"), r("4"), r("0"), 0.25)).isFalse();
    assertThat(AffineObjective.areClose(r("0"), r("1"), r("-4000"), 0.25)).isTrue();
    assertThat(AffineObjective.areClose(r("0"), r("1"), r("3999"), 0.25)).isFalse();
  }
}
