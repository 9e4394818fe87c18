package dev.convene;

import static org.assertj.core.api.Assertions.assertThat;

import dev.convene.algorithm.Algorithm;
import dev.convene.algorithm.Problem;
import dev.convene.algorithm.frankwolfe.AlternatingLinearMinimization;
import dev.convene.algorithm.frankwolfe.DiameterTest;
import dev.convene.algorithm.frankwolfe.StepLength;
import dev.convene.linalg.Vectors;
import dev.convene.run.control.RunResources;
import dev.convene.set.ConvexSet;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The guarantees of Braun, Pokutta and Weismantel's "Alternating Linear Minimization", along real
 * runs.
 */
class PaperBoundsTest {
  private static final double ROOT = 1 + 2 * Math.sqrt(2);

  private record Pair(double[][] p, double[][] q) {
    static Pair of(double shift, long seed) {
      return new Pair(Clouds.gaussian(20, 4, 0, seed), Clouds.gaussian(20, 4, shift, seed + 100));
    }

    static double diameter(double[][] points) {
      return Stream.of(points)
          .flatMapToDouble(a -> Stream.of(points).mapToDouble(b -> Vectors.distance(a, b)))
          .max()
          .orElseThrow();
    }

    List<ConvexSet> sets() {
      return List.of(Sets.hull(p), Sets.hull(q));
    }

    double distance() {
      return Convene.distance(Sets.hull(p), Sets.hull(q)).distance().upper();
    }

    double squares() {
      return Math.pow(diameter(p), 2) + Math.pow(diameter(q), 2);
    }

    /** Equation (4.5). */
    double c() {
      return (diameter(p) + diameter(q) + distance()) * Math.max(diameter(p), diameter(q))
          + 2 * squares();
    }

    double separation(double[] direction) {
      return DoubleStream.of(Vectors.products(p, direction)).min().orElseThrow()
          - DoubleStream.of(Vectors.products(q, direction)).max().orElseThrow();
    }

    Algorithm alm(StepRule rule) {
      Problem problem = Problems.of(sets(), RunResources.unlimited(0));
      Options options = Options.defaults().withMethod(Method.ALM).withStep(rule);
      return new AlternatingLinearMinimization(
          problem,
          Methods.settings(options, 2, StepLength.Rule.SHORT),
          Methods.startDirection(options, problem.dimension()));
    }
  }

