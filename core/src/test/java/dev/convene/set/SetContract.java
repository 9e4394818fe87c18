package dev.convene.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.convene.Convene;
import dev.convene.Problems;
import dev.convene.Result;
import dev.convene.Sets;
import dev.convene.Spanned;
import dev.convene.Verdict;
import dev.convene.algorithm.Problem;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.linalg.Vectors;
import dev.convene.run.control.RunResources;
import dev.convene.spi.Atom;
import dev.convene.spi.ExactOracle;
import dev.convene.spi.SetDefinition;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What every kind of set must do. A subclass lists small sets, flat and one-point ones among them.
 */
abstract class SetContract {
  private static final RunResources RESOURCES = RunResources.unlimited(0);

  /**
   * A set, with the least of any linear function on it by an independent formula, or minus
   * infinity.
   */
  record Sample(ConvexSet set, ToDoubleFunction<double[]> least) {
    static Sample of(Spanned spanned) {
      return new Sample(
          spanned.set(),
          direction ->
              spanned.rays().stream()
                      .anyMatch(
                          ray -> Vectors.dot(ray, direction) < -1e-9 * Vectors.norm(direction))
                  ? Double.NEGATIVE_INFINITY
                  : spanned.points().stream()
                      .mapToDouble(point -> Vectors.dot(point, direction))
                      .min()
                      .orElseThrow());
    }

    SetDefinition definition() {
      return set.definition();
    }
  }

  abstract Stream<Sample> samples();

  static Stream<Sample> spanned(Spanned... sets) {
    return Stream.of(sets).map(Sample::of);
  }

  /** Half of the vectors have ties and zeros. */
  private void check(int times, BiConsumer<Sample, double[]> property) {
    samples()
        .forEach(
            sample -> {
              Random random = new Random(1);
              for (int i = 0; i < (sample.set.dimension() > 1000 ? 2 : times); i++) {
                boolean whole = i % 2 == 1;
                property.accept(
                    sample,
                    DoubleStream.generate(
                            () -> whole ? random.nextInt(5) - 2 : 3 * random.nextGaussian())
                        .limit(sample.set.dimension())
                        .toArray());
              }
            });
  }

  private static Member member(SetDefinition definition, Atom atom) {
    return new Member(
        atom.exact(), definition.evidence(List.of(atom), RationalVector.exactly(1), RESOURCES));
  }

  @Test
  void theOracleMinimisesAtAnyScaleAndReturnsMembers() {
    check(
        12,
        (sample, direction) ->
            sample
                .definition()
                .oracle(RESOURCES)
                .ifPresent(
                    oracle -> {
                      double least = sample.least.applyAsDouble(direction);
                      for (double scale : new double[] {1, 1e-280, 1e280, 0}) {
                        Atom atom = oracle.minimize(Vectors.scaled(direction, scale));
                        assertThat(atom.exact().toDoubles())
                            .containsExactly(atom.toArray(direction.length), within(1e-8));
                        assertThat(atom.isRay())
                            .as("%s is a ray", sample.set)
                            .isEqualTo(scale > 0 && least == Double.NEGATIVE_INFINITY);
                        if (atom.isRay()) {
                          assertThat(atom.dot(direction)).isNegative();
                        } else {
                          sample
                              .definition()
                              .checker()
                              .checkMember(member(sample.definition(), atom), RESOURCES);
                          assertThat(scale == 0 ? 0 : atom.dot(direction) - least)
                              .as("%s", sample.set)
                              .isCloseTo(0, within(1e-7));
                        }
                      }
                    }));
  }

  @Test
  void theExactOracleBreaksTiesThatDoublesCannotSee() {
    check(
        12,
        (sample, direction) ->
            sample
                .definition()
                .exactOracle(RESOURCES)
                .filter(oracle -> Double.isFinite(sample.least.applyAsDouble(direction)))
                .ifPresent(
                    oracle -> {
                      double[] whole = Vectors.map(direction, Math::rint);
                      double[] hair =
                          new Random(2).ints(direction.length, -3, 4).asDoubleStream().toArray();
                      ExactOracle.Lowest lowest =
                          oracle.minimize(
                              RationalVector.exactly(whole)
                                  .add(
                                      RationalVector.exactly(hair)
                                          .multiply(Rational.parse("1e-40"))));
                      double[] visible = Vectors.plusScaled(whole, 1e-4, hair);
                      assertThat(
                              lowest.atom().isRay()
                                  ? Double.NEGATIVE_INFINITY
                                  : lowest.atom().dot(visible))
                          .as("%s", sample.set)
                          .isCloseTo(sample.least.applyAsDouble(visible), within(1e-10));
                    }));
  }

