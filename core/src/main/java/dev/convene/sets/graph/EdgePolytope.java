package dev.convene.sets.graph;

import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.sets.Polytope;
import dev.convene.sets.SparseAtom;
import dev.convene.spi.Atom;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The hull of some subsets of a graph's edges. A member's evidence is a mixture of such subsets.
 */
abstract class EdgePolytope implements Polytope {
  final Edges edges;

  EdgePolytope(Edges edges) {
    this.edges = edges;
  }

  /** Whether these distinct edges are one of the subsets. */
  abstract boolean isVertex(int[] chosen);

  @Override
  public int dimension() {
    return edges.count();
  }

  @Override
  public double diameter() {
    return Math.sqrt(Math.min(edges.count(), 2.0 * edges.nodes()));
  }

  @Override
  public Evidence evidence(List<Atom> atoms, RationalVector weights, Resources resources) {
    List<Evidence> vertices = new ArrayList<>();
    for (Atom atom : atoms) {
      vertices.add(
          Evidence.NONE.with(
              "edges",
              RationalVector.exactly(
                  IntStream.of(((SparseAtom) atom).indices()).asDoubleStream().toArray())));
    }
    return Evidence.NONE.with("coefficients", weights).with("vertices", vertices);
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    List<RationalVector> vertices = new ArrayList<>();
    for (Evidence vertex : Refutation.required(member.evidence().parts("vertices"), "vertices")) {
      RationalVector listed = Refutation.required(vertex.vector("edges"), "edges");
      int[] chosen =
          DoubleStream.of(listed.toDoubles())
              .mapToInt(edge -> (int) edge)
              .filter(edge -> edge >= 0 && edge < dimension())
              .distinct()
              .toArray();
      Refutation.unless(
          RationalVector.exactly(IntStream.of(chosen).asDoubleStream().toArray()).equals(listed),
          "a vertex lists an edge twice, or one that is not there");
      Refutation.unless(
          isVertex(chosen), "entry " + vertices.size() + " of \"vertices\" is not a vertex");
      vertices.add(edges.subset(IntStream.of(chosen)).exact());
    }
    Refutation.unlessConvexCombination(
        member.point(),
        Refutation.vector(member.evidence(), "coefficients", vertices.size()),
        vertices);
  }
}
