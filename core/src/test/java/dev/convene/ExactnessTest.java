package dev.convene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.convene.certificate.CommonPoint;
import dev.convene.certificate.Separation;
import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.set.ConvexSet;
import dev.convene.set.Evidence;
import dev.convene.set.Weights;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactnessTest {
  private static Rational squaredDistance(ConvexSet a, ConvexSet b) {
    Separation proof =
        ((Result.Disjoint) Convene.exactDistance(a, b, Options.defaults())).certificate();
    assertThat(Convene.verify(proof, a, b).isAccepted()).isTrue();
    return proof.squaredDistance().orElseThrow();
  }

  @Test
  void skewSegmentsWithHugeCoordinatesGetTheirExactDistance() {
    // The lines have the directions (1, 0, k) and (0, 1, k), so their common normal is (k, k, -1).
    String k = "100000000000000000001";
    Rational expected =
        Rational.ONE.divide(
            Rational.parse(k)
                .multiply(Rational.parse(k))
                .multiply(Rational.of(2))
                .add(Rational.ONE));
    assertThat(
            squaredDistance(
                Clouds.written("-1 0 -" + k, "1 0 " + k),
                Clouds.written("0 -1 -100000000000000000000", "0 1 100000000000000000002")))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 8})
  void birkhoffTouchesABoxAndMissesASmallerOne(int size) {
    Rational mean = Rational.of(1, size);
    Rational hair = Rational.parse("1e-30");
    Function<Rational, ConvexSet> below =
        top -> Sets.box(Collections.nCopies(size * size, Interval.of(Rational.ZERO, top)));
    assertThat(Convene.intersect(MatrixSets.birkhoff(size), below.apply(mean)).verdict())
        .isEqualTo(Verdict.INTERSECT);
    assertThat(
            Convene.intersect(MatrixSets.birkhoff(size), below.apply(mean.subtract(hair)))
                .verdict())
        .isEqualTo(Verdict.DISJOINT);
  }

  @Test
  void aClaimOfAnotherDistanceIsRejected() {
    ConvexSet segment = Clouds.written("0 0", "1 0");
    ConvexSet point = Sets.point(RationalVector.parse("1/3", "1/7"));
    Separation proof =
        ((Result.Disjoint) Convene.exactDistance(segment, point, Options.defaults())).certificate();
    assertThat(proof.squaredDistance()).contains(Rational.of(1, 49));
    CommonPoint end =
        CommonPoint.of(
            RationalVector.zero(2),
            List.of(
                Evidence.NONE.with(
                    "weights", Weights.of(new long[] {0}, RationalVector.exactly(1)))));
    assertThat(
            Convene.verify(
                    proof.withClosestPoints(List.of(end, proof.closestPoints().get(1))),
                    segment,
                    point)
                .objection()
                .orElseThrow())
        .contains("further apart");
    assertThatThrownBy(
            () -> Convene.exactDistance(segment, Sets.ball(new double[2], 1), Options.defaults()))
        .hasMessageContaining("set 2 (ball) is not polyhedral");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-5, 3e-8})
  void curvedSetsAreDecidedWheneverThereIsRoom(double room) {
    ConvexSet tilted = Clouds.written("5 0 0", "-1 3 0", "-1 -3 6");
    ConvexSet plane = LinearSets.hyperplane(new double[] {1, 2, 2}, 5);
    for (double sign : new double[] {1, -1}) {
      Verdict expected = sign > 0 ? Verdict.INTERSECT : Verdict.DISJOINT;
      assertThat(
              Convene.intersect(
                      Sets.ball(new double[] {0, 0}, 2),
                      Sets.ball(new double[] {3, 4}, 3 + sign * room))
                  .verdict())
          .isEqualTo(expected);
      assertThat(
              Convene.intersect(tilted, Sets.ball(new double[3], 5.0 / 3 + sign * room)).verdict())
          .isEqualTo(expected);
      assertThat(
              Convene.intersect(plane, Sets.ball(new double[3], 5.0 / 3 + sign * room)).verdict())
          .isEqualTo(expected);
      assertThat(
              Convene.intersect(
                      MatrixSets.birkhoff(5),
                      MatrixSets.spectrahedron(5, Rational.exactly(1 + sign * room)))
                  .verdict())
          .isEqualTo(expected);
      assertThat(
              Convene.intersect(
                      MatrixSets.semidefinite(2),
                      MatrixSets.fixedEntries(
                          new double[][] {{1, 2 - sign * room}, {Double.NaN, 4}}))
                  .verdict())
          .isEqualTo(expected);
    }
  }

  @Test
  void aLargeSpectrahedronMeetsBirkhoffInsideTheirCommonSubspace() {
    assertThat(
            Convene.intersect(MatrixSets.birkhoff(50), MatrixSets.spectrahedron(50, Rational.of(3)))
                .verdict())
        .isEqualTo(Verdict.INTERSECT);
  }

  @Test
  void tangencyIsCloseAtWorst() {
    assertThat(
            Convene.intersect(
                    Sets.ball(new double[] {0, 0, 0}, 1), Sets.ball(new double[] {1, 2, 2}, 2))
                .verdict())
        .isIn(Verdict.CLOSE, Verdict.INTERSECT);
  }

  @Test
  void cancellingExactArithmeticKeepsTheFloatingPointBounds() {
    ConvexSet a = Sets.hull(Clouds.gaussian(200, 20, 0, 1));
    ConvexSet b = Sets.hull(Clouds.gaussian(200, 20, 7, 2));
    Result rounded = Convene.distance(a, b);
    BooleanSupplier inExactArithmetic =
        () ->
            StackWalker.getInstance()
                .walk(
                    frames ->
                        frames.anyMatch(frame -> frame.getClassName().endsWith("DixonSolver")));
    Result cut =
        Convene.exactDistance(a, b, Options.defaults().withCancellation(inExactArithmetic));
    assertThat(cut.limit()).contains(Limit.CANCELLED);
    assertThat(cut.distance()).isEqualTo(rounded.distance());
  }
}
