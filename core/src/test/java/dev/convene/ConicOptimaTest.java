package dev.convene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.convene.certificate.CommonPoint;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.linalg.Vectors;
import dev.convene.set.ConvexSet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Optima over cones and curved sets, with values that are known in closed form. */
class ConicOptimaTest {
  private static final double FREE = Double.NaN;

  /** {@code x y >= 1}, with both positive. */
  private static final ConvexSet HYPERBOLA =
      MatrixSets.lmi(
          new double[][] {{0, 1}, {1, 0}}, new double[][][] {{{1, 0}, {0, 0}}, {{0, 0}, {0, 1}}});

  private static Optimum assertProved(double value, LinearObjective objective, ConvexSet... sets) {
    Optimum optimum = Convene.optimize(objective, sets);
    assertThat(optimum.status()).as("%s", optimum).isEqualTo(Optimum.Status.OPTIMAL);
    assertThat(optimum.isProved()).as("%s", optimum).isTrue();
    double size = Math.abs(value);
    assertThat(optimum.bounds().lower()).isBetween(value - 2e-6 * size, value + 1e-14 * size);
    assertThat(optimum.bounds().upper()).isBetween(value - 1e-14 * size, value + 2e-6 * size);
    assertThat(Convene.verify(optimum.certificate().orElseThrow(), sets).objection()).isEmpty();
    return optimum;
  }

  @Test
  void theLargestEigenvalueOfAPath() {
    ConvexSet above =
        MatrixSets.lmi(
            new double[][] {{-2, 1, 0}, {1, -2, 1}, {0, 1, -2}},
            new double[][][] {{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}});
    assertProved(2 + Math.sqrt(2), LinearObjective.minimize(1), above);
  }

  @Test
  void theLovaszNumberOfTheFiveCycle() {
    double[][] edges = new double[5][5];
    double[][] identity = new double[5][5];
    for (int i = 0; i < 5; i++) {
      Arrays.fill(edges[i], FREE);
      edges[i][(i + 1) % 5] = 0;
      edges[i][(i + 4) % 5] = 0;
      identity[i][i] = 1;
    }
    assertProved(
        Math.sqrt(5),
        LinearObjective.maximize(Vectors.filled(25, 1)),
        MatrixSets.semidefinite(5),
        MatrixSets.fixedEntries(edges),
        MatrixSets.traces(new double[][][] {identity}, new double[] {1}));
  }

  @Test
  void theRelaxedLargestCutOfATriangle() {
    assertProved(
        2.25,
        LinearObjective.maximize(
            Vectors.scaled(new double[] {2, -1, -1, -1, 2, -1, -1, -1, 2}, 0.25)),
        MatrixSets.semidefinite(3),
        MatrixSets.fixedEntries(
            new double[][] {{1, FREE, FREE}, {FREE, 1, FREE}, {FREE, FREE, 1}}));
  }

  @Test
  void theDistanceToALineAsASecondOrderProgram() {
    assertProved(
        Math.sqrt(5),
        LinearObjective.minimize(0, 0, 1),
        Sets.secondOrderCone(3),
        LinearSets.hyperplane(new double[] {1, 2, 0}, 5));
  }

  @Test
  void anOptimumOverASumWithACone() {
    assertProved(
        -Math.sqrt(5),
        LinearObjective.minimize(1, 0, 2),
        Sets.sum(Sets.secondOrderCone(3), Sets.ball(new double[3], 1)));
  }

  @Test
  void anUnboundedProgramHasARay() {
    assertProved(2 * Math.sqrt(3), LinearObjective.minimize(1, 3), HYPERBOLA);
    Optimum optimum = Convene.optimize(LinearObjective.minimize(1, -3), HYPERBOLA);
    assertThat(optimum.status()).isEqualTo(Optimum.Status.UNBOUNDED);
    assertThat(optimum.isProved()).isTrue();
    double[] ray = optimum.ray();
    assertThat(ray[0]).isNotNegative().isLessThan(3 * ray[1]);
  }

  @Test
  void anInfeasibleProgramHasASeparation() {
    ConvexSet low = LinearSets.halfspace(new double[] {1, 1}, 1.99);
    Optimum optimum = Convene.optimize(LinearObjective.minimize(1, 3), HYPERBOLA, low);
    assertThat(optimum.status()).isEqualTo(Optimum.Status.INFEASIBLE);
    assertThat(Convene.verify(optimum.certificate().orElseThrow(), HYPERBOLA, low).objection())
        .isEmpty();
  }

