package dev.convene.sets.graph;

import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.spi.Oracle;
import dev.convene.verify.LowerBound;
import dev.convene.verify.OracleFault;
import dev.convene.verify.SetChecker;
import dev.convene.verify.sets.PathChecker;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedMultigraph;
import org.jgrapht.traverse.NotDirectedAcyclicGraphException;
import org.jgrapht.traverse.TopologicalOrderIterator;

/** The hull of the paths from a source to a target in a directed graph with no cycle. */
public final class Paths extends EdgePolytope {
  private final int source;
  private final int target;

  /** The edges in topological order: each comes after all those that end where it starts. */
  private final List<Integer> ordered = new ArrayList<>();

  public static Paths of(int[][] pairs, int source, int target) {
    Edges edges = new Edges(pairs);
    return new Paths(
        edges,
        edges.number(source, "source"),
        edges.number(target, "target"),
        new PathChecker(pairs, source, target));
  }

  private Paths(Edges edges, int source, int target, SetChecker checker) {
    super(edges, checker);
    this.source = source;
    this.target = target;
    Graph<Integer, Integer> graph = new DirectedMultigraph<>(null, null, false);
    IntStream.range(0, edges.nodes()).forEach(graph::addVertex);
    IntStream.range(0, edges.count())
        .forEach(edge -> graph.addEdge(edges.from[edge], edges.to[edge], edge));
    try {
      new TopologicalOrderIterator<>(graph)
          .forEachRemaining(node -> ordered.addAll(graph.outgoingEdgesOf(node)));
    } catch (NotDirectedAcyclicGraphException cycle) {
      throw new IllegalArgumentException("edges must not form a cycle", cycle);
    }
  }

  @Override
  public Optional<Oracle> oracle(Resources resources) {
    return Optional.of(
        direction ->
            solve(RationalVector.exactly(direction), resources)
                .cheapest()
                .orElseThrow(() -> new OracleFault("it is empty")));
  }

  /**
   * The distances from the source are the dual solution. Other nodes start so far away that no path
   * from them competes.
   */
  @Override
  Solution solve(RationalVector costs, Resources resources) {
    RationalVector sizes = Exact.abs(costs);
    BigInteger length =
        IntStream.range(0, sizes.size())
            .mapToObj(sizes::numerator)
            .reduce(BigInteger.ZERO, BigInteger::add);
    BigInteger[] distances = new BigInteger[edges.nodes()];
    Arrays.fill(distances, length.shiftLeft(1).add(costs.denominator()));
    distances[source] = BigInteger.ZERO;
    int[] last = new int[edges.nodes()];
    Arrays.fill(last, -1);
    for (int edge : ordered) {
      BigInteger distance = distances[edges.from[edge]].add(costs.numerator(edge));
      if (distance.compareTo(distances[edges.to[edge]]) < 0) {
        distances[edges.to[edge]] = distance;
        last[edges.to[edge]] = edge;
      }
    }
    RationalVector potentials = RationalVector.of(distances, costs.denominator());
    return new Solution(
        distances[target].compareTo(length) > 0
            ? Optional.empty()
            : Optional.of(
                edges.subset(
                    IntStream.iterate(
                        last[target], edge -> edge >= 0, edge -> last[edges.from[edge]]))),
        new LowerBound(potentials.get(target), Evidence.NONE.with("potentials", potentials)));
  }
}
