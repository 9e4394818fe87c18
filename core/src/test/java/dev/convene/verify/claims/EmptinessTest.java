package dev.convene.verify.claims;

import static dev.convene.verify.Facts.accepts;
import static dev.convene.verify.Facts.box;
import static dev.convene.verify.Facts.halfSpaces;
import static dev.convene.verify.Facts.r;
import static dev.convene.verify.Facts.refutes;
import static dev.convene.verify.Facts.verifier;
import static org.assertj.core.api.Assertions.assertThat;

import dev.convene.certificate.HalfSpaces;
import dev.convene.exact.Rational;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EmptinessTest {
  private final Verifier sets = verifier(box("3..", ".."), box("..", "4.."));
  private final HalfSpaces shown = halfSpaces("3 0, 0 4", "9 16");

  @Test
  void theRadiusIsTheDistanceToTheSumOfTheHalfSpaces() {
    assertThat(Emptiness.radius(shown, sets)).isEqualTo(5);
    accepts(() -> Emptiness.check(5, Optional.of(shown), sets));
    refutes("an empty radius", () -> Emptiness.check(Math.nextUp(5.0), Optional.of(shown), sets));
    refutes("an empty radius", () -> Emptiness.check(Double.NaN, Optional.of(shown), sets));
  }

  @Test
  void anIrrationalRadiusIsRoundedDown() {
    Rational radius = Rational.exactly(Emptiness.radius(halfSpaces("1 0, 0 1", "1 1"), sets));
    assertThat(radius.multiply(radius)).isBetween(r("1.99999999999999"), r("2"));
  }

  @Test
  void eachHalfSpaceMustHoldItsSet() {
    refutes("set 1", () -> Emptiness.check(5, Optional.of(halfSpaces("3 0, 0 4", "9 16.1")), sets));
    refutes("for 1 sets", () -> Emptiness.radius(halfSpaces("3 0", "9"), sets));
    refutes(
        "no half-spaces",
        () -> Emptiness.radius(new HalfSpaces(List.of(), List.of(), List.of()), sets));
  }

  @Test
  void halfSpacesThatHoldTheOriginShowNothing() {
    assertThat(Emptiness.radius(halfSpaces("3 0, 0 4", "-9 -16"), sets)).isZero();
  }

  @Test
  void aPositiveRadiusNeedsEvidence() {
    accepts(() -> Emptiness.check(0, Optional.empty(), sets));
    refutes("an empty radius", () -> Emptiness.check(Double.MIN_VALUE, Optional.empty(), sets));
  }
}
