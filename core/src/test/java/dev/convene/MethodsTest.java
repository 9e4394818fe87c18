package dev.convene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.convene.linalg.Vectors;
import dev.convene.set.ConvexSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MethodsTest {
  private static final ConvexSet CLOUD = Sets.hull(Clouds.gaussian(30, 3, 0, 1));

  static Stream<Options> everyVariant() {
    Function<Method, Options> by = Options.defaults()::withMethod;
    return Stream.concat(
        Stream.of(Method.values()).map(by),
        Stream.of(
            by.apply(Method.ALM).withStep(StepRule.AGNOSTIC),
            by.apply(Method.ALM).withOrder(Order.RANDOM),
            by.apply(Method.ALM).withOrder(Order.FULL),
            by.apply(Method.ALM).withLazy(true),
            by.apply(Method.FW).withStep(StepRule.ADAPTIVE),
            by.apply(Method.AWAY).withLazy(true),
            by.apply(Method.PAIRWISE).withLazy(true).withStep(StepRule.SHORT),
            by.apply(Method.BPCG).withLazy(true),
            by.apply(Method.BPCG).withQuadraticCorrections(true),
            by.apply(Method.ALM_BPCG).withQuadraticCorrections(true).withLazy(true),
            by.apply(Method.POCS).withOrder(Order.RANDOM),
            by.apply(Method.POCS).withOrder(Order.MOST_VIOLATED),
            by.apply(Method.POCS).withRelaxation(0.5),
            by.apply(Method.POCS).withRelaxation(1.5)));
  }

  @ParameterizedTest
  @MethodSource("everyVariant")
  void everyMethodEndsInAProvedVerdict(Options options) {
    assertThat(Convene.intersect(CLOUD, Sets.ball(new double[] {6, 1, 0}, 2), options).verdict())
        .isEqualTo(Verdict.DISJOINT);
    assertThat(Convene.intersect(CLOUD, Sets.ball(new double[] {2, 0, 0}, 2), options).verdict())
        .isEqualTo(Verdict.INTERSECT);
    assertThat(Convene.intersect(CLOUD, Sets.hull(Clouds.gaussian(30, 3, 1, 2)), options).verdict())
        .isEqualTo(Verdict.INTERSECT);
  }

  @ParameterizedTest
  @MethodSource("everyVariant")
  void everyMethodSeesThatThreeSetsMeetOnlyInPairs(Options options) {
    for (double radius : new double[] {1.05, 1.3}) {
      List<ConvexSet> discs =
          List.of(
              Sets.ball(new double[] {3, 3}, radius),
              Sets.ball(new double[] {5, 3}, radius),
              Sets.ball(new double[] {4, 4.75}, radius));
      assertThat(Convene.intersect(discs, options).verdict())
          .isEqualTo(radius < 1.1 ? Verdict.DISJOINT : Verdict.INTERSECT);
    }
  }

  @ParameterizedTest
  @MethodSource("everyVariant")
  void everyMethodClosesInOnTheDistance(Options options) {
    Result result =
        Convene.distance(
            Sets.ball(new double[] {3, 4, 0.5}, 1),
            Sets.box(new double[] {-1, -1, 0}, new double[] {0, 0, 1}),
            options.withTolerance(1e-4));
    assertThat(result.limit()).isEmpty();
    assertThat(result.distance().lower()).isBetween(4 - 4e-4, 4.0);
    assertThat(result.distance().upper()).isBetween(4.0, 4 + 4.1e-4);
  }

  @Test
  void almTakesThePublishedSteps() {
    ConvexSet p = Clouds.written("0 0", "4 0");
    ConvexSet q = Clouds.written("1 1", "3 2");
    Options alm = Options.defaults().withMethod(Method.ALM);
    assertThat(
            Convene.distance(p, q, alm.withStep(StepRule.AGNOSTIC).withMaxIterations(1)).points())
        .isDeepEqualTo(new double[][] {{4, 0}, {3, 2}});
    assertThat(Convene.distance(p, q, alm.withMaxIterations(1)).points())
        .isDeepEqualTo(new double[][] {{1, 0}, {1, 1}});
    assertThat(Convene.distance(p, q, alm.withMaxIterations(0).withStartDirection(-1, 0)).points())
        .isDeepEqualTo(new double[][] {{4, 0}, {3, 2}});
  }

  @Test
  void lazinessPeriodsAndCorrectionsSaveWork() {
    ConvexSet a = Sets.hull(Clouds.gaussian(60, 15, 0, 3));
    ConvexSet b = Sets.hull(Clouds.gaussian(60, 15, 4, 4));
    Options bpcg = Options.defaults().withMethod(Method.BPCG);
    Result plain = Convene.distance(a, b, bpcg);
    assertThat(Convene.distance(a, b, bpcg.withLazy(true)).oracleCalls().get(0))
        .isLessThan(plain.oracleCalls().get(0) / 4);
    assertThat(Convene.distance(a, b, bpcg.withQuadraticCorrections(true)).iterations())
        .isLessThan(plain.iterations() / 2);
    List<Long> calls =
        Convene.distance(
                a,
                b,
                Options.defaults()
                    .withMethod(Method.ALM)
                    .withPeriods(1, 20)
                    .withMaxIterations(2000))
            .oracleCalls();
    assertThat(calls.get(1)).isLessThan(calls.get(0) / 10);
  }

  @Test
  void longRunsOnCurvedSetsKeepTheirBounds() {
    ConvexSet disc = Sets.oracle(2, direction -> Vectors.scaled(Vectors.unit(direction), -1));
    Result result =
        Convene.distance(
            disc,
            Clouds.written("3 -5", "3 7"),
            Options.defaults()
                .withMethod(Method.ALM)
                .withStep(StepRule.AGNOSTIC)
                .withMaxIterations(60_000));
    assertThat(result.distance().lower()).isBetween(1.99, 2.0);
    assertThat(result.distance().upper()).isBetween(2.0, 2.001);
  }

  @Test
  void aMethodSaysWhichSetLacksWhat() {
    Options alm = Options.defaults().withMethod(Method.ALM);
    assertThatThrownBy(
            () -> Convene.intersect(CLOUD, LinearSets.halfspace(new double[] {1, 0, 0}, 0), alm))
        .hasMessageContainingAll("set 2 (halfspace)", "unbounded");
    assertThatThrownBy(() -> Convene.intersect(Sets.secondOrderCone(3), CLOUD, alm))
        .hasMessageContainingAll("set 1 (second-order-cone)", "no linear minimiser");
    assertThatThrownBy(
            () -> Convene.intersect(Sets.sum(List.of(Sets.secondOrderCone(3), CLOUD)), CLOUD, alm))
        .hasMessageContainingAll("set 1 (sum)", "no linear minimiser");
    assertThatThrownBy(() -> Convene.intersect(CLOUD, CLOUD, alm.withRelaxation(1.5)))
        .hasMessageContainingAll("relaxation", "pocs");
    assertThatThrownBy(
            () ->
                Convene.intersect(
                    CLOUD, Sets.projection(3, 1, point -> new double[2]).named("mine")))
        .hasMessageStartingWith("set 2 (mine): its projection returned 2");
  }
}
