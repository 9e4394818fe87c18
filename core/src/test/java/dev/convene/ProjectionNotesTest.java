package dev.convene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.convene.algorithm.Algorithm;
import dev.convene.algorithm.Problem;
import dev.convene.algorithm.SweepOrder;
import dev.convene.algorithm.projection.AlternatingProjections;
import dev.convene.algorithm.projection.Dykstra;
import dev.convene.exact.Interval;
import dev.convene.exact.RationalVector;
import dev.convene.linalg.Vectors;
import dev.convene.run.control.RunResources;
import dev.convene.set.ConvexSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The examples and guarantees of Boyd and Dattorro's "Alternating Projections", and their
 * neighbours.
 */
class ProjectionNotesTest {
  private static final double FREE = Double.NaN;
  private static final Options POCS = Options.defaults().withMethod(Method.POCS);

  @Test
  void theCompletionConvergesLinearlyToThreeMinusRootTwo() {
    ConvexSet known =
        MatrixSets.fixedEntries(
            new double[][] {{4, 3, FREE, 2}, {3, 4, 3, FREE}, {FREE, 3, 4, 3}, {2, FREE, 3, 4}});
    List<Double> distances = new ArrayList<>();
    Result result =
        Convene.intersect(
            known,
            MatrixSets.semidefinite(4),
            POCS.withProof(false)
                .withListener(progress -> distances.add(progress.bounds().upper())));
    assertThat(new double[] {result.points()[0][2], result.points()[0][7]})
        .containsExactly(new double[] {1.5858, 1.5858}, within(5e-5));
    double rate = distances.get(21) / distances.get(20);
    assertThat(rate).isBetween(0.1, 0.9);
    assertThat(distances.get(41) / distances.get(40)).isCloseTo(rate, within(1e-3));
    assertThat(Convene.intersect(known, MatrixSets.semidefinite(4), POCS).verdict())
        .isEqualTo(Verdict.INTERSECT);
  }

  @Test
  void theRelaxationMethodSolvesAThousandInequalities() {
    Random random = new Random(1);
    double[] hidden = Clouds.gaussian(1, 100, 0, 2)[0];
    double[][] a = Clouds.gaussian(1000, 100, 0, 3);
    double[] b = Vectors.map(Vectors.products(a, hidden), level -> level + random.nextDouble());
    Result result =
        Convene.intersect(
            IntStream.range(0, 1000).mapToObj(i -> LinearSets.halfspace(a[i], b[i])).toList(),
            POCS.withRelaxation(1.5));
    assertThat(result.method()).isEqualTo("pocs");
    assertThat(
            DoubleStream.of(
                    Vectors.minus(Vectors.products(a, ((Result.Intersect) result).point()), b))
                .max()
                .orElseThrow())
        .isLessThan(1e-12);
  }

  @Test
  void rowAndColumnSumsFitOrClash() {
    ConvexSet rows =
        MatrixSets.rowSums(2, 3, List.of(Interval.exactly(5, 6), Interval.exactly(1, 2)));
    Result fit =
        Convene.intersect(
            rows,
            MatrixSets.columnSums(2, 3, Collections.nCopies(3, Interval.exactly(2.5, 4))),
            POCS);
    assertThat(Vectors.sum(((Result.Intersect) fit).point())).isBetween(7.5 - 1e-12, 8.0);
    Result clash =
        Convene.distance(
            rows,
            MatrixSets.columnSums(2, 3, Collections.nCopies(3, Interval.exactly(3, 4))),
            POCS);
    assertThat(clash.distance().lower()).isCloseTo(1 / Math.sqrt(6), within(1e-9));
  }

