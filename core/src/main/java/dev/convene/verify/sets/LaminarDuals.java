package dev.convene.verify.sets;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.set.Evidence;
import dev.convene.verify.Refutation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Dual values on nested sets of nodes, as the linear programs of spanning trees and matchings have
 * them.
 *
 * <p>The evidence is a forest. Its leaves are the nodes, and the sets are numbered after them.
 * {@code parents} gives for each node and set the smallest set around it, which has a higher
 * number, or else its own number. {@code duals} has one value for each set.
 */
final class LaminarDuals {
  private final int nodes;
  private final int[] parents;
  private final int[] sizes;
  private final RationalVector duals;

  /** For each set, the numerator of the total of its own dual and those of all sets around it. */
  private final BigInteger[] totals;

  LaminarDuals(Evidence evidence, int nodes) {
    MissingDualSolution.unlessGiven(evidence, "duals");
    this.nodes = nodes;
    this.duals = Checks.required(evidence.vector("duals"), "duals");
    int count = nodes + duals.size();
    this.parents = Checks.indices(Checks.vector(evidence, "parents", count), "parents", count);
    this.sizes = new int[count];
    Arrays.fill(sizes, 0, nodes, 1);
    for (int entry = 0; entry < count; entry++) {
      if (parents[entry] != entry) {
        Refutation.unless(parents[entry] >= Math.max(entry, nodes), "a parent must be a later set");
        sizes[parents[entry]] += sizes[entry];
      }
    }
    this.totals = new BigInteger[count];
    for (int set = count - 1; set >= nodes; set--) {
      Refutation.unless(sizes[set] > 0, "a set holds no node");
      totals[set] =
          duals
              .numerator(set - nodes)
              .add(parents[set] == set ? BigInteger.ZERO : totals[parents[set]]);
    }
  }

  RationalVector duals() {
    return duals;
  }

  /** The number of nodes in the set with this entry of {@link #duals}. */
  int size(int index) {
    return sizes[nodes + index];
  }

  /** For each edge, the total of the duals of all sets that hold both its ends. */
  RationalVector inside(int[] from, int[] to) {
    return Exact.over(duals.denominator(), from.length, edge -> totalAround(from[edge], to[edge]));
  }

  private BigInteger totalAround(int one, int other) {
    int lower = Math.min(one, other);
    int higher = Math.max(one, other);
    while (lower != higher && parents[lower] != lower) {
      int parent = parents[lower];
      lower = Math.min(parent, higher);
      higher = Math.max(parent, higher);
    }
    return lower == higher ? totals[lower] : BigInteger.ZERO;
  }

  /**
   * The sum of each dual times the most edges that a vertex of the polytope has within a set of
   * that size.
   */
  Rational cost(IntUnaryOperator mostEdges) {
    return duals.dot(
        Exact.over(
            BigInteger.ONE,
            duals.size(),
            index -> BigInteger.valueOf(mostEdges.applyAsInt(size(index)))));
  }
}
