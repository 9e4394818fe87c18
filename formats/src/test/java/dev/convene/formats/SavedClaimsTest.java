package dev.convene.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.convene.Classes;
import dev.convene.Convene;
import dev.convene.Correlation;
import dev.convene.GraphSets;
import dev.convene.LinearObjective;
import dev.convene.LinearSets;
import dev.convene.MatrixSets;
import dev.convene.Method;
import dev.convene.Optimum;
import dev.convene.Options;
import dev.convene.Result;
import dev.convene.Sets;
import dev.convene.Verdict;
import dev.convene.exact.RationalVector;
import dev.convene.set.ConvexSet;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every kind of result is accepted as it was written, and rejected once a field is forged. */
class SavedClaimsTest {
  private static final ConvexSet TRIANGLE = Sets.hull(new double[][] {{0, 0}, {3, 0}, {0, 3}});
  private static final ConvexSet SEGMENT = Sets.hull(new double[][] {{4, 3}, {6, 7}});
  private static final ConvexSet SQUARE = Sets.cube(new double[] {2, 2}, 1);

  /** {@code x + 2 y >= 4} and {@code 3 x + y >= 7}, which meet at (2, 1). */
  private static final ConvexSet WEDGE =
      LinearSets.polyhedron(new double[][] {{-1, -2}, {-3, -1}}, new double[] {-4, -7});

  @TempDir Path folder;

  private static String json(Result result) throws IOException {
    StringWriter text = new StringWriter();
    ResultJson.write(result, text);
    return text.toString();
  }

  private static String json(Optimum optimum) throws IOException {
    StringWriter text = new StringWriter();
    ResultJson.write(optimum, text);
    return text.toString();
  }

  private ClaimReport check(String json, Question question) throws IOException {
    return SavedResult.readAll(Files.writeString(folder.resolve("r.json"), json))
        .get(0)
        .check(question);
  }

  /** Makes an edit such as {@code distance.lower=9} to the first value that follows those keys. */
  private static String forged(String json, String edit) {
    String[] sides = edit.split("=");
    int at = 0;
    for (String key : sides[0].split("\\.")) {
      at = json.indexOf('"' + key + "\":", at);
      assertThat(at).as("the place of %s in %s", edit, json).isNotNegative();
      at += key.length() + 3;
    }
    String value = sides[1].replace('\'', '"');
    return json.substring(0, at)
        + json.substring(at).replaceFirst("^([\\s\\[]*)[^,\\]}\\s]+", "$1" + value);
  }

  private void assertOnlyTheTruthPasses(String json, Question question, String... edits)
      throws IOException {
    ClaimReport report = check(json, question);
    assertThat(report.objection()).isEmpty();
    assertThat(report.unchecked()).isEmpty();
    for (String edit : edits) {
      assertThat(check(forged(json, edit), question).objection())
          .as("%s in %s", edit, json)
          .isPresent();
    }
  }

  /** Release 0.1.0 wrote neither field, and a reader ignores fields that it does not know. */
  private static String old(String json) {
    return json.replace("\"witnesses\"", "\"unknown\"").replace("\"tolerance\"", "\"ignored\"");
  }

  private void assertUnchecked(String json, Question question, String... claims)
      throws IOException {
    ClaimReport report = check(json, question);
    assertThat(report.objection()).isEmpty();
    assertThat(report.unchecked()).containsExactlyInAnyOrder(claims);
  }

  @Test
  void aDistance() throws IOException {
    assertOnlyTheTruthPasses(
        json(Convene.distance(TRIANGLE, SEGMENT)),
        Question.meeting(List.of(TRIANGLE, SEGMENT)),
        "verdict='intersect'",
        "verdict='close'",
        "distance.lower=2.83",
        "distance.lower=null",
        "distance.upper=2.82",
        "points=1.9",
        "support.1=0.5",
        "certificate.normals='7'",
        "certificate.offsets='100'",
        "witnesses.members.point='1'",
        "witnesses.members.weights.1='1'");
  }

  @Test
  void anExactDistance() throws IOException {
    assertOnlyTheTruthPasses(
        json(Convene.exactDistance(TRIANGLE, SEGMENT)),
        Question.meeting(List.of(TRIANGLE, SEGMENT)),
        "squaredDistance='9'",
        "closestPoints.point='1'");
  }

