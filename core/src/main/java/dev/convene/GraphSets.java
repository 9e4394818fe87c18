package dev.convene;

import dev.convene.set.ConvexSet;
import dev.convene.sets.graph.Matchings;
import dev.convene.sets.graph.Paths;
import dev.convene.sets.graph.SpanningTrees;
import dev.convene.verify.sets.Total;

/**
 * Makes polytopes with one coordinate for each edge of a graph. An edge is a pair of node numbers,
 * and the nodes are those that some edge names. A graph with no such subset gives the empty set.
 */
public final class GraphSets {
  private GraphSets() {}

  /**
   * {@return the hull of the sets of edges that share no node}
   *
   * @param edges the two nodes of each edge
   */
  public static ConvexSet matchings(int[][] edges) {
    return ConvexSet.of("matching", new Matchings(edges, Total.AT_MOST));
  }

  /**
   * {@return the hull of the matchings that cover every node}
   *
   * @param edges the two nodes of each edge
   */
  public static ConvexSet perfectMatchings(int[][] edges) {
    return ConvexSet.of("matching", new Matchings(edges, Total.EXACTLY));
  }

  /**
   * {@return the hull of the spanning trees}
   *
   * @param edges the two nodes of each edge
   */
  public static ConvexSet spanningTrees(int[][] edges) {
    return ConvexSet.of("spanning-tree", new SpanningTrees(edges));
  }

  /**
   * {@return the hull of the paths from source to target} Edges run from their first node to their
   * second, and form no cycle.
   *
   * @param edges the two nodes of each edge
   * @param source the node at which paths start
   * @param target the node at which they end
   */
  public static ConvexSet paths(int[][] edges, int source, int target) {
    return ConvexSet.of("path", Paths.of(edges, source, target));
  }
}
