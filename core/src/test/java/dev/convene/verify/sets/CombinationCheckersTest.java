package dev.convene.verify.sets;

import static dev.convene.verify.Facts.accepts;
import static dev.convene.verify.Facts.assertLeast;
import static dev.convene.verify.Facts.bound;
import static dev.convene.verify.Facts.box;
import static dev.convene.verify.Facts.evidence;
import static dev.convene.verify.Facts.member;
import static dev.convene.verify.Facts.parts;
import static dev.convene.verify.Facts.r;
import static dev.convene.verify.Facts.refutes;
import static dev.convene.verify.Facts.v;
import static dev.convene.verify.Facts.vs;
import static org.assertj.core.api.Assertions.assertThat;

import dev.convene.set.Evidence;
import dev.convene.verify.SetChecker;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CombinationCheckersTest {
  private final List<SetChecker> two = List.of(box("0..1"), box("3.."));

  private static Evidence each(String field, String... values) {
    return parts(Stream.of(values).map(value -> evidence(field, value)).toArray(Evidence[]::new));
  }

  @Test
  void aHomothetyAsksItsSource() {
    SetChecker flipped = new HomothetyChecker(box("1.."), r("-2"), v("10"));
    accepts(member(flipped, "8"));
    refutes("outside", member(flipped, "8.1"));
    assertLeast(flipped, "-3", "-24");
    accepts(member(Checks.recessionCone(flipped), "-1"));
    refutes("outside", member(Checks.recessionCone(flipped), "1"));
    assertThat(LinearRows.of(new HomothetyChecker(new BirkhoffChecker(1), r("1"), v("0"))))
        .isEqualTo(2);
  }

  @Test
  void anImageNeedsAMemberOfItsSource() {
    SetChecker image = new ImageChecker(box("1.."), v("1 1"), vs("2 3"));
    accepts(member(image, "3 4", evidence("coefficients", "1")));
    refutes("another point", member(image, "3 5", evidence("coefficients", "1")));
    refutes("outside", member(image, "1 1", evidence("coefficients", "0")));
    assertLeast(image, "1 2", "11");
    accepts(member(Checks.recessionCone(image), "1 3/2", evidence("coefficients", "1/2")));
    refutes(
        "outside", member(Checks.recessionCone(image), "-2 -3", evidence("coefficients", "-1")));
  }

  @Test
  void innerEvidenceIsExactlyOneEntry() {
    SetChecker image = new ImageChecker(new RaysChecker(vs("1"), 1), v("0"), vs("2"));
    Evidence one = evidence("coefficients", "1");
    accepts(member(image, "2", one.with("inner", List.of(one))));
    refutes("lacks", member(image, "2", one.with("inner", List.of())));
    refutes("lacks", member(image, "2", one.with("inner", List.of(one, one))));
  }

  @Test
  void aSumAddsMembersAndBounds() {
    SetChecker sum = new SumChecker(two);
    accepts(member(sum, "4", each("point", "1", "3")));
    refutes("another point", member(sum, "2", each("point", "1", "3")));
    refutes("outside", member(sum, "2", each("point", "0", "2")));
    refutes("an entry for each", member(sum, "1", each("point", "1")));
    refutes("has 2 entries", member(sum, "4", each("point", "1", "3 0")));
    assertLeast(sum, "2", "6", each("offset", "0", "6"));
    refutes("below the offset", bound(sum, "2", "7", each("offset", "1", "6")));
    accepts(member(Checks.recessionCone(sum), "1", each("point", "0", "1")));
    refutes("outside", member(Checks.recessionCone(sum), "1", each("point", "1", "0")));
  }

  @Test
  void aProductGivesEachPartItsSlice() {
    SetChecker product = new ProductChecker(two);
    accepts(member(product, "1 3", each("point", "1", "3")));
    refutes("another point", member(product, "3 1", each("point", "1", "3")));
    assertLeast(product, "-1 2", "5", each("offset", "-1", "6"));
    accepts(member(Checks.recessionCone(product), "0 1", each("point", "0", "1")));
    refutes("outside", member(Checks.recessionCone(product), "1 0", each("point", "1", "0")));
  }

  @Test
  void aHullOfSetsMixesMembersOfThePartsWithAShare() {
    SetChecker hull = new HullOfSetsChecker(two);
    accepts(member(hull, "2", each("point", "1", "3").with("coefficients", v("1/2 1/2"))));
    accepts(
        member(
            hull,
            "3",
            parts(Evidence.NONE, evidence("point", "3")).with("coefficients", v("0 1"))));
    refutes(
        "negative", member(hull, "-1", each("point", "1", "3").with("coefficients", v("2 -1"))));
    refutes(
        "outside", member(hull, "-1", each("point", "-5", "3").with("coefficients", v("1/2 1/2"))));
  }

  @Test
  void aHullOfSetsIsBoundedByEveryPartThatIsNotEmpty() {
    assertLeast(new HullOfSetsChecker(two), "1", "0", each("offset", "0", "3"));
    Evidence three = evidence("offset", "3");
    assertLeast(
        new HullOfSetsChecker(List.of(box("1..0"), box("3.."))),
        "1",
        "3",
        parts(evidence("empty", "1"), three));
    refutes(
        "shown to be empty",
        bound(new HullOfSetsChecker(two), "1", "3", parts(evidence("empty", "0"), three)));
    refutes(
        "below the offset",
        bound(new HullOfSetsChecker(two), "1", "3", parts(evidence("empty", "1"), three)));
  }

  @Test
  void aSetWithNoRecessionConeHasOnlyTheZeroRay() {
    SetChecker cone = Checks.recessionCone(new EuclideanBallChecker(1));
    accepts(member(cone, "0"));
    refutes("another point", member(cone, "1/2"));
  }
}
