package dev.convene.sets.graph;

import dev.convene.exact.algebra.Exact;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * A cheapest matching for integer costs of any length, with its dual solution, by the primal-dual
 * method of Edmonds, "Maximum matching and a polyhedron with 0,1-vertices", one tree at a time.
 * Library versions work in doubles, and so cannot serve a proof.
 *
 * <p>Every node is matched, but there is one more node, the sink, which takes any number of
 * partners and keeps the potential 0. An edge to it lets a node stay unmatched.
 *
 * <p>An arc is an edge with a direction: arc {@code a} leaves node {@code ends[a]}, and {@code a ^
 * 1} is its reverse. Only outermost blossoms record their matched arc; how a blossom is matched
 * inside is settled when it is opened.
 */
final class ExactMatching {
  private static final int NONE = -1;
  private static final int EVEN = 1;
  private static final int ODD = -1;

  private final int sink;
  private final int[] ends;
  private final BigInteger[] costs;
  private final Resources resources;
  private final Blossom[] leaves;
  private final Blossom[] outermost;

  /** For each node, the sum of the duals of all the blossoms that hold it. */
  private final BigInteger[] potentials;

  private static final class Blossom {
    final List<Integer> nodes = new ArrayList<>();

    /** An odd cycle; empty for a single node. Link i is the arc from child i to the next. */
    final List<Blossom> children = new ArrayList<>();

    final List<Integer> links = new ArrayList<>();
    BigInteger dual = BigInteger.ZERO;
    int label;
    int matched = NONE;

    /** For an odd blossom, the arc to its parent in the tree. */
    int toParent = NONE;

    int up() {
      return label == EVEN ? matched : toParent;
    }
  }

  /** The sink has the number {@code nodes}. */
  ExactMatching(int nodes, int[] ends, BigInteger[] costs, Resources resources) {
    this.ends = ends;
    // Doubled costs and even starts keep every slack within a tree even, so halves stay whole.
    this.costs = Stream.of(costs).map(cost -> cost.shiftLeft(1)).toArray(BigInteger[]::new);
    this.resources = resources;
    this.sink = nodes;
    this.leaves = new Blossom[nodes + 1];
    this.potentials = new BigInteger[nodes + 1];
    Arrays.fill(potentials, Stream.of(costs).reduce(BigInteger.ZERO, BigInteger::min));
    potentials[sink] = BigInteger.ZERO;
    for (int node = 0; node <= nodes; node++) {
      leaves[node] = new Blossom();
      leaves[node].nodes.add(node);
    }
    this.outermost = leaves.clone();
  }

  /** Returns whether every node could be matched. */
  boolean solve() {
    for (int node = 0; node < sink; node++) {
      if (outermost[node].matched == NONE && !growTree(outermost[node])) {
        return false;
      }
    }
    return true;
  }

  /** The dual solution for costs over this denominator. To be called before {@link #matching}. */
  Evidence duals(BigInteger denominator) {
    NestedSets sets = new NestedSets(sink);
    Stream.of(outermost).limit(sink).distinct().forEach(blossom -> addTo(sets, blossom));
    BigInteger doubled = denominator.shiftLeft(1);
    return sets.evidence(doubled)
        .with("potentials", Exact.over(doubled, sink, node -> potentials[node]));
  }

  /**
   * An edge within a blossom has the blossom's dual in the potentials of both its ends, and gets
   * both back.
   */
  private static int addTo(NestedSets sets, Blossom blossom) {
    if (blossom.children.isEmpty()) {
      return blossom.nodes.get(0);
    }
    List<Integer> children = new ArrayList<>();
    for (Blossom child : blossom.children) {
      children.add(addTo(sets, child));
    }
    return sets.add(children, blossom.dual.shiftLeft(1));
  }

  /** The edges of the matching. This opens all blossoms. */
  int[] matching() {
    for (int node = 0; node < sink; node++) {
      while (!outermost[node].children.isEmpty()) {
        open(outermost[node]);
      }
    }
    return Stream.of(leaves).limit(sink).mapToInt(leaf -> leaf.matched / 2).distinct().toArray();
  }

  private Blossom tail(int arc) {
    return outermost[ends[arc]];
  }

  private Blossom head(int arc) {
    return tail(arc ^ 1);
  }

  private boolean growTree(Blossom root) {
    Stream.of(outermost).forEach(blossom -> blossom.label = 0);
    root.label = EVEN;
    while (true) {
      resources.checkLimits();
      int arc = tightestArc();
      Blossom spent =
          Stream.of(outermost)
              .filter(blossom -> blossom.label == ODD && !blossom.children.isEmpty())
              .min(Comparator.comparing(blossom -> blossom.dual))
              .orElse(null);
      if (spent != null && (arc == NONE || spent.dual.compareTo(room(arc)) < 0)) {
        raiseDuals(spent.dual);
        expand(spent);
      } else if (arc == NONE) {
        return false;
      } else {
        raiseDuals(room(arc));
        if (follow(arc)) {
          return true;
        }
      }
    }
  }

