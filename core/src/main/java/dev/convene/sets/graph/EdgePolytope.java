package dev.convene.sets.graph;

import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.run.control.Lazy;
import dev.convene.run.control.RunResources;
import dev.convene.set.Evidence;
import dev.convene.sets.SparseAtom;
import dev.convene.spi.Atom;
import dev.convene.spi.ExactOracle;
import dev.convene.spi.SetDefinition;
import dev.convene.verify.LowerBound;
import dev.convene.verify.OracleFault;
import dev.convene.verify.SetChecker;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The hull of some subsets of a graph's edges. A member's evidence is a convex combination of such
 * subsets.
 */
abstract class EdgePolytope implements SetDefinition {
  final Edges edges;
  private final SetChecker checker;
  private final Lazy<Boolean> empty = new Lazy<>();

  EdgePolytope(Edges edges, SetChecker checker) {
    this.edges = edges;
    this.checker = checker;
  }

  /**
   * The cheapest subset, if there is any, with a dual solution. If there is none, the bound for
   * zero costs is positive.
   */
  record Solution(Optional<Atom> cheapest, LowerBound bound) {}

  abstract Solution solve(RationalVector costs, Resources resources);

  @Override
  public final SetChecker checker() {
    return checker;
  }

  @Override
  public final double diameter() {
    return Math.sqrt(Math.min(edges.count(), 2.0 * edges.nodes()));
  }

  @Override
  public final boolean isPolyhedral() {
    return true;
  }

  @Override
  public final boolean mayBeEmpty() {
    return empty.get(
        () ->
            solve(RationalVector.zero(dimension()), RunResources.unlimited(0))
                .cheapest()
                .isEmpty());
  }

  @Override
  public final Optional<LowerBound> lowerBound(RationalVector normal, Resources resources) {
    return Optional.of(solve(normal, resources).bound());
  }

  @Override
  public final Optional<ExactOracle> exactOracle(Resources resources) {
    return Optional.of(
        direction -> {
          Solution solution = solve(direction, resources);
          return new ExactOracle.Lowest(
              solution.cheapest().orElseThrow(() -> new OracleFault("it is empty")),
              Optional.of(solution.bound()));
        });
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
}
