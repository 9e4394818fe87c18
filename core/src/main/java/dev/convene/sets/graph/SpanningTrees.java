package dev.convene.sets.graph;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.linalg.Selection;
import dev.convene.run.Resources;
import dev.convene.spi.Oracle;
import dev.convene.verify.LowerBound;
import dev.convene.verify.sets.SpanningTreeChecker;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/**
 * The hull of the spanning trees of a graph. Its oracle is the algorithm of Kruskal, "On the
 * shortest spanning subtree of a graph and the traveling salesman problem". The components that it
 * forms are the sets of the dual solution.
 */
public final class SpanningTrees extends EdgePolytope {
  public SpanningTrees(int[][] pairs) {
    super(new Edges(pairs), new SpanningTreeChecker(pairs));
  }

  private UnionFind<Integer> singletons() {
    return new UnionFind<>(IntStream.range(0, edges.nodes()).boxed().collect(Collectors.toSet()));
  }

  /** The edges, in order, that close no cycle. */
  private int[] forest(int[] candidates) {
    UnionFind<Integer> components = singletons();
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
  public Optional<Oracle> oracle(Resources resources) {
    return Optional.of(
        direction -> edges.subset(IntStream.of(forest(Selection.ascending(direction)))));
  }

  /**
   * Each component's dual is the rise in cost from the edge that formed it to the edge that ended
   * it. The whole graph ends at cost 0. If the graph is not connected, it is formed by an imagined
   * edge that costs more than all others.
   */
  @Override
  Solution solve(RationalVector costs, Resources resources) {
    int[] forest = forest(Selection.sorted(costs.size(), Comparator.comparing(costs::numerator)));
    int nodes = edges.nodes();
    List<List<Integer>> children = new ArrayList<>();
    List<BigInteger> formed = new ArrayList<>();
    UnionFind<Integer> components = singletons();
    int[] setOfLeader = IntStream.range(0, nodes).toArray();
    for (int edge : forest) {
      children.add(
          List.of(
              setOfLeader[components.find(edges.from[edge])],
              setOfLeader[components.find(edges.to[edge])]));
      formed.add(costs.numerator(edge));
      components.union(edges.from[edge], edges.to[edge]);
      setOfLeader[components.find(edges.from[edge])] = nodes + children.size() - 1;
    }
    int missing = nodes - 1 - forest.length;
    BigInteger imagined = formed.get(forest.length - 1).add(costs.denominator());
    BigInteger total =
        formed.stream().reduce(imagined.multiply(BigInteger.valueOf(missing)), BigInteger::add);
    if (missing > 0) {
      children.add(
          IntStream.range(0, nodes)
              .mapToObj(node -> setOfLeader[components.find(node)])
              .distinct()
              .toList());
      formed.add(imagined);
    }
    BigInteger[] ended = new BigInteger[nodes + children.size()];
    Arrays.fill(ended, BigInteger.ZERO);
    for (int set = 0; set < children.size(); set++) {
      for (int child : children.get(set)) {
        ended[child] = formed.get(set);
      }
    }
    NestedSets sets = new NestedSets(nodes);
    for (int set = 0; set < children.size(); set++) {
      sets.add(children.get(set), ended[nodes + set].subtract(formed.get(set)));
    }
    return new Solution(
        missing > 0 ? Optional.empty() : Optional.of(edges.subset(IntStream.of(forest))),
        new LowerBound(
            Rational.of(total, costs.denominator()), sets.evidence(costs.denominator())));
  }
}
