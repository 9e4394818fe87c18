package dev.convene.sets.graph;

import dev.convene.sets.Require;
import dev.convene.sets.SparseAtom;
import dev.convene.spi.Atom;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The edges of a graph, one for each coordinate, with its nodes renumbered from 0. */
final class Edges {
  final int[] from;
  final int[] to;
  private final Map<Integer, Integer> numbers = new HashMap<>();

  Edges(int[][] pairs) {
    Require.that(pairs.length > 0, "edges must not be empty");
    this.from = new int[pairs.length];
    this.to = new int[pairs.length];
    for (int edge = 0; edge < pairs.length; edge++) {
      Require.size(pairs[edge].length, 2, "edges[" + edge + "]");
      Require.that(
          pairs[edge][0] != pairs[edge][1], "edges[" + edge + "] must join two different nodes");
      numbers.putIfAbsent(pairs[edge][0], numbers.size());
      numbers.putIfAbsent(pairs[edge][1], numbers.size());
      from[edge] = number(pairs[edge][0], "edges");
      to[edge] = number(pairs[edge][1], "edges");
    }
  }

  int count() {
    return from.length;
  }

  int nodes() {
    return numbers.size();
  }

  int number(int node, String name) {
    Integer number = numbers.get(node);
    if (number == null) {
      throw new IllegalArgumentException(name + " must be a node of some edge, but is " + node);
    }
    return number;
  }

  Atom subset(IntStream chosen) {
    return new SparseAtom(count(), chosen.sorted().toArray());
  }
}
