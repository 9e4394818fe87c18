package dev.convene.exact.systems;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.run.Resources;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Exact solutions of sparse linear systems. Pivots that cause no fill are taken in fractions, which
 * in real models leaves a small dense core for {@link LinearSystems}.
 */
public final class SparseSystems {
  private static final int FEW_PER_ROW = 4;

  private final List<Map<Integer, Rational>> rows = new ArrayList<>();
  private final Rational[] right;
  private final Map<Integer, Set<Integer>> rowsOfColumn = new HashMap<>();
  private final BitSet done = new BitSet();
  private final Deque<Pivot> pivots = new ArrayDeque<>();
  private final Deque<Integer> changed = new ArrayDeque<>();
  private final Resources resources;

  private record Pivot(int row, int column) {}

  private SparseSystems(
      List<Map<Integer, Rational>> equations, Rational[] right, Resources resources) {
    this.right = right;
    this.resources = resources;
    for (Map<Integer, Rational> equation : equations) {
      for (int column : equation.keySet()) {
        rowsOfColumn.computeIfAbsent(column, unused -> new HashSet<>()).add(rows.size());
      }
      changed.add(rows.size());
      rows.add(new HashMap<>(equation));
    }
  }

  /**
   * A solution in which free unknowns are zero; empty if there is none.
   *
   * @param equations the non-zero coefficients of each equation, by unknown
   */
  public static Optional<RationalVector> solve(
      List<Map<Integer, Rational>> equations,
      RationalVector right,
      int unknowns,
      Resources resources) {
    Rational[] entries = new Rational[right.size()];
    Arrays.setAll(entries, right::get);
    SparseSystems system = new SparseSystems(equations, entries, resources);
    system.eliminate();
    Rational[] solution = new Rational[unknowns];
    Arrays.fill(solution, Rational.ZERO);
    if (!system.solveCore(solution)) {
      return Optional.empty();
    }
    system.substituteBack(solution);
    return Optional.of(RationalVector.of(solution));
  }

  /** A sparse vector in the form that {@link #solve} takes. */
  public static Map<Integer, Rational> entries(SparseVector vector) {
    Map<Integer, Rational> entries = new HashMap<>();
    for (int k = 0; k < vector.count(); k++) {
      entries.put(vector.index(k), vector.values().get(k));
    }
    return entries;
  }

  private Set<Integer> rowsOf(int column) {
    return Objects.requireNonNull(rowsOfColumn.get(column));
  }

  private void eliminate() {
    while (!changed.isEmpty()) {
      resources.checkLimits();
      int row = changed.poll();
      int column = done.get(row) ? -1 : cheapPivot(rows.get(row));
      if (column >= 0) {
        pivot(row, column);
      }
    }
  }

  /** The largest coefficient whose column has no other entry, or any in a row of two. */
  private int cheapPivot(Map<Integer, Rational> row) {
    int best = -1;
    double largest = -1;
    for (Map.Entry<Integer, Rational> entry : row.entrySet()) {
      if (row.size() <= 2 || rowsOf(entry.getKey()).size() == 1) {
        double magnitude = Math.abs(entry.getValue().doubleValue());
        if (magnitude > largest) {
          best = entry.getKey();
          largest = magnitude;
        }
      }
    }
    return best;
  }

  private void pivot(int row, int column) {
    done.set(row);
    pivots.push(new Pivot(row, column));
    Map<Integer, Rational> equation = rows.get(row);
    equation.keySet().forEach(other -> rowsOf(other).remove(row));
    Rational pivot = Objects.requireNonNull(equation.get(column));
    for (int target : List.copyOf(rowsOf(column))) {
      Rational factor = Objects.requireNonNull(rows.get(target).get(column)).divide(pivot).negate();
      equation.forEach((other, value) -> add(target, other, factor.multiply(value)));
      right[target] = right[target].add(factor.multiply(right[row]));
      if (rows.get(target).size() <= 2) {
        changed.push(target);
      }
    }
    Set<Integer> freed = new LinkedHashSet<>();
    for (int other : equation.keySet()) {
      if (rowsOf(other).size() == 1) {
        freed.addAll(rowsOf(other));
      }
    }
    changed.addAll(freed);
  }

  private void add(int row, int column, Rational amount) {
    Rational sum = rows.get(row).getOrDefault(column, Rational.ZERO).add(amount);
    if (sum.signum() == 0) {
      rows.get(row).remove(column);
      rowsOf(column).remove(row);
    } else {
      rows.get(row).put(column, sum);
      rowsOf(column).add(row);
    }
  }

  private boolean solveCore(Rational[] solution) {
    int[] core =
        IntStream.range(0, rows.size())
            .filter(row -> !done.get(row) && (!rows.get(row).isEmpty() || right[row].signum() != 0))
            .toArray();
    // A few unknowns from each row usually reach the full rank. Trying those first keeps the dense
    // core of a wide system small.
    return solveCore(core, unknownsOf(core, FEW_PER_ROW), solution)
        || (IntStream.of(core).anyMatch(row -> rows.get(row).size() > FEW_PER_ROW)
            && solveCore(core, unknownsOf(core, Integer.MAX_VALUE), solution));
  }

  private int[] unknownsOf(int[] core, int perRow) {
    Random random = new Random(1);
    int[] all =
        IntStream.of(core)
            .flatMap(row -> rows.get(row).keySet().stream().mapToInt(Integer::intValue))
            .distinct()
            .sorted()
            .toArray();
    if (all.length <= 2L * core.length) {
      return all;
    }
    return IntStream.of(core)
        .flatMap(
            row -> {
              List<Integer> own = new ArrayList<>(rows.get(row).keySet());
              Collections.shuffle(own, random);
              return own.stream().limit(perRow).mapToInt(Integer::intValue);
            })
        .distinct()
        .sorted()
        .toArray();
  }

  private boolean solveCore(int[] core, int[] unknowns, Rational[] solution) {
    List<RationalVector> columns = new ArrayList<>();
    for (int unknown : unknowns) {
      Rational[] entries = new Rational[core.length];
      Arrays.setAll(entries, i -> rows.get(core[i]).getOrDefault(unknown, Rational.ZERO));
      columns.add(RationalVector.of(entries));
    }
    Optional<RationalVector> values =
        LinearSystems.solve(columns, Exact.vector(core.length, i -> right[core[i]]), resources);
    for (int j = 0; j < unknowns.length && values.isPresent(); j++) {
      resources.checkLimits();
      solution[unknowns[j]] = values.get().get(j);
    }
    return values.isPresent();
  }

  private void substituteBack(Rational[] solution) {
    for (Pivot pivot : pivots) {
      resources.checkLimits();
      Map<Integer, Rational> equation = rows.get(pivot.row());
      List<Map.Entry<Integer, Rational>> known =
          equation.entrySet().stream()
              .filter(entry -> solution[entry.getKey()].signum() != 0)
              .toList();
      Rational rest =
          Exact.vector(known.size(), k -> known.get(k).getValue())
              .dot(Exact.vector(known.size(), k -> solution[known.get(k).getKey()]));
      solution[pivot.column()] =
          right[pivot.row()]
              .subtract(rest)
              .divide(Objects.requireNonNull(equation.get(pivot.column())));
    }
  }
}
