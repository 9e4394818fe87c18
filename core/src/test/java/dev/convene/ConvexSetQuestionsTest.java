package dev.convene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.convene.certificate.Certificate;
import dev.convene.exact.RationalVector;
import dev.convene.set.ConvexSet;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** What a set, a result and the options can be asked. */
class ConvexSetQuestionsTest {
  private static final Options DEFAULTS = Options.defaults();
  private static final ConvexSet TRIANGLE = Sets.hull(new double[][] {{0, 0}, {2, 0}, {0, 2}});
  private static final ConvexSet DISC = Sets.ball(new double[] {0, 0}, 5);
  private static final ConvexSet QUADRANT =
      LinearSets.polyhedron(new double[][] {{-1, 0}, {0, -1}}, new double[] {-1, -2});
  private static final ConvexSet EMPTY =
      LinearSets.polyhedron(new double[][] {{1, 1}, {-1, -1}}, new double[] {0, -1}).named("void");
  private static final ConvexSet CONE = Sets.secondOrderCone(3);

  private static void assertMinimum(Optimum optimum, double value, double... point) {
    assertThat(optimum.status()).isEqualTo(Optimum.Status.OPTIMAL);
    assertThat(optimum.isProved()).isTrue();
    assertThat(value).isBetween(optimum.bounds().lower(), optimum.bounds().upper());
    assertThat(optimum.point()).containsExactly(point, within(1e-3));
  }

  @Test
  void minimizesOnAPolytope() {
    assertMinimum(TRIANGLE.minimize(-1, -3), -6, 0, 2);
  }

  @Test
  void minimizesOnACurvedSet() {
    assertMinimum(DISC.minimize(3, 4), -25, -3, -4);
  }

  @Test
  void minimizesOnAnUnboundedSet() {
    assertMinimum(QUADRANT.minimize(1, 1), 3, 1, 2);
  }

  @Test
  void aFunctionThatFallsForEverHasARay() {
    Optimum optimum = QUADRANT.minimize(-1, 1);
    assertThat(optimum.status()).isEqualTo(Optimum.Status.UNBOUNDED);
    assertThat(optimum.isProved()).isTrue();
    assertThat(optimum.ray()[1]).isNotNegative().isLessThan(optimum.ray()[0]);
  }

  @Test
  void anEmptySetHasNoMinimum() {
    Optimum optimum = EMPTY.minimize(1, 0);
    assertThat(optimum.status()).isEqualTo(Optimum.Status.INFEASIBLE);
    assertThat(optimum.value()).isEmpty();
    assertThat(Convene.verify(optimum.certificate().orElseThrow(), EMPTY).isAccepted()).isTrue();
  }

  @Test
  void projectsOnPolyhedra() {
    assertThat(TRIANGLE.project(3, 3)).containsExactly(new double[] {1, 1}, within(1e-6));
    assertThat(QUADRANT.project(0, 7)).containsExactly(new double[] {1, 7}, within(1e-6));
  }

  @Test
  void projectsOnCurvedSets() {
    assertThat(DISC.project(6, 8)).containsExactly(new double[] {3, 4}, within(1e-6));
    assertThat(CONE.project(2, 0, 0)).containsExactly(new double[] {1, 0, 1}, within(1e-6));
  }

  @Test
  void aMemberIsItsOwnProjection() {
    for (ConvexSet set : List.of(TRIANGLE, DISC)) {
      assertThat(set.project(0.5, 0.25)).as(set.name()).containsExactly(0.5, 0.25);
    }
    assertThat(QUADRANT.project(3, 3)).containsExactly(3, 3);
  }

  @Test
  void aProjectionWithOptionsBoundsItsDistance() {
    Result result = DISC.project(new double[] {6, 8}, DEFAULTS.withTolerance(1e-4));
    assertThat(5.0).isBetween(result.distance().lower(), result.distance().upper());
    assertThat(result.tolerance()).isEqualTo(1e-4);
    assertThat(result.target().orElseThrow()).containsExactly(6, 8);
  }

  @Test
  void anEmptySetHasNoProjection() {
    assertThatThrownBy(() -> EMPTY.project(0, 0))
        .isInstanceOf(IllegalStateException.class)
        .hasMessage("void is empty");
    assertThat(EMPTY.project(new double[2], DEFAULTS).verdict()).isEqualTo(Verdict.DISJOINT);
  }