  /** Proposition 2.1 of Braun, Pokutta and Weismantel. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void theStepsApproachTheDistanceVectorAtTheStatedRate(double gap) {
    Problem problem =
        Problems.of(
            List.of(
                Sets.box(new double[] {-9, -9}, new double[] {9, 0}),
                Sets.ball(new double[] {0, 1 + gap}, 1)),
            RunResources.unlimited(0));
    double[] y = {1, 1 + gap};
    double[] d = {0, gap};
    Algorithm step = new AlternatingProjections(problem, y, SweepOrder.CYCLIC, 1);
    double total = 0;
    for (int t = 0; t < 500; t++) {
      step.advance();
      double[][] next = step.points();
      total +=
          Math.pow(Vectors.distance(Vectors.minus(y, next[0]), d), 2)
              + Math.pow(Vectors.distance(Vectors.minus(next[1], next[0]), d), 2);
      y = next[1];
    }
    assertThat(total).isBetween(1.0, 2.0);
  }

  @ParameterizedTest
  @CsvSource({"CYCLIC,1", "CYCLIC,0.4", "RANDOM,1.8", "MOST_VIOLATED,1"})
  void noIterationMovesAwayFromACommonPoint(SweepOrder order, double relaxation) {
    double[] common = {0.25, 0.25, 0.5};
    Problem problem =
        Problems.of(
            List.of(
                Sets.simplex(3),
                Sets.ball(new double[] {1, 1, 1}, 1.2),
                LinearSets.halfspace(new double[] {1, -1, 0}, 0)),
            RunResources.unlimited(0));
    AlternatingProjections step =
        new AlternatingProjections(problem, new double[] {7, -9, 2}, order, relaxation);
    for (int t = 0; t < 200; t++) {
      double before = Vectors.distance(step.iterate(), common);
      step.advance();
      assertThat(Vectors.distance(step.iterate(), common)).isLessThanOrEqualTo(before + 1e-15);
    }
    assertThat(step.distance()).isLessThan(1e-3);
  }

  @Test
  void dykstraOutwaitsAnIterateThatRestsOutsideASet() {
    List<ConvexSet> sets =
        List.of(
            LinearSets.halfspace(new double[] {-1, -1}, -3),
            Sets.box(new double[] {0, 0}, new double[] {5, 1}));
    Dykstra step =
        new Dykstra(Problems.of(sets, RunResources.unlimited(0)), new double[] {-30, 30});
    for (int cycle = 0; cycle < 24; cycle++) {
      step.advance();
      assertThat(step.iterate()).containsExactly(0, 1);
    }
    Result.Intersect result =
        (Result.Intersect)
            Convene.nearest(RationalVector.exactly(-30, 30), sets, Options.defaults());
    assertThat(result.point()).containsExactly(new double[] {2, 1}, within(1e-7));
    assertThat(Math.hypot(32, 29))
        .isBetween(result.distance().lower(), result.distance().upper())
        .isCloseTo(result.distance().upper(), within(1e-7));
  }

  @Test
  void nearestServesCurvedSetsOraclesInnerPointsAndDisjointSets() {
    ConvexSet disc = Sets.ball(new double[] {0, 0}, 5);
    for (ConvexSet cut :
        List.of(
            LinearSets.halfspace(new double[] {1, 0}, 3), Clouds.written("3 -9", "3 9", "-20 0"))) {
      Result.Intersect result = (Result.Intersect) Convene.nearest(new double[] {9, 8}, disc, cut);
      assertThat(result.point()).containsExactly(new double[] {3, 4}, within(1e-7));
      assertThat(result.distance().upper())
          .isBetween(Math.hypot(6, 4), result.distance().lower() + 1e-6);
      assertThat(Convene.nearest(new double[] {1, 1}, disc, cut).distance())
          .isEqualTo(new Bounds(0, 0));
    }
    Result twoHulls =
        Convene.nearest(
            new double[] {9, 9},
            Clouds.written("0 0", "6 0", "0 3"),
            Clouds.written("1 -5", "1 5", "-7 0"));
    assertThat(twoHulls.distance().upper()).isCloseTo(Math.hypot(8, 6.5), within(1e-7));
    assertThat(Convene.nearest(new double[] {1, 1}, disc, Sets.point(9, 9)).verdict())
        .isEqualTo(Verdict.DISJOINT);
  }

  @Test
  void averagingFindsTheFixedPointOfARotation() {
    UnaryOperator<double[]> quarterTurn = x -> new double[] {3 - x[1], x[0] + 1};
    assertThat(FixedPoint.find(quarterTurn, new double[] {9, 9}, 0.5, Options.defaults()).point())
        .containsExactly(new double[] {1, 2}, within(1e-7));
    assertThat(
            FixedPoint.find(
                    x -> new double[] {x[0] + 1},
                    new double[1],
                    0.5,
                    Options.defaults().withMaxIterations(50))
                .limit())
        .contains(Limit.ITERATIONS);
  }

  @Test
  void aCallersProjectionIsEnoughForBothVerdicts() {
    ConvexSet lower =
        Sets.projection(2, Double.POSITIVE_INFINITY, x -> new double[] {x[0], Math.min(x[1], 0)});
    Result apart = Convene.distance(lower, Sets.ball(new double[] {4, 3}, 1));
    assertThat(apart.distance().lower()).isBetween(2 - 1e-8, 2.0);
    assertThat(apart.trustedSets()).containsExactly(0);
    assertThat(Convene.intersect(lower, Sets.ball(new double[] {4, 0.9}, 1)).verdict())
        .isEqualTo(Verdict.INTERSECT);
  }
}