  /** How far the duals can rise before an arc from an even blossom is tight. */
  private BigInteger room(int arc) {
    BigInteger slack =
        costs[arc / 2].subtract(potentials[ends[arc]]).subtract(potentials[ends[arc ^ 1]]);
    return head(arc).label == EVEN ? slack.shiftRight(1) : slack;
  }

  private int tightestArc() {
    int best = NONE;
    BigInteger least = BigInteger.ZERO;
    for (int arc = 0; arc < ends.length; arc++) {
      if (tail(arc).label == EVEN && head(arc).label != ODD && !tail(arc).equals(head(arc))) {
        BigInteger room = room(arc);
        if (best == NONE || room.compareTo(least) < 0) {
          best = arc;
          least = room;
        }
      }
    }
    return best;
  }

  private void raiseDuals(BigInteger amount) {
    for (int node = 0; node < leaves.length; node++) {
      Blossom blossom = outermost[node];
      BigInteger change = amount.multiply(BigInteger.valueOf(blossom.label));
      potentials[node] = potentials[node].add(change);
      if (blossom.nodes.get(0) == node) {
        blossom.dual = blossom.dual.add(change);
      }
    }
  }

  /** Uses a tight arc, and returns whether that enlarged the matching. */
  private boolean follow(int arc) {
    Blossom reached = head(arc);
    if (reached.label == EVEN) {
      shrink(arc);
      return false;
    }
    if (reached.matched != NONE && ends[reached.matched ^ 1] != sink) {
      reached.label = ODD;
      reached.toParent = arc ^ 1;
      head(reached.matched).label = EVEN;
      return false;
    }
    for (int next = arc; next != NONE; ) {
      int released = tail(next).matched;
      match(next);
      next = released == NONE ? NONE : head(released).toParent ^ 1;
    }
    return true;
  }

  private void match(int arc) {
    tail(arc).matched = arc;
    if (ends[arc ^ 1] != sink) {
      head(arc).matched = arc ^ 1;
    }
  }

  private List<Blossom> pathToRoot(Blossom start) {
    List<Blossom> path = new ArrayList<>(List.of(start));
    for (int arc = start.up(); arc != NONE; arc = head(arc).up()) {
      path.add(head(arc));
    }
    return path;
  }

  private void shrink(int arc) {
    List<Blossom> down = pathToRoot(tail(arc));
    List<Blossom> back = pathToRoot(head(arc));
    Blossom base = down.stream().filter(new HashSet<>(back)::contains).findFirst().orElseThrow();
    Blossom cycle = new Blossom();
    for (int i = down.indexOf(base); i >= 0; i--) {
      cycle.children.add(down.get(i));
      cycle.links.add(i == 0 ? arc : down.get(i - 1).up() ^ 1);
    }
    for (Blossom child : back.subList(0, back.indexOf(base))) {
      cycle.children.add(child);
      cycle.links.add(child.up());
    }
    cycle.children.forEach(child -> cycle.nodes.addAll(child.nodes));
    cycle.nodes.forEach(node -> outermost[node] = cycle);
    cycle.label = EVEN;
    cycle.matched = base.matched;
  }

  /** Makes the children outermost, with the matched one first and the others paired off. */
  private void open(Blossom cycle) {
    for (Blossom child : cycle.children) {
      child.nodes.forEach(node -> outermost[node] = child);
      child.label = 0;
    }
    int base = cycle.children.indexOf(tail(cycle.matched));
    Collections.rotate(cycle.children, -base);
    Collections.rotate(cycle.links, -base);
    cycle.children.get(0).matched = cycle.matched;
    for (int i = 1; i < cycle.links.size(); i += 2) {
      match(cycle.links.get(i));
    }
  }

  /**
   * Opens an odd blossom. The even way round, from where the tree enters to the base, stays in the
   * tree.
   */
  private void expand(Blossom cycle) {
    open(cycle);
    int size = cycle.children.size();
    int at = cycle.children.indexOf(tail(cycle.toParent));
    int step = at % 2 == 0 ? -1 : 1;
    int toParent = cycle.toParent;
    while (true) {
      Blossom odd = cycle.children.get(at % size);
      odd.label = ODD;
      odd.toParent = toParent;
      if (at % size == 0) {
        return;
      }
      cycle.children.get(at + step).label = EVEN;
      at += 2 * step;
      toParent = step > 0 ? cycle.links.get(at - 1) ^ 1 : cycle.links.get(at);
    }
  }
}