  @Test
  void aPolyhedronContainsItsBoundaryAndNothingBeyond() {
    assertThat(TRIANGLE.contains(1, 1)).isTrue();
    assertThat(TRIANGLE.contains(1, Math.nextUp(1.0))).isFalse();
    assertThat(QUADRANT.contains(1, 1e9)).isTrue();
    assertThat(QUADRANT.contains(Math.nextDown(1.0), 3)).isFalse();
    assertThat(EMPTY.contains(0, 0)).isFalse();
  }

  @Test
  void curvedSetsContainTheirMembers() {
    assertThat(DISC.contains(1, 1)).isTrue();
    assertThat(DISC.contains(3, 4)).isTrue();
    assertThat(DISC.contains(3, 4.001)).isFalse();
    assertThat(CONE.contains(3, 4, 6)).isTrue();
    assertThat(CONE.contains(3, 4, 4)).isFalse();
  }

  @Test
  void boundedSetsSaySo() {
    ConvexSet byRows =
        LinearSets.polyhedron(new double[][] {{-1, 0}, {0, -1}, {1, 1}}, new double[] {0, 0, 1});
    assertThat(List.of(TRIANGLE, DISC, EMPTY, byRows)).allMatch(ConvexSet::isBounded);
  }

  @Test
  void unboundedSetsSaySo() {
    ConvexSet line = LinearSets.hyperplane(new double[] {1, 1}, 0);
    assertThat(List.of(QUADRANT, CONE, line, MatrixSets.semidefinite(2)))
        .noneMatch(ConvexSet::isBounded);
  }

