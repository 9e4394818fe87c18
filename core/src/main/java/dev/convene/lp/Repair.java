package dev.convene.lp;

import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.systems.SparseSystems;
import dev.convene.run.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Moves a point that nearly meets linear constraints by about as little, to meet them exactly. */
public final class Repair {
  private static final int MOST_ROUNDS = 12;

  private Repair() {}

  /**
   * Holds whatever is violated at its end and solves for the rest, until nothing more is violated.
   */
  public static Optional<RationalVector> onto(
      Constraints constraints, RationalVector start, Resources resources) {
    Map<Integer, Rational> held = new TreeMap<>();
    RationalVector point = start;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Map<Integer, Integer> violations = constraints.violations(point);
      if (violations.isEmpty()) {
        return Optional.of(point);
      }
      violations.forEach(
          (variable, side) ->
              held.put(variable, Exact.end(constraints.interval(variable), side).orElseThrow()));
      for (int v = 0; v < constraints.variables(); v++) {
        holdIfTight(constraints, v, start, held);
      }
      Optional<RationalVector> moved = solve(constraints, start, held, resources);
      if (moved.isEmpty()) {
        break;
      }
      point = moved.get();
    }
    return Optional.empty();
  }

  /** Equations always hold, and a coordinate that sits on a bound must not be pushed across it. */
  private static void holdIfTight(
      Constraints constraints, int variable, RationalVector start, Map<Integer, Rational> held) {
    Interval range = constraints.interval(variable);
    for (int side = -1; side <= 1; side += 2) {
      Optional<Rational> end = Exact.end(range, side);
      if (end.isPresent()
          && (range.isPoint()
              || (variable < start.size() && Exact.compare(start, variable, end.get()) == 0))) {
        held.put(variable, end.get());
      }
    }
  }

  private static Optional<RationalVector> solve(
      Constraints constraints,
      RationalVector start,
      Map<Integer, Rational> held,
      Resources resources) {
    int dimension = constraints.dimension();
    RationalVector point =
        Exact.vector(
            dimension,
            j -> held.containsKey(j) ? Objects.requireNonNull(held.get(j)) : start.get(j));
    RationalVector values = Exact.sparseProducts(constraints.rows(), point);
    List<Map<Integer, Rational>> equations = new ArrayList<>();
    List<Rational> defects = new ArrayList<>();
    held.forEach(
        (variable, end) -> {
          if (variable >= dimension) {
            Map<Integer, Rational> equation =
                SparseSystems.entries(constraints.rows().get(variable - dimension));
            equation.keySet().removeIf(held::containsKey);
            equations.add(equation);
            defects.add(end.subtract(values.get(variable - dimension)));
          }
        });
    return SparseSystems.solve(
            equations, Exact.vector(defects.size(), defects::get), dimension, resources)
        .map(point::add);
  }
}
