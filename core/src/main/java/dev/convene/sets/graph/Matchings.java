package dev.convene.sets.graph;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.spi.Atom;
import dev.convene.spi.Oracle;
import dev.convene.verify.LowerBound;
import dev.convene.verify.sets.MatchingChecker;
import dev.convene.verify.sets.Total;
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
 * <p>The floating-point oracle is that of Kolmogorov, "Blossom V: a new implementation of a minimum
 * cost perfect matching algorithm". It finds only perfect matchings, so for others the graph is
 * doubled, and each node joined to its twin at no cost. Half of a cheapest perfect matching there
 * is a cheapest matching here. Proofs use {@link ExactMatching}.
 */
public final class Matchings extends EdgePolytope {
  /** Blossom V compares with a fixed tolerance of 1e-9, and gives up at duals of 1e10. */
  private static final double LARGEST_COST = 1e4;

  private final boolean perfect;
  private final int nodes;

  /** Two entries for each edge of the graph in which a perfect matching is sought. */
  private final int[] ends;

  public Matchings(int[][] pairs, Total degree) {
    super(new Edges(pairs), new MatchingChecker(pairs, degree));
    this.perfect = degree == Total.EXACTLY;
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

  /** The coordinate that prices an edge of the larger graph; -1 for an edge between twins. */
  private int coordinate(int edge) {
    return edge < 2 * dimension() ? edge % dimension() : -1;
  }

  @Override
  Solution solve(RationalVector costs, Resources resources) {
    return solve(costs, perfect ? 0 : edges.nodes(), resources)
        .orElseGet(() -> obstacle(resources));
  }

  /** Empty if there is no matching that leaves out only nodes among the first {@code optional}. */
  private Optional<Solution> solve(RationalVector costs, int optional, Resources resources) {
    int[] arcs =
        IntStream.concat(
                IntStream.of(ends).limit(2L * dimension()),
                IntStream.range(0, optional).flatMap(node -> IntStream.of(node, edges.nodes())))
            .toArray();
    BigInteger[] prices = new BigInteger[arcs.length / 2];
    Arrays.setAll(prices, edge -> edge < dimension() ? costs.numerator(edge) : BigInteger.ZERO);
    ExactMatching search = new ExactMatching(edges.nodes(), arcs, prices, resources);
    if (!search.solve()) {
      return Optional.empty();
    }
    Evidence duals = search.duals(costs.denominator());
    Atom cheapest =
        edges.subset(IntStream.of(search.matching()).filter(edge -> edge < dimension()));
    return Optional.of(
        new Solution(Optional.of(cheapest), new LowerBound(costs.dot(cheapest.exact()), duals)));
  }

  /**
   * Shows that no matching is perfect. At a cost of -2 for each edge, the dual solution bounds the
   * nodes that any matching covers. With every potential raised by 1 it is one for zero costs,
   * whose value is the nodes left over.
   */
  private Solution obstacle(Resources resources) {
    LowerBound largest =
        solve(Exact.constant(dimension(), Rational.of(-2)), edges.nodes(), resources)
            .orElseThrow()
            .bound();
    RationalVector raised =
        largest
            .evidence()
            .vector("potentials")
            .orElseThrow()
            .add(Exact.constant(edges.nodes(), Rational.ONE));
    return new Solution(
        Optional.empty(),
        new LowerBound(
            largest.value().add(Rational.of(edges.nodes())),
            largest.evidence().with("potentials", raised)));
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
}
