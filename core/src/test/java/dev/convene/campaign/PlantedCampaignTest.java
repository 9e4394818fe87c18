package dev.convene.campaign;

import static dev.convene.campaign.RandomBodies.plus;
import static org.assertj.core.api.Assertions.assertThat;

import dev.convene.Bounds;
import dev.convene.Convene;
import dev.convene.LinearSets;
import dev.convene.Optimum;
import dev.convene.Options;
import dev.convene.Result;
import dev.convene.Sets;
import dev.convene.Verdict;
import dev.convene.linalg.Vectors;
import dev.convene.set.ConvexSet;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Asks about curved and combined sets that are placed so that the answer is known. No answer may be
 * wrong, and in uniform units none may be missing. The property {@code convene.planted} sets the
 * number of cases.
 */
class PlantedCampaignTest {
  /** More than the rounding of the planted answers. */
  private static final double ROUNDING = 1e-11;

  private enum Conditions {
    UNIFORM_UNITS,
    MIXED_UNITS,
    EARLY_LIMIT
  }

  @Test
  @Timeout(value = 6, unit = TimeUnit.HOURS)
  void noAnswerIsWrongAndSmallProblemsAlwaysGetOne() {
    int cases = Integer.getInteger("convene.planted", 150);
    Map<String, int[]> answered = new TreeMap<>();
    List<Integer> stalled = new ArrayList<>();
    List<Integer> imprecise = new ArrayList<>();
    for (int seed = 0; seed < cases; seed++) {
      Case planted = new Case(seed);
      boolean hasAnswer;
      try {
        hasAnswer = planted.run();
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError("case " + seed + ", " + planted, failure);
      }
      int[] counts =
          answered.computeIfAbsent(
              planted.conditions + " " + planted.body.family(), key -> new int[2]);
      counts[0] += hasAnswer ? 1 : 0;
      counts[1]++;
      if (!hasAnswer && planted.conditions == Conditions.UNIFORM_UNITS) {
        (planted.decided ? imprecise : stalled).add(seed);
      }
    }
    answered.forEach(
        (family, counts) ->
            System.out.println(family + ": " + counts[0] + " of " + counts[1] + " answered"));
    assertThat(stalled).isEmpty();
    assertThat(imprecise).hasSizeLessThanOrEqualTo(cases / 500);
  }

  static final class Case {
    private final Random random;
    private final RandomBodies bodies;
    private final int dimension;
    private final int question;
    private final Conditions conditions;
    private final Units units;
    private final Options options;
    private final Body body;

    /** A unit vector, and the body's furthest point along it. */
    private final double[] outwards;

    private final double[] tip;
    private String outcome = "";

    /** Whether there was a verdict or a status, if perhaps with bounds that are too wide. */
    private boolean decided;

    Case(int seed) {
      random = new Random(new SplittableRandom(seed).nextLong());
      bodies = new RandomBodies(random);
      dimension = random.nextInt(8) == 0 ? random.nextInt(9, 51) : random.nextInt(2, 9);
      question = random.nextInt(5);
      conditions = Conditions.values()[Math.max(0, random.nextInt(-2, 3))];
      units =
          conditions == Conditions.MIXED_UNITS
              ? Units.mixed(random, dimension)
              : Units.uniform(random, dimension);
      Options patient = Options.defaults().withThreads(1).withTimeLimit(Duration.ofSeconds(30));

      options =
          switch (conditions) {
            case UNIFORM_UNITS -> patient;
            case MIXED_UNITS -> patient.withMaxIterations(1500);
            case EARLY_LIMIT -> patient.withMaxIterations(random.nextInt(1, 20));
          };
      body = bodies.any(dimension);
      outwards = Vectors.unit(bodies.gaussian(dimension));
      tip = body.furthest().apply(outwards);
    }

    /** Returns whether there was a full answer. */
    boolean run() {
      return switch (question) {
        case 0, 1 -> apart();
        case 2 -> overlapping();
        case 3 -> nearest();
        default -> optimum();
      };
    }

    /** At least 1e-5, which is about 1e-6 of the larger bodies. */
    private double margin() {
      return Math.pow(10, -random.nextInt(6));
    }

    private ConvexSet placed(Body other, double[] own, double[] at) {
      outcome = " against " + other.family();
      return units.of(Sets.translate(other.set(), plus(at, -1, own)));
    }

