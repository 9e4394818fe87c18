package dev.convene.sets.graph;

import dev.convene.exact.RationalVector;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.run.control.RunResources;
import dev.convene.sets.basic.EmptySet;
import dev.convene.spi.Atom;
import dev.convene.spi.Oracle;
import dev.convene.spi.SetDefinition;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.graph.WeightedMultigraph;

/**
 * The hull of the matchings, or of the perfect matchings, of any graph.
 *
 * <p>A cheapest matching is half of a cheapest perfect one in two copies of the graph, whose twin
 * nodes are joined at no cost.
 */
public final class Matchings extends EdgePolytope {
  /** Blossom V compares with a fixed tolerance of 1e-9, and gives up at duals of 1e10. */
  private static final double LARGEST_COST = 1e4;

  private final boolean perfect;
  private final int nodes;

  /** Two entries for each edge of the graph in which a perfect matching is sought. */
  private final int[] ends;

  private Matchings(Edges edges, boolean perfect) {
    super(edges);
    this.perfect = perfect;
    int count = edges.nodes();
    this.nodes = perfect ? count : 2 * count;
    IntStream.Builder all = IntStream.builder();
    for (int offset = 0; offset < nodes; offset += count) {
      for (int edge = 0; edge < edges.count(); edge++) {
        all.add(offset + edges.from[edge]).add(offset + edges.to[edge]);
      }
    }
    for (int node = 0; node + count < nodes; node++) {
      all.add(node).add(node + count);
    }
    this.ends = all.build().toArray();
  }

  public static SetDefinition of(int[][] pairs, boolean perfect) {
    Matchings matchings = new Matchings(new Edges(pairs), perfect);
    boolean some =
        !perfect
            || matchings
                .cheapest(RationalVector.zero(pairs.length), RunResources.unlimited(0))
                .isPresent();
    return some ? matchings : new EmptySet(pairs.length, "the graph has no perfect matching");
  }

  /** The coordinate that prices an edge of the larger graph; -1 for an edge between twins. */
  private int coordinate(int edge) {
    return edge < 2 * dimension() ? edge % dimension() : -1;
  }

  private Optional<int[]> cheapest(RationalVector costs, Resources resources) {
    BigInteger[] prices = new BigInteger[ends.length / 2];
    Arrays.setAll(
        prices, edge -> coordinate(edge) < 0 ? BigInteger.ZERO : costs.numerator(coordinate(edge)));
    return new ExactMatching(nodes, ends, prices, resources).solve();
  }

  @Override
  public Atom vertex(RationalVector direction, Resources resources) {
    return edges.subset(
        IntStream.of(cheapest(direction, resources).orElseThrow())
            .filter(edge -> edge < dimension()));
  }

  @Override
  public Optional<Oracle> oracle(Resources resources) {
    Graph<Integer, Integer> graph = new WeightedMultigraph<>(null, null);
    IntStream.range(0, nodes).forEach(graph::addVertex);
    IntStream.range(0, ends.length / 2)
        .forEach(edge -> graph.addEdge(ends[2 * edge], ends[2 * edge + 1], edge));
    return Optional.of(
        direction -> {
          double largest = Math.max(Double.MIN_NORMAL, Vectors.largestMagnitude(direction));
          graph
              .edgeSet()
              .forEach(
                  edge ->
                      graph.setEdgeWeight(
                          edge,
                          coordinate(edge) < 0
                              ? 0
                              : direction[coordinate(edge)] / largest * LARGEST_COST));
          Set<Integer> matching =
              new KolmogorovWeightedPerfectMatching<>(graph).getMatching().getEdges();
          return edges.subset(
              matching.stream().mapToInt(Integer::intValue).filter(edge -> edge < dimension()));
        });
  }

  @Override
  boolean isVertex(int[] chosen) {
    long covered =
        IntStream.of(chosen)
            .flatMap(edge -> IntStream.of(edges.from[edge], edges.to[edge]))
            .distinct()
            .count();
    return covered == 2L * chosen.length && (!perfect || covered == edges.nodes());
  }
}
