package dev.convene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.set.ConvexSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The factories and questions in plain doubles. */
class PlainDoublesTest {
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final ConvexSet SQUARE = Sets.box(at(0, 0), at(1, 1));

  private static double[] at(double... coordinates) {
    return coordinates;
  }

  private static double[][] rows(double[]... rows) {
    return rows;
  }

  /** Each set with a point inside and one just outside, which together pin down its arguments. */
  static Stream<Arguments> sets() {
    return Stream.of(
        arguments(Sets.hull(rows(at(1, 1)), rows(at(1, 2))), at(3, 5), at(0, -1)),
        arguments(Sets.simplex(2, 3.0), at(1, 2), at(1, 1)),
        arguments(Sets.solidSimplex(2, 3.0), at(1, 1.5), at(2, 1.5)),
        arguments(Sets.ball(at(1, 0), 2, 1), at(2, 1), at(2.25, 1)),
        arguments(Sets.ball(at(1, 0), 2, 3), at(2.5, 1.5), at(2.75, 1.75)),
        arguments(Sets.ball(at(1, 0), 2, OPEN), at(3, 2), at(3.25, 0)),
        arguments(Sets.cube(at(1, 0), 2), at(3, -2), at(-1.25, 0)),
        arguments(Sets.ellipsoid(at(1, 0), rows(at(4, 0), at(0, 1))), at(4.5, 0), at(1, 1.25)),
        arguments(Sets.zonotope(at(1, 0), rows(at(1, 1), at(1, 0))), at(3, 1), at(3, 0)),
        arguments(Sets.sparsePolytope(3, 2, 1.5), at(1.5, -1.5, 0), at(1.5, 1.5, 0.25)),
        arguments(Sets.kNormBall(3, 2, 3.0), at(1.5, 1.5, -1.5), at(2, 1.25, 0)),
        arguments(Sets.orderedWeightBall(at(2, 1), 5), at(1, -2), at(2, 1.25)),
        arguments(Sets.permutahedron(1, 2, 3), at(2, 2, 2), at(0.5, 2.5, 3)),
        arguments(Sets.translate(SQUARE, 2, 3), at(3, 4), at(1, 1)),
        arguments(Sets.scale(SQUARE, -2.0), at(-2, -2), at(0.25, 0)),
        arguments(Sets.image(SQUARE, rows(at(1, 2), at(0, 1))), at(3, 1), at(1, 1)),
        arguments(Sets.sum(SQUARE, SQUARE), at(2, 2), at(2.25, 0)),
        arguments(Sets.product(SQUARE, Sets.point(7)), at(1, 0, 7), at(7, 1, 0)),
        arguments(Sets.hullOfSets(SQUARE, Sets.point(3, 1)), at(2, 1), at(2, 0)),
        arguments(LinearSets.slab(at(1, 2), 1, 3), at(1, 1), at(0, 0)),
        arguments(LinearSets.slab(at(1, 2), -OPEN, 3), at(-9, -9), at(2, 1)),
        arguments(
            LinearSets.polyhedron(rows(at(1, 1)), at(3), at(0, -OPEN), at(2, OPEN)),
            at(2, -9),
            at(2.5, 0)),
        arguments(MatrixSets.spectrahedron(2, 3.0), at(2, 1, 1, 1), at(1, 0, 0, 1)),
        arguments(MatrixSets.solidSpectrahedron(2, 3.0), at(1, 0, 0, 1), at(2, 0, 0, 2)),
        arguments(
            MatrixSets.nuclearBall(rows(at(1, 0), at(0, 0)), 2),
            at(2, 0, 0, 0.5),
            at(2, 0, 0, 1.25)),
        arguments(
            MatrixSets.traces(new double[][][] {{{0, 1}, {0, 0}}}, at(5)),
            at(0, 0, 5, 0),
            at(0, 5, 0, 0)),
        arguments(MatrixSets.rowSums(2, 2, at(1, 3), at(2, 4)), at(1, 1, 3, 0), at(1, 3, 1, 0)),
        arguments(MatrixSets.columnSums(2, 2, at(1, 3), at(2, 4)), at(1, 3, 1, 0), at(1, 1, 3, 0)));
  }

  @ParameterizedTest
  @MethodSource("sets")
  void aFactoryMakesTheSetThatItDescribes(ConvexSet set, double[] inside, double[] outside) {
    assertThat(set.contains(inside)).as("inside " + set).isTrue();
    assertThat(set.contains(outside)).as("outside " + set).isFalse();
  }

  @Test
  void aDoubleMeansItsExactValue() {
    ConvexSet tenth = Sets.point(RationalVector.parse("0.1"));
    assertThat(Convene.intersect(Sets.simplex(1, 0.1), tenth).verdict())
        .isEqualTo(Verdict.DISJOINT);
    assertThat(Sets.simplex(1, 0.1).contains(0.1)).isTrue();
  }

  @Test
  void numbersThatAreNotFiniteAreRefused() {
    List<Runnable> calls =
        List.of(
            () -> Sets.simplex(2, Double.NaN),
            () -> Sets.cube(at(0), OPEN),
            () -> Sets.ball(at(0), 1, Double.NaN),
            () -> LinearSets.slab(at(1), OPEN, OPEN),
            () -> MatrixSets.spectrahedron(2, OPEN),
            () -> LinearObjective.minimize(Double.NaN));
    for (Runnable call : calls) {
      assertThatThrownBy(call::run).isInstanceOf(IllegalArgumentException.class);
    }
  }

  @Test
  void anObjectiveKeepsItsSenseAndItsConstant() {
    LinearObjective most = LinearObjective.maximize(1, -2).plus(0.5);
    assertThat(most.coefficients()).isEqualTo(RationalVector.parse("1", "-2"));
    assertThat(most.constant()).isEqualTo(Rational.of(1, 2));
    assertThat(Convene.optimize(most, SQUARE).value().orElseThrow()).isCloseTo(1.5, within(1e-8));
    assertThat(Convene.optimize(LinearObjective.minimize(1, -2), SQUARE).value().orElseThrow())
        .isCloseTo(-2, within(1e-8));
  }

  @Test
  void theNearestPointOfAnIntersection() {
    List<ConvexSet> sets = List.of(SQUARE, LinearSets.halfspace(at(1, 1), 1));
    assertThat(Convene.nearest(at(2, 2), sets, Options.defaults()).point())
        .containsExactly(at(0.5, 0.5), within(1e-6));
  }

  @Test
  void manyPointsAreTestedInOrder() {
    double[][] points = rows(at(1, 1), at(4, 5));
    for (List<Result> results :
        List.of(
            Convene.contains(SQUARE, points),
            Convene.contains(SQUARE, points, Options.defaults().withThreads(1)))) {
      assertThat(results)
          .extracting(Result::verdict)
          .containsExactly(Verdict.INTERSECT, Verdict.DISJOINT);
      assertThat(results.get(1).distance().lower()).isCloseTo(5, within(1e-6));
    }
  }

  @Test
  void anExactDistanceNeedsNoOptions() {
    Result result = Convene.exactDistance(SQUARE, Sets.point(1.5, 2));
    assertThat(result.separation().orElseThrow().squaredDistance()).contains(Rational.of(5, 4));
  }
}
