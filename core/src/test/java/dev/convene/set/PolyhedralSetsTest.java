package dev.convene.set;

import static org.assertj.core.api.Assertions.assertThat;

import dev.convene.Clouds;
import dev.convene.Convene;
import dev.convene.GraphSets;
import dev.convene.MatrixSets;
import dev.convene.Sets;
import dev.convene.Spanned;
import dev.convene.Verdict;
import dev.convene.certificate.CommonPoint;
import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.run.control.RunResources;
import dev.convene.spi.Atom;
import dev.convene.spi.SetDefinition;
import dev.convene.verify.Member;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class PolyhedralSetsTest {
  private static final int[][] HOUSE = {
    {0, 1}, {1, 2}, {2, 3}, {0, 3}, {2, 4}, {3, 4}, {4, 5}, {0, 1}, {1, 5}
  };

  private static double[] at(double... values) {
    return values;
  }

  @Nested
  class Hulls extends SetContract {
    @Override
    Stream<Sample> samples() {
      Spanned cloud = Spanned.hull(List.of(Clouds.lattice(200, 3, 0, new Random(1))), List.of());
      return spanned(
          cloud,
          cloud.asOracle(),
          new Spanned(Sets.point(1, 2), List.of(at(1, 2))),
          Spanned.hull(
              List.of(at(0, 0, 1), at(2, 1, 1)), List.of(at(1, 0, 0), at(1, 1, 0), at(0, 0, 0))));
    }
  }

  @Nested
  class Boxes extends SetContract {
    @Override
    Stream<Sample> samples() {
      return spanned(
          Spanned.box(at(-1, 0, 2), at(2, 0, 1)),
          Spanned.box(at(3), at(0)),
          Spanned.orthant(at(1, -1)),
          new Spanned(Sets.cube(Spanned.exact(0, 0), Rational.ONE), Spanned.grid(2, -1, 1)),
          new Spanned(
              MatrixSets.fixedEntries(new double[][] {{1, Double.NaN}}),
              List.of(at(1, 0)),
              List.of(at(0, 1), at(0, -1))));
    }
  }

  @Nested
  class Simplices extends SetContract {
    @Override
    Stream<Sample> samples() {
      return spanned(
          Spanned.simplex(4, 1, false),
          Spanned.simplex(3, 2, true),
          Spanned.simplex(1, 3, false),
          Spanned.simplex(3, 0, false));
    }
  }

  @Nested
  class NormPolytopes extends SetContract {
    @Override
    Stream<Sample> samples() {
      List<double[]> ordered =
          Spanned.grid(3, -1, 0, 1).stream()
              .filter(signs -> Vectors.norm(signs) > 0)
              .map(
                  signs -> Vectors.divided(signs, at(3, 5, 6)[(int) Vectors.dot(signs, signs) - 1]))
              .toList();
      return spanned(
          Spanned.sparse(4, 1, 2),
          Spanned.sparse(4, 2, 1),
          Spanned.sparse(2, 2, 0),
          Spanned.kNormBall(4, 2),
          Spanned.kNormBall(3, 3),
          new Spanned(Sets.orderedWeightBall(Spanned.exact(3, 2, 1), Rational.ONE), ordered));
    }
  }

  @Nested
  class Permutahedra extends SetContract {
    @Override
    Stream<Sample> samples() {
      return Stream.of(at(3, -1, 1, 1), at(2, 2), at(5))
          .map(
              values ->
                  Sample.of(
                      new Spanned(
                          Sets.permutahedron(Spanned.exact(values)), Spanned.orderings(values))));
    }
  }

  @Nested
  class Zonotopes extends SetContract {
    @Override
    Stream<Sample> samples() {
      return spanned(
          Spanned.zonotope(
              at(1, 0, 0), List.of(at(1, 1, 0), at(2, 2, 0), at(0, 1, 0), at(1, -1, 0))),
          new Spanned(Sets.zonotope(Spanned.exact(1, 1), List.of()), List.of(at(1, 1))));
    }
  }

  @Nested
  class Graphs extends SetContract {
    @Override
    Stream<Sample> samples() {
      return spanned(
          Spanned.birkhoff(1),
          Spanned.birkhoff(5),
          Spanned.matchings(HOUSE, false),
          Spanned.matchings(HOUSE, true),
          Spanned.trees(HOUSE),
          Spanned.paths(HOUSE, 0, 5),
          Spanned.paths(HOUSE, 2, 2));
    }

    @Test
    void aGraphWithNoSuchSubsetGivesTheEmptySet() {
      int[][] apart = {{0, 1}, {2, 3}, {3, 4}};
      assertThat(
              List.of(
                  GraphSets.perfectMatchings(apart),
                  GraphSets.spanningTrees(apart),
                  GraphSets.paths(apart, 0, 4)))
          .allMatch(set -> Convene.intersect(set).verdict() == Verdict.DISJOINT);
    }

    @Test
    void aTriangleIsNoMatchingAndACycleNoTree() {
      int[][] triangle = {{0, 1}, {1, 2}, {0, 2}};
      Evidence forged =
          Evidence.NONE
              .with("coefficients", Spanned.exact(1))
              .with("vertices", List.of(Evidence.NONE.with("edges", Spanned.exact(0, 1, 2))));
      for (ConvexSet set :
          List.of(
              GraphSets.matchings(triangle),
              GraphSets.spanningTrees(triangle),
              GraphSets.paths(triangle, 0, 2))) {
        assertThat(
                Convene.verify(CommonPoint.of(Spanned.exact(1, 1, 1), List.of(forged)), set)
                    .objection()
                    .orElseThrow())
            .contains("not a vertex");
      }
    }

    @Test
    void theExactOraclesAgreeWithTheFloatingPointOnesOnLargerGraphs() {
      Random random = new Random(4);
      for (int trial = 0; trial < 400; trial++) {
        int nodes = 2 * (2 + random.nextInt(12));
        int[][] edges =
            IntStream.range(0, 3 * nodes)
                .mapToObj(
                    edge ->
                        new int[] {
                          edge % nodes,
                          (edge % nodes + 1 + (edge < nodes ? 0 : random.nextInt(nodes - 1)))
                              % nodes
                        })
                .toArray(int[][]::new);
        SetDefinition definition =
            (trial % 4 == 0
                    ? GraphSets.matchings(edges)
                    : trial % 4 == 1
                        ? MatrixSets.birkhoff(nodes)
                        : GraphSets.perfectMatchings(edges))
                .definition();
        double[] costs =
            random
                .ints(definition.dimension(), -50, trial % 3 == 0 ? -46 : 50)
                .asDoubleStream()
                .toArray();
        Resources resources = RunResources.unlimited(0);
        Atom exact =
            definition.exactOracle(resources).orElseThrow().minimize(Spanned.exact(costs)).atom();
        definition
            .checker()
            .checkMember(
                new Member(
                    exact.exact(),
                    definition.evidence(List.of(exact), Spanned.exact(1), resources)),
                resources);
        assertThat(exact.dot(costs))
            .isEqualTo(definition.oracle(resources).orElseThrow().minimize(costs).dot(costs));
      }
    }
  }

  @Nested
  class Linear extends SetContract {
    @Override
    Stream<Sample> samples() {
      List<double[]> level =
          List.of(at(1, -1, 0, 0), at(-1, 1, 0, 0), at(0, 0, 1, -1), at(0, 0, -1, 1));
      List<Interval> ranges = List.of(Interval.exactly(0, 1), Interval.exactly(2, 2));
      return spanned(
          Spanned.staircase(4, 2),
          Spanned.staircase(2, 0),
          Spanned.flat(at(1, 2, -1), 3, 0),
          Spanned.flat(at(1, -1), 1, 1),
          Spanned.flat(at(1, 0, 2), -2, 2),
          new Spanned(
              MatrixSets.rowSums(2, 2, ranges), List.of(at(0, 0, 2, 0), at(1, 0, 2, 0)), level),
          new Spanned(MatrixSets.columnSums(1, 2, ranges), List.of(at(0, 2), at(1, 2))),
          new Spanned(
              MatrixSets.traces(1, List.of(Spanned.exact(2)), Spanned.exact(6)), List.of(at(3))));
    }
  }

  @Nested
  class Combinations extends SetContract {
    @Override
    Stream<Sample> samples() {
      Spanned triangle = Spanned.simplex(2, 2, true);
      Spanned stairs = Spanned.staircase(2, 1);
      return spanned(
          triangle.translated(at(3, -1)),
          stairs.scaled(-2),
          triangle.scaled(0),
          triangle.plus(stairs),
          triangle.times(Spanned.orthant(at(1))),
          stairs.joined(triangle.translated(at(2, 2))),
          Spanned.birkhoff(2).image(List.of(at(1, 2, 0, 1), at(0, 1, 3, 0))),
          Spanned.orthant(at(0, 1)).image(List.of(at(1, 1), at(1, 2))).plus(triangle));
    }
  }
}