  @ParameterizedTest
  @CsvSource({"0,AGNOSTIC", "0,SHORT", "7,AGNOSTIC", "7,SHORT"})
  void distanceAndGapObeyProposition41(double shift, StepRule rule) {
    Pair pair = Pair.of(shift, 1);
    Algorithm step = pair.alm(rule);
    double lowerBound = Math.pow(pair.distance(), 2) / 4;
    double constant = rule == StepRule.AGNOSTIC ? ROOT * pair.squares() : pair.c();
    double leastGap = Double.POSITIVE_INFINITY;
    for (int t = 1; t <= 3000; t++) {
      step.advance();
      double[] difference = Vectors.minus(step.points()[0], step.points()[1]);
      double squared = Vectors.dot(difference, difference);
      leastGap = Math.min(leastGap, squared - pair.separation(difference));
      assertThat(squared / 4 - lowerBound)
          .isLessThanOrEqualTo(
              rule == StepRule.AGNOSTIC ? constant / (t + 2) : 4 * constant / (t + 4));
      assertThat(leastGap)
          .isLessThanOrEqualTo(
              rule == StepRule.AGNOSTIC ? 6.75 * constant / (t + 2) : 16 * constant / (t + 4));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AGNOSTIC", "SHORT"})
  void theDiametersShowDisjointnessInTimeAndNeverFalsely(StepRule rule) {
    for (double shift : new double[] {0, 7}) {
      Pair pair = Pair.of(shift, 2);
      double dp = Pair.diameter(pair.p);
      double dq = Pair.diameter(pair.q);
      DiameterTest test =
          rule == StepRule.AGNOSTIC
              ? DiameterTest.agnostic(dp, dq)
              : DiameterTest.shortStep(dp, dq);
      double calls =
          (rule == StepRule.AGNOSTIC
                  ? 8 * ROOT * pair.squares()
                  : 32 * ((dp + dq) * Math.max(dp, dq) + 2 * pair.squares()))
              / Math.pow(pair.distance(), 2);
      Algorithm step = pair.alm(rule);
      boolean shown = false;
      for (int t = 1; 2 * t <= Math.min(calls, 10_000) && !shown; t++) {
        step.advance();
        shown = test.showsDisjoint(step.distance(), t);
      }
      assertThat(shown).isEqualTo(shift > 0);
    }
  }

  private static long calls(List<ConvexSet> sets, Method method, StepRule rule, Verdict verdict) {
    Result result = Convene.intersect(sets, Options.defaults().withMethod(method).withStep(rule));
    assertThat(result.verdict()).isEqualTo(verdict);
    assertThat(result.method()).isEqualTo(method.toString());
    return result.oracleCalls().get(0) + result.oracleCalls().get(1);
  }

  @ParameterizedTest
  @EnumSource(names = {"AGNOSTIC", "SHORT"})
  void disjointSetsAreCertifiedWithinCorollary44AndProposition48(StepRule rule) {
    for (int seed = 0; seed < 10; seed++) {
      Pair pair = Pair.of(6, seed);
      double squared = Math.pow(pair.distance(), 2);
      double reach = Math.pow(Pair.diameter(pair.p) + Pair.diameter(pair.q), 2);
      boolean agnostic = rule == StepRule.AGNOSTIC;
      assertThat((double) calls(pair.sets(), Method.ALM, rule, Verdict.DISJOINT))
          .isLessThan((agnostic ? 13.5 * ROOT * pair.squares() : 32 * pair.c()) / squared);
      assertThat((double) calls(pair.sets(), Method.ALM_ADAPTIVE, rule, Verdict.DISJOINT))
          .isLessThan(
              (agnostic ? 16 * ROOT * pair.squares() : 64 * pair.c())
                  * reach
                  / (squared * squared));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"AGNOSTIC", "SHORT"})
  void touchingTrianglesMeetWithinProposition48(StepRule rule) {
    Pair pair =
        new Pair(
            new double[][] {{0, 0}, {4, 0}, {1, -3}}, new double[][] {{1, 0}, {-1, 3}, {3, 2}});
    double epsilon = Double.POSITIVE_INFINITY;
    for (int subsets = 0; subsets < 64; subsets++) {
      int chosen = subsets;
      Pair faces =
          new Pair(
              IntStream.range(0, 3)
                  .filter(i -> (chosen >> i & 1) == 1)
                  .mapToObj(i -> pair.p[i])
                  .toArray(double[][]::new),
              IntStream.range(0, 3)
                  .filter(i -> (chosen >> (3 + i) & 1) == 1)
                  .mapToObj(i -> pair.q[i])
                  .toArray(double[][]::new));
      epsilon =
          faces.p.length * faces.q.length > 0 && faces.distance() > 0
              ? Math.min(epsilon, faces.distance())
              : epsilon;
    }
    assertThat((double) calls(pair.sets(), Method.ALM_ADAPTIVE, rule, Verdict.INTERSECT))
        .isLessThan(
            (rule == StepRule.AGNOSTIC ? 16 * ROOT * pair.squares() : 64 * pair.c())
                / (epsilon * epsilon));
  }

  @ParameterizedTest
  @EnumSource(names = {"ALM", "FW", "AWAY", "PAIRWISE", "BPCG", "CORRECTIVE"})
  void noMethodBeatsOneOverTOnASimplex(Method method) {
    List<Progress> trace = new ArrayList<>();
    Convene.distance(
        Sets.simplex(300),
        Sets.point(new double[300]),
        Options.defaults().withMethod(method).withMaxIterations(200).withListener(trace::add));
    assertThat(trace)
        .hasSize(200)
        .allMatch(
            progress ->
                Math.pow(progress.bounds().upper(), 2) >= (1 - 1e-12) / (progress.iteration() + 1));
  }

  /**
   * The iterations after which the squared distance is first within 1e-4, 1e-8 and 1e-12 of its
   * least.
   */
  private static long[] milestones(Method method) {
    Pair pair = new Pair(Clouds.gaussian(40, 8, 0, 5), Clouds.gaussian(40, 8, 5, 6));
    double least = Math.pow(pair.distance(), 2);
    List<Progress> trace = new ArrayList<>();
    Convene.distance(
        pair.sets().get(0),
        pair.sets().get(1),
        Options.defaults().withMethod(method).withMaxIterations(20_000).withListener(trace::add));
    return DoubleStream.of(1e-4, 1e-8, 1e-12)
        .mapToLong(
            error ->
                trace.stream()
                    .takeWhile(progress -> Math.pow(progress.bounds().upper(), 2) - least > error)
                    .count())
        .toArray();
  }

  @Test
  void awayStepsAndBlendingConvergeLinearlyWherePlainStepsDoNot() {
    for (Method method : List.of(Method.AWAY, Method.BPCG)) {
      long[] at = milestones(method);
      assertThat(at[2]).isLessThan(5000);
      assertThat(at[2] - at[1]).isLessThanOrEqualTo(2 * (at[1] - at[0]));
    }
    assertThat(milestones(Method.FW)[1]).isEqualTo(20_000);
  }
}
