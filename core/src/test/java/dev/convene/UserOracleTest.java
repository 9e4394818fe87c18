package dev.convene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.convene.certificate.CommonPoint;
import dev.convene.linalg.Vectors;
import dev.convene.set.ConvexSet;
import java.util.Comparator;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class UserOracleTest {
  private static ConvexSet disc(double x, double y, double radius) {
    return Sets.oracle(
        2,
        direction -> {
          double length = Math.hypot(direction[0], direction[1]);
          return length == 0
              ? new double[] {x, y}
              : new double[] {
                x - radius * direction[0] / length, y - radius * direction[1] / length
              };
        });
  }

  @Test
  void anOracleIsEnoughForBothVerdictsOnTrust() {
    ConvexSet triangle = Clouds.written("3 4", "9 4", "3 9");
    Result apart = Convene.distance(triangle, disc(0, 0, 2));
    assertThat(apart.verdict()).isEqualTo(Verdict.DISJOINT);
    assertThat(apart.distance().lower()).isBetween(3 - 1e-8, 3.0);
    assertThat(apart.trustedSets()).containsExactly(1);
    assertThat(Convene.intersect(triangle, disc(0, 0, 5.5)).verdict()).isEqualTo(Verdict.INTERSECT);
  }

  @Property(seed = "1", tries = 100)
  void tangentDiscsAreNeverDisjoint(@ForAll long seed) {
    double radius = (1 + new Random(seed).nextInt(39)) / 8.0;
    assertThat(Convene.intersect(disc(0, 0, radius), disc(3, 4, 5 - radius)).verdict())
        .isIn(Verdict.CLOSE, Verdict.INTERSECT);
  }

  @Test
  void theVerifierAsksTheOracleAgain() {
    CommonPoint proof =
        ((Result.Intersect) Convene.intersect(disc(0, 0, 1), Sets.point(0.5, 0.25))).certificate();
    assertThat(Convene.verify(proof, disc(0, 0, 1), Sets.point(0.5, 0.25)).isAccepted()).isTrue();
    assertThat(Convene.verify(proof, disc(7, 0, 1), Sets.point(0.5, 0.25)).isAccepted()).isFalse();
  }

  @Test
  void aFaultyOracleIsNamed() {
    for (double[] answer : new double[][] {{1}, {1, Double.NaN}, null}) {
      assertThatThrownBy(
              () ->
                  Convene.intersect(
                      Sets.point(0, 0), Sets.oracle(2, direction -> answer).named("mine")))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageStartingWith("set 2 (mine): its oracle returned");
    }
  }

  @Test
  void anOracleMayReuseAndSpoilItsArrays() {
    double[] answer = new double[1];
    ConvexSet interval =
        Sets.oracle(
            1,
            direction -> {
              answer[0] = direction[0] > 0 ? 1 : 2;
              direction[0] = Double.NaN;
              return answer;
            });
    assertThat(Convene.intersect(interval, Sets.point(1.25)).verdict())
        .isEqualTo(Verdict.INTERSECT);
  }

  private static final double[][] OCTAGON = {
    {3, 1}, {1, 3}, {-1, 3}, {-3, 1}, {-3, -1}, {-1, -3}, {1, -3}, {3, -1}
  };

  private static double[] lowest(Stream<double[]> points, double[] direction) {
    return points
        .min(Comparator.comparingDouble(point -> Vectors.dot(point, direction)))
        .orElseThrow();
  }

  private static void assertBlamed(ConvexSet faulty, ConvexSet other) {
    assertThatThrownBy(() -> Convene.distance(other, faulty.named("mine")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("set 2 (mine): its");
  }

  /** A fault need not show in every run, but no run may return bounds that cross. */
  private static void assertBlamedOrConsistent(Supplier<ConvexSet> faulty) {
    Random random = new Random(1);
    int blamed = 0;
    for (int trial = 0; trial < 40; trial++) {
      ConvexSet other =
          Sets.ball(new double[] {4 * random.nextGaussian(), 4 * random.nextGaussian()}, 1);
      try {
        Bounds distance =
            Convene.distance(
                    other, faulty.get().named("mine"), Options.defaults().withMaxIterations(200))
                .distance();
        assertThat(distance.lower()).isLessThanOrEqualTo(distance.upper());
      } catch (IllegalArgumentException refusal) {
        assertThat(refusal).hasMessageStartingWith("set 2 (mine): its");
        blamed++;
      }
    }
    assertThat(blamed).isPositive();
  }

  @Test
  void anOracleThatMaximisesIsNamed() {
    ConvexSet maximising = Sets.oracle(2, c -> lowest(Stream.of(OCTAGON), Vectors.map(c, x -> -x)));
    assertBlamed(maximising, Sets.point(7, 1));
    assertBlamed(maximising, Sets.point(0.5, 0));
    assertBlamed(disc(0, 0, -1), Sets.point(3, 4));
    assertBlamedOrConsistent(() -> maximising);
  }

  @Test
  void aWeakHeuristicIsNamed() {
    // It looks at every other corner, and at which ones depends on the direction.
    ConvexSet weak =
        Sets.oracle(
            2,
            c ->
                lowest(
                    IntStream.range(0, 4)
                        .mapToObj(k -> OCTAGON[2 * k + (Math.abs(c[0]) > Math.abs(c[1]) ? 1 : 0)]),
                    c));
    assertBlamedOrConsistent(() -> weak);
    assertBlamedOrConsistent(UserOracleTest::sampling);
  }

  /** Takes the best of three corners that it draws at random. */
  private static ConvexSet sampling() {
    Random random = new Random(2);
    return Sets.oracle(2, c -> lowest(random.ints(3, 0, 8).mapToObj(k -> OCTAGON[k]), c));
  }

  @Test
  void aProjectionThatIsNotNearestIsNamed() {
    // It shrinks a point towards the centre of a square, which is right only for a ball.
    ConvexSet shrinking =
        Sets.projection(
            2,
            3,
            x ->
                Vectors.map(
                    x, entry -> entry / Math.max(1, Math.max(Math.abs(x[0]), Math.abs(x[1])))));
    assertBlamed(shrinking, Sets.point(3, 1));
    assertBlamed(shrinking, Sets.hull(new double[][] {{3, 1}, {2, 5}}));
    assertBlamedOrConsistent(() -> shrinking);
  }

  @Test
  void anHonestOracleInSinglePrecisionStillWorks() {
    ConvexSet disc = Sets.oracle(2, c -> Vectors.map(Vectors.unit(c), x -> (float) (-2 * x)));
    Random random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      double angle = 2 * Math.PI * random.nextDouble();
      double[] along = {Math.cos(angle), Math.sin(angle)};
      Result apart =
          Convene.distance(
              disc,
              Sets.ball(Vectors.map(along, x -> 6 * x), 1),
              Options.defaults().withTolerance(1e-5));
      assertThat(apart.verdict()).isEqualTo(Verdict.DISJOINT);
      assertThat(apart.distance().lower()).isBetween(3 - 1e-3, apart.distance().upper());
      assertThat(apart.distance().upper()).isBetween(3 - 1e-3, 3 + 1e-3);
      assertThat(Convene.intersect(disc, Sets.point(along)).verdict()).isEqualTo(Verdict.INTERSECT);
    }
  }
}
