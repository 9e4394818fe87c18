package dev.convene.set;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.convene.MatrixSets;
import dev.convene.Sets;
import dev.convene.Spanned;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.algebra.Semidefinite;
import dev.convene.linalg.Eigen;
import dev.convene.linalg.Svd;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.run.control.RunResources;
import dev.convene.spi.Oracle;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class CurvedSetsTest {
  private static final double NONE = Double.NEGATIVE_INFINITY;

  private static double[] eigenvalues(double[] matrix, int order) {
    return new Eigen(matrix, order).values();
  }

  private static double[] onUnitBall(double[] point) {
    return Vectors.divided(point, Math.max(1, Vectors.norm(point)));
  }

  @Nested
  class Balls extends SetContract {
    private Sample ball(String norm, int radius) {
      double[] center = {1, -2, 0.5};
      double q = 1 / (1 - 1 / Rational.parse(norm).doubleValue());
      return new Sample(
          Sets.ball(RationalVector.exactly(center), Rational.of(radius), Rational.parse(norm)),
          c ->
              Vectors.dot(c, center)
                  - radius
                      * Math.pow(
                          Vectors.sum(Vectors.map(c, x -> Math.pow(Math.abs(x), q))), 1 / q));
    }

    @Override
    Stream<Sample> samples() {
      return Stream.of(ball("2", 2), ball("2", 0), ball("3", 1), ball("4/3", 2), ball("10.5", 1));
    }
  }

  @Nested
  class Ellipsoids extends SetContract {
    @Override
    Stream<Sample> samples() {
      return Stream.of(
              new double[][] {{2, 1, 0}, {0, 1, 0}},
              new double[][] {{1, 0, 1}, {2, 0, 2}, {0, 3, 0}, {1, 1, -1}},
              new double[][] {{0, 0, 0}})
          .map(
              axes ->
                  new Sample(
                      Sets.ellipsoid(Spanned.exact(1, 0, 0), Spanned.exact(List.of(axes))),
                      c -> c[0] - Vectors.norm(Vectors.products(axes, c))));
    }
  }

  @Nested
  class Spectral extends SetContract {
    private Sample fantope(int order, int rank) {
      return new Sample(
          MatrixSets.fantope(order, rank),
          c -> DoubleStream.of(eigenvalues(c, order)).limit(rank).sum());
    }

    private Sample nuclear(int rows, int columns, int radius) {
      return new Sample(
          MatrixSets.nuclearBall(
              rows, columns, RationalVector.zero(rows * columns), Rational.of(radius)),
          c -> -radius * new Svd(c, rows, columns).values()[0]);
    }

    @Override
    Stream<Sample> samples() {
      return Stream.of(
          fantope(4, 2),
          fantope(2, 2),
          fantope(1, 1),
          nuclear(2, 4, 2),
          nuclear(3, 1, 1),
          nuclear(2, 2, 0),
          // These two are large enough for Lanczos.
          fantope(64, 1),
          nuclear(35, 31, 1),
          new Sample(MatrixSets.spectrahedron(3, Rational.of(2)), c -> 2 * eigenvalues(c, 3)[0]),
          new Sample(
              MatrixSets.solidSpectrahedron(2, Rational.of(2)),
              c -> Math.min(0, 2 * eigenvalues(c, 2)[0])));
    }

    @Test
    void aWarmStartOnTheWrongEigenvectorIsLeft() {
      Oracle oracle =
          MatrixSets.fantope(130, 2).definition().oracle(RunResources.unlimited(0)).orElseThrow();
      for (int sign : new int[] {1, -1}) {
        double[] diagonal =
            IntStream.range(0, 130 * 130)
                .mapToDouble(at -> at % 131 == 0 ? sign * at / 131 : 0)
                .toArray();
        assertThat(oracle.minimize(diagonal).dot(diagonal))
            .isCloseTo(sign > 0 ? 1 : -257, within(1e-6));
      }
    }

    @Test
    void semidefinitenessIsDecidedExactly() {
      Resources resources = RunResources.unlimited(0);
      for (int order : new int[] {2, 7, 45}) {
        RationalVector factor =
            RationalVector.exactly(
                new Random(order).ints(order * (order - 1L), -9, 10).asDoubleStream().toArray());
        RationalVector singular = Exact.outerProducts(factor, order, factor, order);
        assertThat(Semidefinite.holds(singular, order, resources)).isTrue();
        assertThat(
                Semidefinite.holds(
                    singular.subtract(Exact.identity(order, Rational.parse("1e-30"))),
                    order,
                    resources))
            .isFalse();
        assertThat(
                Semidefinite.surelyHolds(
                    singular.add(Exact.identity(order, Rational.parse("1e-6"))), order, resources))
            .isTrue();
      }
      assertThat(Semidefinite.holds(Spanned.exact(2, 1, 0, 2), 2, resources)).isFalse();
    }
  }

  @Nested
  class Cones extends SetContract {
    @Override
    Stream<Sample> samples() {
      return Stream.of(
          new Sample(
              Sets.secondOrderCone(3), c -> Math.hypot(c[0], c[1]) <= c[2] + 1e-9 ? 0 : NONE),
          new Sample(Sets.secondOrderCone(1), c -> c[0] >= 0 ? 0 : NONE),
          new Sample(MatrixSets.semidefinite(3), c -> eigenvalues(c, 3)[0] >= -1e-9 ? 0 : NONE),
          new Sample(
              MatrixSets.semidefinite(-2, 2),
              c ->
                  Math.min(Math.min(c[0], c[1]), eigenvalues(Arrays.copyOfRange(c, 2, 6), 2)[0])
                          >= -1e-9
                      ? 0
                      : NONE));
    }
  }

  @Nested
  class CombinedAndOwn extends SetContract {
    @Override
    Stream<Sample> samples() {
      ConvexSet disc = Sets.ball(new double[2], 1);
      Sample triangle = Sample.of(Spanned.simplex(2, 3, true));
      return Stream.of(
          new Sample(
              Sets.sum(List.of(disc, triangle.set())),
              c -> triangle.least().applyAsDouble(c) - Vectors.norm(c)),
          new Sample(
              Sets.hullOfSets(List.of(disc, triangle.set())),
              c -> Math.min(triangle.least().applyAsDouble(c), -Vectors.norm(c))),
          new Sample(
              Sets.product(List.of(disc, Sets.simplex(1))), c -> c[2] - Math.hypot(c[0], c[1])),
          new Sample(
              Sets.oracle(3, c -> Vectors.scaled(Vectors.unit(c), -1)), c -> -Vectors.norm(c)),
          new Sample(Sets.projection(3, 2, CurvedSetsTest::onUnitBall), c -> -Vectors.norm(c)));
    }
  }
}
