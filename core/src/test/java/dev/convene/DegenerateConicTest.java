package dev.convene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.convene.set.ConvexSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small conic problems with an optimum of zero, bounds that stand for infinity, or no interior. */
class DegenerateConicTest {
  private static final double OPEN = Double.POSITIVE_INFINITY;

  private static void assertProved(Optimum optimum, double value, double gap) {
    assertThat(optimum.status()).isEqualTo(Optimum.Status.OPTIMAL);
    assertThat(optimum.isProved()).isTrue();
    assertThat(optimum.bounds().lower()).isBetween(value - gap, value);
    assertThat(optimum.bounds().upper()).isBetween(value, value + gap);
  }

  @Test
  void anOptimumOfZeroIsProved() {
    assertProved(
        Convene.optimize(LinearObjective.minimize(0, 0, 0, 2), Sets.secondOrderCone(4)), 0, 1e-12);
    assertProved(
        Convene.optimize(
            LinearObjective.minimize(5, 12).plus(26),
            Sets.ball(new double[2], 2),
            LinearSets.halfspace(new double[] {1, 1}, 1)),
        0,
        1e-12);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e7, 1e12, 1e20, 1e30})
  void aLooseBoundChangesNothing(double far) {
    ConvexSet box = Sets.box(new double[] {3, 4, -OPEN}, new double[] {OPEN, far, far});
    assertProved(
        Convene.optimize(LinearObjective.minimize(0, 0, 1), Sets.secondOrderCone(3), box), 5, 1e-8);
  }

  @Test
  void aFarBoundStillHoldsWhereItMatters() {
    ConvexSet box = Sets.box(new double[] {1, -OPEN, -OPEN}, new double[] {OPEN, OPEN, 1e12});
    assertProved(
        Convene.optimize(LinearObjective.maximize(1, 0, 0), Sets.secondOrderCone(3), box),
        1e12,
        2e3);
  }

  @Test
  void aSeparationWithZerosInItsDualMatrixIsFound() {
    // The last diagonal entry is -2 whatever x is.
    ConvexSet empty =
        MatrixSets.lmi(
            new double[][] {{0, 0}, {0, -2}},
            new double[][][] {{{1, 0}, {0, 0}}, {{0, 1}, {1, 0}}});
    assertThat(Convene.intersect(List.of(empty), Options.defaults()).verdict())
        .isEqualTo(Verdict.DISJOINT);
  }

  @Test
  void theOnlyCommonPointIsFoundIfItIsSimple() {
    ConvexSet hyperbola =
        MatrixSets.lmi(
            new double[][] {{0, 2}, {2, 0}}, new double[][][] {{{1, 0}, {0, 0}}, {{0, 0}, {0, 1}}});
    Result result = Convene.intersect(hyperbola, LinearSets.halfspace(new double[] {1, 1}, 4));
    assertThat(result.verdict()).isEqualTo(Verdict.INTERSECT);
    assertThat(((Result.Intersect) result).certificate().point().toDoubles()).containsExactly(2, 2);
  }
}
