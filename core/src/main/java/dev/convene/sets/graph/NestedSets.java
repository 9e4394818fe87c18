package dev.convene.sets.graph;

import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.set.Evidence;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Collects nested sets of nodes with their dual values, in the form of evidence. Sets are numbered
 * after the nodes.
 */
final class NestedSets {
  private final List<Integer> parents = new ArrayList<>();
  private final List<BigInteger> duals = new ArrayList<>();

  NestedSets(int nodes) {
    IntStream.range(0, nodes).forEach(parents::add);
  }

  /** Adds the union of some nodes and earlier sets, and returns its number. */
  int add(List<Integer> children, BigInteger dual) {
    int set = parents.size();
    parents.add(set);
    children.forEach(child -> parents.set(child, set));
    duals.add(dual);
    return set;
  }

  Evidence evidence(BigInteger denominator) {
    return Evidence.NONE
        .with(
            "parents",
            RationalVector.exactly(parents.stream().mapToDouble(Integer::doubleValue).toArray()))
        .with("duals", Exact.over(denominator, duals.size(), duals::get));
  }
}
