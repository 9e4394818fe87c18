package dev.convene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.convene.set.ConvexSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small questions on which first-order methods stall. The answers are known in closed form. */
class ConicQuestionsTest {
  private static final double[][][] SYMMETRIC = {
    {{1, 0}, {0, 0}}, {{0, 1}, {1, 0}}, {{0, 0}, {0, 1}}
  };

  private static Result assertProves(Verdict verdict, Result result, List<ConvexSet> sets) {
    assertThat(result.verdict()).as("%s", result).isEqualTo(verdict);
    assertThat(Convene.verify(result.proof().orElseThrow(), sets).objection()).isEmpty();
    return result;
  }

  private static Result assertProves(Verdict verdict, ConvexSet... sets) {
    return assertProves(verdict, Convene.intersect(sets), List.of(sets));
  }

  private static void assertDistance(Result result, double distance) {
    assertThat(result.distance().lower()).isBetween(distance * (1 - 1e-6), distance * (1 + 1e-14));
    assertThat(result.distance().upper()).isBetween(distance * (1 - 1e-14), distance * (1 + 1e-6));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-5, 1e-8})
  void theNearestPointOfAThinWedgeIsItsTip(double slope) {
    ConvexSet above = LinearSets.halfspace(new double[] {-slope, -1}, 0);
    ConvexSet below = LinearSets.halfspace(new double[] {-slope, 1}, 0);
    Result result = Convene.nearest(new double[] {-3, 4}, above, below);
    assertProves(Verdict.INTERSECT, result, List.of(above, below));
    assertThat(result.point()).containsExactly(new double[] {0, 0}, within(1e-12));
    assertDistance(result, 5);
  }

  /** The totals leave {@code [t, 3 - t; 4 - t, 1 + t]}, and the huge cell asks for the most t. */
  @ParameterizedTest
  @ValueSource(doubles = {1e3, 1e9, 1e14})
  void aTableWithOneHugeCellIsBalanced(double huge) {
    Balance job =
        Balance.of(new double[][] {{huge, 1}, {2, 1}}, new double[] {3, 5}, new double[] {4, 4});
    assertThat(assertProves(Verdict.INTERSECT, job.solve(), job.sets()).point())
        .containsExactly(new double[] {3, 0, 1, 4}, within(1e-9));
  }

  /** Neighbours have the correlation 0.9, which the two ends cannot oppose. */
  private static Completion chain(double ends) {
    double[] units = {1e-4, 1, 3e2, 1e5};
    double[][] matrix = new double[4][4];
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 4; j++) {
        matrix[i][j] =
            new double[] {1, 0.9, Double.NaN, ends}[Math.abs(i - j)] * (units[i] * units[j]);
      }
    }
    return Completion.of(matrix);
  }

  @Test
  void aCovarianceInMixedUnitsIsCompletedOrRefuted() {
    // The least correlation of the ends is cos(3 acos 0.9) = 0.216.
    Completion possible = chain(0.22);
    double[] cells = assertProves(Verdict.INTERSECT, possible.solve(), possible.sets()).point();
    assertThat(cells[2] / 3e-2).isBetween(0.62, 0.63);
    Completion impossible = chain(0.21);
    assertProves(Verdict.DISJOINT, impossible.solve(), impossible.sets());
  }

  /** {@code P >= I} and {@code A^T P + P A <= -I}, in the three entries of P. */
  private static ConvexSet[] lyapunov(double[][] a) {
    double[][] constant = {{-1, 0}, {0, -1}};
    double[][][] decay = new double[3][2][2];
    for (int k = 0; k < 3; k++) {
      double[][] p = SYMMETRIC[k];
      for (int cell = 0; cell < 4; cell++) {
        int i = cell / 2;
        int j = cell % 2;
        double entry = p[i][0] * a[0][j] + p[i][1] * a[1][j];
        decay[k][i][j] -= entry;
        decay[k][j][i] -= entry;
      }
    }
    return new ConvexSet[] {MatrixSets.lmi(constant, SYMMETRIC), MatrixSets.lmi(constant, decay)};
  }

  @Test
  void onlyAStableSystemHasALyapunovFunction() {
    assertProves(Verdict.INTERSECT, lyapunov(new double[][] {{-1, 30}, {0, -2}}));
    assertProves(Verdict.DISJOINT, lyapunov(new double[][] {{1, 3}, {-2, 1}}));
  }

  @Test
  void aSaddleGetsAnEmptyRadius() {
    // The eigenvalues are sqrt(2) and its negative.
    ConvexSet[] sets = lyapunov(new double[][] {{0, 1}, {2, 0}});
    Result result = Convene.intersect(sets);
    assertThat(result.emptyWithin().orElseThrow()).isGreaterThan(1e6);
    assertThat(result.limit()).contains(Limit.PRECISION);
    Optimum optimum = Convene.optimize(LinearObjective.minimize(1, 0, 1), sets);
    assertThat(optimum.status()).isEqualTo(Optimum.Status.UNDECIDED);
    assertThat(optimum.emptyWithin().orElseThrow()).isGreaterThan(1e6);
  }

  @Test
  void aSumWithAConeIsDecidedOnBothSides() {
    ConvexSet rounded = Sets.sum(Sets.secondOrderCone(3), Sets.ball(new double[3], 1));
    // The cone is 1 away from (3, 4, 5 - sqrt 2).
    assertProves(Verdict.INTERSECT, rounded, Sets.point(3, 4, 3.6));
    assertProves(Verdict.DISJOINT, rounded, Sets.point(3, 4, 3.57));
    assertDistance(Convene.distance(rounded, Sets.point(3, 4, 1)), Math.sqrt(8) - 1);
  }

  @Test
  void aSumOfTwoConesIsDecidedOnBothSides() {
    ConvexSet cone = Sets.secondOrderCone(3);
    ConvexSet wide =
        Sets.sum(cone, Sets.image(cone, new double[][] {{1, 0, 3}, {0, 1, 0}, {0, 0, 1}}));
    assertProves(Verdict.INTERSECT, wide, Sets.point(1.5, 0.99, 1));
    assertProves(Verdict.DISJOINT, wide, Sets.point(1.5, 1.01, 1));
  }

  @Test
  void anImageOfTheSemidefiniteConeIsDecidedOnBothSides() {
    // This maps the matrices of order 2 onto the second-order cone.
    ConvexSet image =
        Sets.image(
            MatrixSets.semidefinite(2), new double[][] {{1, 0, 0, -1}, {0, 1, 1, 0}, {1, 0, 0, 1}});
    assertProves(Verdict.INTERSECT, image, Sets.point(3, 4, 5.01));
    assertProves(Verdict.DISJOINT, image, Sets.point(3, 4, 4.99));
    assertDistance(Convene.nearest(new double[] {3, 4, 1}, image), Math.sqrt(8));
  }

  @ParameterizedTest
  @CsvSource({"0.3, INTERSECT", "1.49, INTERSECT", "1.51, DISJOINT"})
  void crossingCapsulesMeetUpToTheSumOfTheirRadii(double height, Verdict verdict) {
    assertProves(
        verdict,
        Sets.sum(Sets.hull(new double[][] {{-2, -1, 0}, {5, 1, 0}}), Sets.ball(new double[3], 1)),
        Sets.sum(
            Sets.hull(new double[][] {{1, -3, height}, {0, 4, height}}),
            Sets.ball(new double[3], 0.5)));
  }

  @Test
  void aHalfSpaceAgainstABoundedSetNeedsOneExtremePoint() {
    ConvexSet ball = Sets.ball(new double[] {3, 4}, 1);
    double[] normal = {3, 4};
    assertThat(assertProves(Verdict.INTERSECT, ball, LinearSets.halfspace(normal, 20.1)).method())
        .isEqualTo("extreme-point");
    assertThat(assertProves(Verdict.DISJOINT, LinearSets.halfspace(normal, 19.9), ball).method())
        .isEqualTo("extreme-point");
  }
}