  @Test
  void aCommonPoint() throws IOException {
    assertOnlyTheTruthPasses(
        json(Convene.intersect(TRIANGLE, SQUARE)),
        Question.meeting(List.of(TRIANGLE, SQUARE)),
        "verdict='disjoint'",
        "distance.lower=1e-300",
        "distance.upper=-1",
        "squaredDistance='1'",
        "point=9",
        "points=9",
        "support.1=0.99",
        "certificate.point='9'",
        "certificate.weights.1='0.99'");
  }

  @Test
  void aFractionBeyondTheDoublesIsAnInputError() throws IOException {
    String json =
        forged(json(Convene.intersect(TRIANGLE, SQUARE)), "point='1" + "0".repeat(400) + "/1'");
    assertThatThrownBy(() -> check(json, Question.meeting(List.of(TRIANGLE, SQUARE))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("beyond the range of doubles");
  }

  @Test
  void aNearestPoint() throws IOException {
    List<ConvexSet> sets = List.of(TRIANGLE, SQUARE);
    RationalVector target = RationalVector.parse("5", "4.5");
    String json = json(Convene.nearest(target, sets, Options.defaults()));
    assertOnlyTheTruthPasses(
        json,
        Question.nearest(target, sets),
        "to=6",
        "distance.lower=4.6",
        "distance.upper=4.59",
        "point=1.5",
        "points=1.5",
        "halfSpaces.offsets='100'",
        "halfSpaces.normals='100'");
    assertThat(check(json, Question.meeting(sets)).objection()).isPresent();
    assertUnchecked(
        old(forged(json, "method='corrective'")), Question.nearest(target, sets), "distance.lower");
    assertUnchecked(
        old(forged(json, "method='dykstra'")),
        Question.nearest(target, sets),
        "distance.lower",
        "points");
  }

  @Test
  void aCorrelationMatrixWithWeights() throws IOException {
    Correlation plain = Correlation.of(new double[][] {{1, 1, 0}, {1, 1, 1}, {0, 1, 1}});
    Correlation weighted = plain.withWeights(1, 2, 4);
    String json = json(weighted.solve());
    assertOnlyTheTruthPasses(
        json,
        Question.correlation(weighted),
        "to=2",
        "distance.lower=9",
        "distance.upper=0.25",
        "point=0.9",
        "certificate.point='0.9'",
        "halfSpaces.offsets='100'");
    assertThat(check(json, Question.correlation(plain)).objection()).isPresent();
  }

  @Test
  void anOptimum() throws IOException {
    LinearObjective objective = LinearObjective.maximize(-1, -1).plus(10);
    Question question = Question.optimum(objective, List.of(WEDGE));
    String json = json(Convene.optimize(objective, WEDGE));
    assertOnlyTheTruthPasses(
        json,
        question,
        "status='unbounded'",
        "status='infeasible'",
        "verdict='disjoint'",
        "objective=7.1",
        "bounds.lower=7.1",
        "bounds.upper=6.9",
        "bounds.upper=null",
        "gap=1",
        "point=3",
        "multipliers=9",
        "certificate.point='3'",
        "halfSpaces.offsets='100'",
        "halfSpaces.multipliers='9'");
    assertThat(
            check(forged(forged(json, "bounds.upper=8"), "gap=1"), question)
                .objection()
                .orElseThrow())
        .contains("tolerance");
    assertUnchecked(old(json), question, "bounds", "multipliers", "optimality");
  }

  @Test
  void anUnboundedProblem() throws IOException {
    LinearObjective objective = LinearObjective.minimize(-1, 0);
    Question question = Question.optimum(objective, List.of(WEDGE));
    String json = json(Convene.optimize(objective, WEDGE));
    assertOnlyTheTruthPasses(
        json,
        question,
        "status='optimal'",
        "bounds.lower=-1e9",
        "point=-9",
        "ray=-1",
        "witnesses.ray.point='-1'",
        "certificate.point='-9'");
    assertUnchecked(old(json), question, "status", "ray");
  }

  @Test
  void anInfeasibleProblem() throws IOException {
    LinearObjective objective = LinearObjective.minimize(1, 1);
    List<ConvexSet> sets = List.of(WEDGE, Sets.cube(new double[2], 1));
    assertOnlyTheTruthPasses(
        json(Convene.optimize(objective, sets, Options.defaults())),
        Question.optimum(objective, sets),
        "status='optimal'",
        "verdict='intersect'",
        "objective=3",
        "bounds.upper=3",
        "certificate.offsets='100'",
        "certificate.multipliers='-1'");
  }

  private static String with(String field, String json) {
    return json.replaceFirst("\\{", "{" + field.replace('\'', '"') + ",");
  }

  private void assertRejected(String json, Question question, String reason) throws IOException {
    assertThat(check(json, question).objection().orElse("")).contains(reason);
  }

  @Test
  void anEmptyRadius() throws IOException {
    // The nearest point of the wedge is (2, 1), at a distance of 2.236.
    String nearest = json(Convene.nearest(new double[2], WEDGE));
    String halfSpaces =
        "'emptiness': {'normals': [['2', '1']], 'offsets': ['5'], 'evidence': [{'multipliers':"
            + " ['1/5', '3/5']}]}";
    LinearObjective objective = LinearObjective.minimize(1, 1);
    Map<String, Question> results =
        Map.of(
            nearest,
            Question.nearest(RationalVector.zero(2), List.of(WEDGE)),
            json(Convene.optimize(objective, WEDGE)),
            Question.optimum(objective, List.of(WEDGE)));
    for (Map.Entry<String, Question> result : results.entrySet()) {
      String bare = with("'emptyWithin': 2.236", result.getKey());
      assertRejected(bare, result.getValue(), "an empty radius");
      assertOnlyTheTruthPasses(
          withWitness(halfSpaces, bare),
          result.getValue(),
          "emptyWithin=2.237",
          "emptiness.offsets='5.1'",
          "emptiness.normals='1.9'",
          "emptiness.multipliers='1/4'");
    }
  }

  @Test
  void aProvedBound() throws IOException {
    for (int sign : new int[] {1, -1}) {
      LinearObjective objective =
          (sign > 0 ? LinearObjective.minimize(1, 1) : LinearObjective.maximize(-1, -1)).plus(10);
      Question question = Question.optimum(objective, List.of(WEDGE));
      int best = 10 + 3 * sign;
      String json =
          with(
              "'provedBound': " + best,
              forged(json(Convene.optimize(objective, WEDGE)), "proved=false"));
      assertOnlyTheTruthPasses(json, question, "provedBound=" + (best + sign * 1e-9));
      assertUnchecked(forged(json, "provedBound=" + (best - sign)), question);
      assertRejected(
          json.replace("\"halfSpaces\"", "\"unknown\""), question, "an optimum of at least");
    }
  }

  @Test
  void aRunOnSetsThatNoHyperplaneSeparates() throws IOException {
    // The hyperbola x y >= 1 comes ever closer to the half-plane x <= 0.
    List<ConvexSet> sets =
        List.of(
            MatrixSets.lmi(
                new double[][] {{0, 1}, {1, 0}},
                new double[][][] {{{1, 0}, {0, 0}}, {{0, 0}, {0, 1}}}),
            LinearSets.halfspace(new double[] {1, 0}, 0));
    LinearObjective objective = LinearObjective.minimize(1, 1);
    assertOnlyTheTruthPasses(
        json(Convene.optimize(objective, sets, Options.defaults())),
        Question.optimum(objective, sets),
        "emptyWithin=1e300",
        "status='infeasible'",
        "emptiness.offsets='1e30'",
        "emptiness.dual='-1'");
  }

  @Test
  void anOptimumWithoutARationalPoint() throws IOException {
    // Together these leave only x = sqrt(2).
    List<ConvexSet> sets =
        List.of(
            MatrixSets.lmi(new double[][] {{0, 2}, {2, 0}}, new double[][][] {{{1, 0}, {0, 2}}}),
            MatrixSets.lmi(new double[][] {{2, 0}, {0, 1}}, new double[][][] {{{0, 1}, {1, 0}}}));
    LinearObjective objective = LinearObjective.maximize(1);
    Question question = Question.optimum(objective, sets);
    String json = json(Convene.optimize(objective, sets, Options.defaults()));
    assertUnchecked(json, question, "objective", "bounds", "optimality");
    assertRejected(forged(json, "provedBound=1.414"), question, "an optimum of at least");
    assertRejected(forged(json, "proved=true"), question, "no evidence");
  }

  @Test
  void aProvedBoundNeedsAnObjective() throws IOException {
    List<ConvexSet> sets = List.of(TRIANGLE, SQUARE);
    assertRejected(
        with("'provedBound': 0", json(Convene.intersect(TRIANGLE, SQUARE))),
        Question.meeting(sets),
        "does not belong");
    String json = json(Convene.optimize(LinearObjective.minimize(1, 1), sets, Options.defaults()));
    Question unknown = Question.about(sets, Optional.empty());
    assertUnchecked(json, unknown, "status", "objective", "bounds", "point");
    assertUnchecked(
        with("'provedBound': 9", json),
        unknown,
        "status",
        "objective",
        "bounds",
        "point",
        "provedBound");
  }

  @Test
  void aFarReferenceExcusesAGapOnlyIfSomeSetIsBounded() throws IOException {
    LinearObjective objective = LinearObjective.minimize(1, 1);
    for (double side : new double[] {1e15, Double.POSITIVE_INFINITY}) {
      List<ConvexSet> sets = List.of(WEDGE, Sets.box(new double[2], new double[] {side, side}));
      Question question = Question.optimum(objective, sets);
      String exact = json(Convene.optimize(objective, sets, Options.defaults()));
      String wide = forged(forged(exact, "bounds.upper=4"), "gap=1");
      assertRejected(wide, question, "tolerance");
      assertUnchecked(withReference(exact, "1e14"), question);
      assertUnchecked(
          withReference(wide, "1e14"),
          question,
          Double.isFinite(side) ? new String[0] : new String[] {"optimality"});
      assertRejected(withReference(wide, "-1e14"), question, "hold the point");
    }
  }

  private static String withReference(String json, String x) {
    return withWitness(
        "'reference': {'point': ['" + x + "', '0'], 'evidence': [null, null]}", json);
  }

  private static String withWitness(String field, String json) {
    return json.replaceFirst("\"witnesses\":\\s*\\{", "$0" + field.replace('\'', '"') + ",");
  }

  @Test
  void aRunThatALimitStopped() throws IOException {
    List<ConvexSet> sets =
        List.of(Sets.ball(new double[] {0, 0}, 1), Sets.ball(new double[] {2, 0}, 1));
    Result result =
        Convene.intersect(sets, Options.defaults().withMethod(Method.ALM).withMaxIterations(2));
    assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertOnlyTheTruthPasses(
        json(result),
        Question.meeting(sets),
        "verdict='close'",
        "verdict='disjoint'",
        "verdict='intersect'",
        "distance.lower=1e-9",
        "distance.upper=0",
        "points=0.123",
        "members.point='9'");
  }

  @Test
  void twoClasses() throws IOException {
    Classes classes =
        Classes.of(new double[][] {{0, 0}, {1, 10}, {4, 0}, {5, 30}}, List.of("a", "a", "b", "b"))
            .standardized();
    StringWriter text = new StringWriter();
    ResultJson.writePairs(classes.separate(), classes.scales(), text);
    assertOnlyTheTruthPasses(
        text.toString(),
        Question.classes(classes.set("a"), classes.set("b"), classes.scales()),
        "scales=1",
        "classes='b'",
        "verdict='intersect'",
        "distance.lower=9",
        "distance.upper=0.1",
        "points=9");
  }

  @Test
  void anOldSeparationFromAGraphSetNeedsNoDualSolution() throws IOException {
    String json =
        """
        {"format": 1, "verdict": "disjoint", "distance": {"lower": 1.15, "upper": 1.16},
         "points": [[0.667, 0.667, 0.667], [0.0, 0.0, 0.0]], "support": [{}, {}],
         "certificate": {"kind": "separation", "normals": [["1", "1", "1"], ["-1", "-1", "-1"]],
                         "offsets": ["2", "0"], "evidence": [null, null]},
         "method": "corrective", "iterations": 3, "oracleCalls": [4, 4], "seconds": 0.01}
        """;
    Question question =
        Question.meeting(
            List.of(
                GraphSets.spanningTrees(new int[][] {{0, 1}, {1, 2}, {0, 2}}),
                Sets.point(0, 0, 0)));
    assertUnchecked(json, question, "distance.upper", "points");
    for (String edit :
        List.of("offsets='2.001'", "distance.lower=1.16", "distance.upper=1.15", "points=0.5")) {
      assertThat(check(forged(json, edit), question).objection()).as(edit).isPresent();
    }
  }
}
