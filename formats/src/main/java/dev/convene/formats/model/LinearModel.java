package dev.convene.formats.model;

import dev.convene.LinearObjective;
import dev.convene.LinearSets;
import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.formats.source.Contents;
import dev.convene.formats.source.Labels;
import dev.convene.formats.source.LineIndex;
import dev.convene.formats.source.Outline;
import dev.convene.set.ConvexSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A linear program with named rows and variables, as an MPS or LP file gives it.
 *
 * @param costs by the position of the variable, as are the entries of each row
 */
record LinearModel(
    List<Constraint> constraints,
    List<Variable> variables,
    Map<Integer, Rational> costs,
    Rational constant,
    Sense sense) {
  static final String RELAXATION =
      "the model has integer or semi-continuous variables; only its linear relaxation is solved";

  /** Whether the objective is to be small or large. */
  enum Sense {
    MINIMIZE,
    MAXIMIZE
  }

  record Constraint(String name, Map<Integer, Rational> entries, Interval range) {}

  record Variable(String name, Interval bounds) {}

  Contents contents(String file, List<String> notes) {
    int size = variables.size();
    ConvexSet region =
        LinearSets.polyhedron(
            constraints.stream().map(row -> SparseVector.of(size, row.entries())).toList(),
            constraints.stream().map(Constraint::range).toList(),
            variables.stream().map(Variable::bounds).toList());
    RationalVector coefficients = Exact.vector(size, j -> costs.getOrDefault(j, Rational.ZERO));
    LinearObjective objective =
        sense == Sense.MAXIMIZE
            ? LinearObjective.maximize(coefficients)
            : LinearObjective.minimize(coefficients);
    return new Contents(
        List.of(region.named(file)),
        Optional.of(objective.plus(constant)),
        new Labels(
                variables.stream().map(Variable::name).toList(),
                constraints.stream().map(Constraint::name).toList(),
                new LineIndex(),
                notes)
            .with(Outline.NONE.withRows(constraints.size())),
        Optional.of((positions, names) -> reordered(positions).contents(file, notes)));
  }

  private LinearModel reordered(int[] positions) {
    int[] targets = new int[positions.length];
    for (int j = 0; j < positions.length; j++) {
      targets[positions[j]] = j;
    }
    return new LinearModel(
        constraints.stream()
            .map(row -> new Constraint(row.name(), moved(row.entries(), targets), row.range()))
            .toList(),
        IntStream.of(positions).mapToObj(variables::get).toList(),
        moved(costs, targets),
        constant,
        sense);
  }

  private static Map<Integer, Rational> moved(Map<Integer, Rational> entries, int[] targets) {
    Map<Integer, Rational> moved = new HashMap<>();
    entries.forEach((variable, value) -> moved.put(targets[variable], value));
    return moved;
  }
}
