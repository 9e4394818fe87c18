package dev.convene.sets.graph;

import dev.convene.linalg.Selection;
import dev.convene.sets.GreedyPolytope;
import dev.convene.sets.basic.EmptySet;
import dev.convene.spi.Atom;
import dev.convene.spi.SetDefinition;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/** The hull of the spanning trees of a graph. Its oracle is Kruskal's algorithm. */
public final class SpanningTrees extends EdgePolytope implements GreedyPolytope {
  private SpanningTrees(Edges edges) {
    super(edges);
  }

  public static SetDefinition of(int[][] pairs) {
    SpanningTrees trees = new SpanningTrees(new Edges(pairs));
    boolean connected =
        trees.forest(IntStream.range(0, pairs.length).toArray()).length == trees.edges.nodes() - 1;
    return connected ? trees : new EmptySet(pairs.length, "the graph is not connected");
  }

  /** The edges, in order, that close no cycle. */
  private int[] forest(int[] candidates) {
    UnionFind<Integer> components =
        new UnionFind<>(IntStream.range(0, edges.nodes()).boxed().collect(Collectors.toSet()));
    IntStream.Builder kept = IntStream.builder();
    for (int edge : candidates) {
      if (!components.inSameSet(edges.from[edge], edges.to[edge])) {
        components.union(edges.from[edge], edges.to[edge]);
        kept.add(edge);
      }
    }
    return kept.build().toArray();
  }

  @Override
  public Atom greedyVertex(double[] direction) {
    return edges.subset(IntStream.of(forest(Selection.ascending(direction))));
  }

  @Override
  boolean isVertex(int[] chosen) {
    return chosen.length == edges.nodes() - 1 && forest(chosen).length == chosen.length;
  }
}