  @Test
  void aProgramWhoseOnlyPointIsIrrationalIsNotProved() {
    // The blocks [x 2; 2 2x] and [2 x; x 1] leave only x = sqrt(2).
    ConvexSet root =
        MatrixSets.lmi(
            new int[] {2, 2},
            RationalVector.exactly(0, 2, 2, 0, 2, 0, 0, 1),
            List.of(SparseVector.of(RationalVector.exactly(1, 0, 0, 2, 0, 1, 1, 0))));
    Optimum optimum = Convene.optimize(LinearObjective.minimize(1), root);
    assertThat(optimum.isProved()).isFalse();
    assertThat(optimum.certificate()).isEmpty();
    assertThat(optimum.value().orElseThrow()).isCloseTo(Math.sqrt(2), within(1e-5));
    assertThat(optimum.provedBound().orElseThrow()).isBetween(1.414, Math.sqrt(2));
  }

  /** Each objective is maximised, and each half-space cuts off the set's own best point. */
  static Stream<Arguments> cutSets() {
    double[] first = {1, 0, 0, 0};
    double[] coupled = {0, 1, 1, 0};
    return Stream.of(
        cut(Sets.ball(new double[2], 1, 3), new double[] {1, 1}, 0.5, 0.5 + Math.cbrt(0.875)),
        cut(
            Sets.ball(new double[2], 1, 1.5),
            new double[] {1, 1},
            0.25,
            0.25 + Math.pow(0.875, 2.0 / 3)),
        cut(
            Sets.ellipsoid(new double[2], new double[][] {{2, 0}, {0, 3}}),
            new double[] {1, 1},
            1,
            1 + 1.5 * Math.sqrt(3)),
        cut(
            MatrixSets.fantope(3, 2),
            new double[] {0, 1, 0, 1, 0, 0, 0, 0, 0},
            0.25,
            Math.sqrt(0.75)),
        cut(
            MatrixSets.nuclearBall(new double[2][2], 1),
            Vectors.plus(first, new double[] {0, 1, 0, 0}),
            0.5,
            0.5 + Math.sqrt(0.75)),
        cut(MatrixSets.spectrahedron(2, 1), coupled, 0.25, Math.sqrt(0.75)),
        cut(Sets.orderedWeightBall(new double[] {3, 2, 1}, 6), new double[] {4, 1, 0}, 1, 16.0 / 3),
        cut(Sets.permutahedron(1, 2, 4), new double[] {3, 2, 1}, 2.5, 15.5));
  }

  private static Arguments cut(ConvexSet set, double[] objective, double mostFirst, double value) {
    return Arguments.of(set, objective, mostFirst, value);
  }

  @ParameterizedTest
  @MethodSource("cutSets")
  void anOptimumOverACutSetIsProved(
      ConvexSet set, double[] objective, double mostFirst, double value) {
    double[] normal = new double[objective.length];
    normal[0] = 1;
    assertProved(
        value, LinearObjective.maximize(objective), set, LinearSets.halfspace(normal, mostFirst));
  }

  @Test
  void anObjectiveOnOneBoundedSetNeedsOneExtremePoint() {
    LinearObjective objective = LinearObjective.maximize(2, 1, 1, 0);
    assertThat(assertProved(Math.sqrt(6), objective, Sets.ball(new double[4], 1)).method())
        .isEqualTo("extreme-point");
    assertThat(assertProved(1 + Math.sqrt(2), objective, MatrixSets.spectrahedron(2, 1)).method())
        .isEqualTo("extreme-point");
  }

  @Test
  void anOptimumOverACutHullIsAnExactVertex() {
    Optimum optimum =
        assertProved(
            10.0 / 3,
            LinearObjective.maximize(1, 1),
            Sets.hull(new double[][] {{0, 0}, {0, 2}, {1, 1}, {3, 3}, {4, 0}}),
            LinearSets.halfspace(new double[] {1, 0}, 1));
    assertThat(((CommonPoint) optimum.certificate().orElseThrow()).point())
        .isEqualTo(RationalVector.parse("1", "7/3"));
  }
}