  @Test
  void aCancelledRunDoesNotGuessThatASetIsBounded() {
    assertThatThrownBy(() -> QUADRANT.isBounded(DEFAULTS.withCancellation(() -> true)))
        .isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aPointOfTheWrongLengthIsRefused() {
    assertThatThrownBy(() -> DISC.minimize(1)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> DISC.project(1)).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> DISC.contains(1)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void setsThatMeetGiveTheirCommonPointWithoutACast() {
    Result result = Convene.intersect(TRIANGLE, Sets.point(1, 1));
    assertThat(result.commonPoint().orElseThrow().point()).isEqualTo(RationalVector.exactly(1, 1));
    assertThat(result.proof()).isEqualTo(result.commonPoint());
    assertThat(result.separation()).isEmpty();
    assertThat(result.point()).containsExactly(1, 1);
  }

  @Test
  void disjointSetsGiveTheirSeparationWithoutACast() {
    Result result = Convene.intersect(TRIANGLE, QUADRANT);
    assertThat(result.separation().orElseThrow().distanceBound()).isPositive();
    assertThat(result.proof()).isEqualTo(result.separation());
    assertThat(result.commonPoint()).isEmpty();
    assertThat(result.point()).isEmpty();
  }

  @Test
  void anUndecidedResultHasNoProofAndNoPoint() {
    Result result =
        Convene.intersect(
            TRIANGLE, QUADRANT, DEFAULTS.withMethod(Method.POCS).withMaxIterations(0));
    assertThat(result.verdict()).isEqualTo(Verdict.UNDECIDED);
    assertThat(result.proof()).isEmpty();
    assertThat(result.point()).isEmpty();
  }

  @Test
  void aVerificationKeepsToItsLimits() {
    List<ConvexSet> sets = List.of(TRIANGLE, QUADRANT);
    Certificate proof = Convene.intersect(sets, DEFAULTS).proof().orElseThrow();
    assertThat(Convene.verify(proof, sets, DEFAULTS.withThreads(1)).isAccepted()).isTrue();
    assertThat(Convene.verify(proof, List.of(DISC, QUADRANT), DEFAULTS).isAccepted()).isFalse();
    assertThat(Convene.verify(proof, sets, DEFAULTS.withCancellation(() -> true)).objection())
        .contains("a limit ended the check");
    assertThatThrownBy(() -> Convene.verify(proof, sets, DEFAULTS.withLazy(true)))
        .hasMessage("laziness has no effect on a verification");
  }

  @Test
  void optionsGiveBackWhatWasSet() {
    Consumer<Progress> listener = progress -> {};
    BooleanSupplier cancelled = () -> true;
    Options options =
        DEFAULTS
            .withMethod(Method.ALM)
            .withTolerance(0.25)
            .withMaxIterations(7)
            .withTimeLimit(Duration.ofSeconds(3))
            .withThreads(5)
            .withSeed(11)
            .withProof(false)
            .withStep(StepRule.SHORT)
            .withOrder(Order.RANDOM)
            .withPeriods(1, 2)
            .withLazy(true)
            .withQuadraticCorrections(true)
            .withRelaxation(1.5)
            .withStart(1, 2)
            .withStartDirection(3, 4)
            .withListener(listener)
            .withCancellation(cancelled);
    assertThat(options.method()).isEqualTo(Method.ALM);
    assertThat(options.tolerance()).isEqualTo(0.25);
    assertThat(options.maxIterations()).isEqualTo(7);
    assertThat(options.timeLimit()).contains(Duration.ofSeconds(3));
    assertThat(options.threads()).isEqualTo(5);
    assertThat(options.seed()).isEqualTo(11);
    assertThat(options.hasProof()).isFalse();
    assertThat(options.step()).contains(StepRule.SHORT);
    assertThat(options.order()).isEqualTo(Order.RANDOM);
    assertThat(options.periods()).containsExactly(1, 2);
    assertThat(options.isLazy()).isTrue();
    assertThat(options.hasQuadraticCorrections()).isTrue();
    assertThat(options.relaxation()).isEqualTo(1.5);
    assertThat(options.start().orElseThrow()).containsExactly(1, 2);
    assertThat(options.startDirection().orElseThrow()).containsExactly(3, 4);
    assertThat(options.listener()).containsSame(listener);
    assertThat(options.cancellation()).isSameAs(cancelled);
  }

  @Test
  void theDefaultsAreAsDocumented() {
    assertThat(DEFAULTS.method()).isEqualTo(Method.AUTO);
    assertThat(DEFAULTS.tolerance()).isEqualTo(1e-9);
    assertThat(DEFAULTS.maxIterations()).isEqualTo(1_000_000);
    assertThat(DEFAULTS.hasProof()).isTrue();
    assertThat(DEFAULTS.timeLimit()).isEmpty();
    assertThat(DEFAULTS.step()).isEmpty();
    assertThat(DEFAULTS.start()).isEmpty();
    assertThat(DEFAULTS.listener()).isEmpty();
    assertThat(DEFAULTS.cancellation().getAsBoolean()).isFalse();
  }

  @Test
  void aGetterCannotChangeTheOptions() {
    Options options = DEFAULTS.withStart(1).withStartDirection(2);
    options.start().orElseThrow()[0] = 9;
    options.startDirection().orElseThrow()[0] = 9;
    assertThat(options.start().orElseThrow()).containsExactly(1);
    assertThat(options.startDirection().orElseThrow()).containsExactly(2);
  }

  @Test
  void everyQuestionRefusesASettingThatItWouldIgnore() {
    Map<String, Options> settings =
        Map.of(
            "a step rule",
            DEFAULTS.withStep(StepRule.SHORT),
            "laziness",
            DEFAULTS.withLazy(true),
            "a quadratic correction",
            DEFAULTS.withQuadraticCorrections(true),
            "a period",
            DEFAULTS.withPeriods(1, 2),
            "the full order",
            DEFAULTS.withOrder(Order.FULL),
            "the random order",
            DEFAULTS.withOrder(Order.RANDOM),
            "the most-violated order",
            DEFAULTS.withOrder(Order.MOST_VIOLATED),
            "a relaxation",
            DEFAULTS.withRelaxation(1.5),
            "a start point",
            DEFAULTS.withStart(0, 0),
            "a start direction",
            DEFAULTS.withStartDirection(1, 0));
    double[] point = {1, 1};
    List<Consumer<Options>> questions =
        List.of(
            options -> Convene.distance(TRIANGLE, DISC, options),
            options -> TRIANGLE.contains(point, options),
            options -> TRIANGLE.project(point, options),
            options -> TRIANGLE.minimize(point, options),
            options -> Correlation.of(new double[][] {{1, 2}, {2, 1}}).solve(options),
            options -> FixedPoint.find(x -> x, point, 0.5, options));
    for (Consumer<Options> question : questions) {
      settings.forEach(
          (words, options) ->
              assertThatThrownBy(() -> question.accept(options))
                  .isInstanceOf(IllegalArgumentException.class)
                  .hasMessageStartingWith(words));
    }
  }

  @Test
  void aSettingIsRefusedOnlyWhereItHasNoEffect() {
    Options started = DEFAULTS.withMethod(Method.DYKSTRA).withStart(9, 9);
    assertThat(Convene.intersect(TRIANGLE, QUADRANT, started).verdict())
        .isEqualTo(Verdict.DISJOINT);
    assertThatThrownBy(() -> TRIANGLE.project(new double[2], started))
        .hasMessage("a start point has no effect on the nearest point");
    assertThatThrownBy(() -> Convene.intersect(TRIANGLE, DISC, started.withMethod(Method.ALM)))
        .hasMessageContaining("not for alm");
  }
}