    private void assertHolds(Bounds bounds, double truth, double scale) {
      outcome += " " + bounds + " for " + truth * scale;
      assertThat(bounds.lower()).isLessThanOrEqualTo((truth + ROUNDING) * scale);
      assertThat(bounds.upper()).isGreaterThanOrEqualTo((truth - ROUNDING) * scale);
    }

    private Result noted(Result result) {
      decided = result.verdict() == Verdict.INTERSECT || result.verdict() == Verdict.DISJOINT;
      outcome += " " + result.verdict() + " " + result.limit() + " " + result.method();
      return result;
    }

    private boolean apart() {
      double gap = margin();
      Body other = bodies.any(dimension);
      ConvexSet beyond =
          placed(
              other,
              other.furthest().apply(Vectors.map(outwards, x -> -x)),
              plus(tip, gap, outwards));
      Result result =
          noted(
              question == 0
                  ? Convene.intersect(units.of(body.set()), beyond, options)
                  : Convene.distance(units.of(body.set()), beyond, options));
      assertThat(result.verdict()).isNotEqualTo(Verdict.INTERSECT);
      if (conditions != Conditions.MIXED_UNITS) {
        assertHolds(result.distance(), gap, units.scales()[0]);
      }
      return result.verdict() == Verdict.DISJOINT && result.limit().isEmpty();
    }

    private boolean overlapping() {
      double depth = margin();
      Body other = bodies.any(dimension);
      double[] otherTip = other.furthest().apply(Vectors.map(outwards, x -> -x));
      ConvexSet reaching =
          placed(
              other,
              plus(otherTip, depth, plus(other.center(), -1, otherTip)),
              plus(tip, depth, plus(body.center(), -1, tip)));
      Result result = noted(Convene.intersect(units.of(body.set()), reaching, options));
      assertThat(result.verdict()).isNotEqualTo(Verdict.DISJOINT);
      return result.verdict() == Verdict.INTERSECT;
    }

    /** The normal of a second set whose boundary passes through the tip, and faces the centre. */
    private double[] secondNormal() {
      return Vectors.unit(plus(tip, -1, body.center()));
    }

    private List<ConvexSet> meetingAtTheTip() {
      double[] normal = secondNormal();
      ConvexSet second =
          random.nextBoolean()
              ? LinearSets.halfspace(normal, Vectors.dot(normal, tip))
              : Sets.ball(plus(tip, -2, normal), 2);
      outcome = " with " + second.name();
      return List.of(units.of(body.set()), units.of(second));
    }

    /** Every point along the sum of the two normals has the tip as its nearest point. */
    private boolean nearest() {
      double[] away = plus(outwards, 1, secondNormal());
      Result result =
          noted(Convene.nearest(units.of(plus(tip, 1, away)), meetingAtTheTip(), options));
      assertThat(result.verdict()).isNotEqualTo(Verdict.DISJOINT);
      if (conditions != Conditions.MIXED_UNITS) {
        assertHolds(result.distance(), Vectors.norm(away), units.scales()[0]);
      }
      return result.verdict() == Verdict.INTERSECT && result.limit().isEmpty();
    }

    private boolean optimum() {
      double[] away = plus(outwards, 1, secondNormal());
      Optimum optimum =
          Convene.optimize(
              units.maximize(away, 1 - Vectors.dot(away, tip)), meetingAtTheTip(), options);
      outcome += " " + optimum + " " + optimum.limit() + " " + optimum.method();
      decided = optimum.status() == Optimum.Status.OPTIMAL;
      assertThat(optimum.status()).isIn(Optimum.Status.OPTIMAL, Optimum.Status.UNDECIDED);
      if (optimum.isProved() || optimum.status() == Optimum.Status.UNDECIDED) {
        assertHolds(optimum.bounds(), 1, 1);
      } else {
        assertThat(optimum.bounds().upper()).isBetween(1 - 1e-3, 1 + 1e-3);
      }
      return optimum.isProved() && optimum.status() == Optimum.Status.OPTIMAL;
    }

    @Override
    public String toString() {
      return "question %d in %d-D, %s (%s + %s), %s%s"
          .formatted(
              question,
              dimension,
              conditions,
              units.scales()[0],
              units.offsets()[0],
              body.family(),
              outcome);
    }
  }
}
