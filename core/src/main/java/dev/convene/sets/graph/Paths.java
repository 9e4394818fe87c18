package dev.convene.sets.graph;

import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.sets.basic.EmptySet;
import dev.convene.spi.Atom;
import dev.convene.spi.SetDefinition;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DirectedMultigraph;
import org.jgrapht.traverse.NotDirectedAcyclicGraphException;
import org.jgrapht.traverse.TopologicalOrderIterator;

/** The hull of the paths from a source to a target in a directed graph with no cycle. */
public final class Paths extends EdgePolytope {
  private final int source;
  private final int target;

  /** Every edge comes after those into its tail. */
  private final List<Integer> ordered = new ArrayList<>();

  private Paths(Edges edges, int source, int target) {
    super(edges);
    this.source = edges.number(source, "source");
    this.target = edges.number(target, "target");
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

  public static SetDefinition of(int[][] pairs, int source, int target) {
    Paths paths = new Paths(new Edges(pairs), source, target);
    boolean reachable =
        source == target || paths.lastEdges(RationalVector.zero(pairs.length))[paths.target] >= 0;
    return reachable ? paths : new EmptySet(pairs.length, "no path reaches the target");
  }

  /** The last edge of a cheapest path to each node, or -1. */
  private int[] lastEdges(RationalVector costs) {
    BigInteger[] distances = new BigInteger[edges.nodes()];
    int[] last = new int[edges.nodes()];
    Arrays.fill(last, -1);
    distances[source] = BigInteger.ZERO;
    for (int edge : ordered) {
      if (distances[edges.from[edge]] != null) {
        BigInteger distance = distances[edges.from[edge]].add(costs.numerator(edge));
        if (last[edges.to[edge]] < 0 || distance.compareTo(distances[edges.to[edge]]) < 0) {
          distances[edges.to[edge]] = distance;
          last[edges.to[edge]] = edge;
        }
      }
    }
    return last;
  }

  @Override
  public Atom vertex(RationalVector direction, Resources resources) {
    int[] last = lastEdges(direction);
    return edges.subset(
        IntStream.iterate(last[target], edge -> edge >= 0, edge -> last[edges.from[edge]]));
  }

  /** With no cycles about, a unit of flow is a path. */
  @Override
  boolean isVertex(int[] chosen) {
    int[] surplus = new int[edges.nodes()];
    surplus[source]++;
    surplus[target]--;
    for (int edge : chosen) {
      surplus[edges.from[edge]]--;
      surplus[edges.to[edge]]++;
    }
    return IntStream.of(surplus).allMatch(flow -> flow == 0);
  }
}