  @Test
  void aFloorIsTightAndNoHigherOneIsAccepted() {
    check(
        12,
        (sample, direction) -> {
          RationalVector normal = RationalVector.exactly(direction);
          double least = sample.least.applyAsDouble(direction);
          Optional<LowerBound> lowerBound = sample.definition().lowerBound(normal, RESOURCES);
          assertThat(lowerBound.isPresent())
              .as("%s has a floor", sample.set)
              .isEqualTo(Double.isFinite(least));
          lowerBound.ifPresent(
              own -> {
                assertThat(own.value().doubleValue())
                    .as("%s", sample.set)
                    .isCloseTo(least, within(sample.definition().isTrusted() ? 1e-4 : 1e-7));
                sample.definition().checker().checkLowerBound(normal, own, RESOURCES);
              });
          LowerBound tooHigh =
              new LowerBound(
                  Rational.exactly(Math.max(least, -1e9) + 1e-9),
                  lowerBound.map(LowerBound::evidence).orElse(Evidence.NONE));
          assertThatThrownBy(
                  () -> sample.definition().checker().checkLowerBound(normal, tooHigh, RESOURCES))
              .isInstanceOf(Refutation.class);
        });
  }

  @Test
  void projectionsAreNearestAndFirmlyNonexpansive() {
    check(
        8,
        (sample, point) -> {
          Problem problem = Problems.of(List.of(sample.set), RESOURCES);
          double[] other = new Random(3).doubles(point.length, -2, 2).toArray();
          double[] otherNearest = problem.projectors().project(0, other);
          double[] nearest = problem.projectors().project(0, point);
          double[] step = Vectors.minus(nearest, point);
          double[] moved = Vectors.minus(nearest, otherNearest);
          assertThat(Vectors.dot(moved, moved))
              .as("%s", sample.set)
              .isLessThanOrEqualTo(Vectors.dot(moved, Vectors.minus(point, other)) + 1e-6);
          if (Vectors.norm(step) > 1e-9) {
            assertThat(sample.least.applyAsDouble(step))
                .as("%s", sample.set)
                .isCloseTo(Vectors.dot(step, nearest), within(1e-6));
          }
          sample
              .definition()
              .memberNear(nearest, RESOURCES)
              .ifPresent(
                  member -> {
                    sample.definition().checker().checkMember(member, RESOURCES);
                    assertThat(member.point().toDoubles()).containsExactly(nearest, within(1e-9));
                  });
        });
  }

  @Test
  void aPointOutsideIsProvedDisjointAndNoEvidenceAdmitsIt() {
    check(
        4,
        (sample, point) -> {
          double[] nearest =
              Problems.of(List.of(sample.set), RESOURCES).projectors().project(0, point);
          double distance = Vectors.distance(point, nearest);
          if (distance > 1e-6) {
            Result result = Convene.distance(sample.set, Sets.point(point));
            assertThat(result.verdict()).as("%s", sample.set).isEqualTo(Verdict.DISJOINT);
            assertThat(result.distance().lower())
                .as("%s", sample.set)
                .isCloseTo(distance, withinPercentage(1e-4));
            assertThat(result.distance().upper()).isCloseTo(distance, withinPercentage(1e-4));
            Evidence evidence =
                ((Result.Intersect) Convene.intersect(sample.set)).certificate().evidence().get(0);
            Member barelyOutside =
                new Member(
                    RationalVector.exactly(
                        Vectors.plusScaled(nearest, 1e-6, Vectors.minus(point, nearest))),
                    evidence);
            assertThatThrownBy(
                    () -> sample.definition().checker().checkMember(barelyOutside, RESOURCES))
                .isInstanceOf(Refutation.class);
          }
        });
  }

  @Test
  void aSmallBallAroundAMemberIsProvedToMeetIt() {
    check(
        3,
        (sample, point) -> {
          ConvexSet ball =
              Sets.ball(
                  Problems.of(List.of(sample.set), RESOURCES).projectors().project(0, point), 1e-3);
          assertThat(Convene.intersect(sample.set, ball).verdict())
              .as("%s", sample.set)
              .isEqualTo(Verdict.INTERSECT);
        });
  }
}
