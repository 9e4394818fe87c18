package dev.convene.conic;

import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.integer.Euclid;
import dev.convene.exact.systems.Grid;
import dev.convene.linalg.RowSpace;
import dev.convene.linalg.Vectors;
import dev.convene.lp.Constraints;
import dev.convene.lp.Repair;
import dev.convene.run.Resources;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Exact linear conditions on some of many unknowns. Only those that appear in one take part in the
 * exact solve.
 */
final class LinearConditions {
  private final List<Interval> bounds;
  private final List<Map<Integer, Rational>> rows = new ArrayList<>();
  private final List<Interval> ranges = new ArrayList<>();

  /** One bound for each unknown. */
  LinearConditions(List<Interval> bounds) {
    this.bounds = bounds;
  }

  /**
   * Term 0 is the constant, and term j + 1 belongs to unknown j. Their sum must lie in the range.
   */
  void add(Map<Integer, Rational> terms, Interval range) {
    Rational constant = terms.getOrDefault(0, Rational.ZERO);
    rows.add(terms);
    ranges.add(
        Interval.of(
            range.lower().map(end -> end.subtract(constant)).orElse(null),
            range.upper().map(end -> end.subtract(constant)).orElse(null)));
  }

  int count() {
    return rows.size();
  }

  /** The conditions on these unknowns, which ascend and include all that appear. */
  Constraints on(int[] unknowns) {
    List<SparseVector> sparse = new ArrayList<>();
    for (Map<Integer, Rational> row : rows) {
      Map<Integer, Rational> entries = new HashMap<>();
      row.forEach(
          (term, value) -> {
            if (term > 0) {
              entries.put(Arrays.binarySearch(unknowns, term - 1), value);
            }
          });
      sparse.add(SparseVector.of(unknowns.length, entries));
    }
    return new Constraints(sparse, ranges, IntStream.of(unknowns).mapToObj(bounds::get).toList());
  }

  /**
   * An exact solution near a point, which passes a further test. The exact solve may move any few
   * unknowns, which can be the wrong ones. So if it fails, the residuals are first shrunk by steps
   * that move all of them as little as possible.
   */
  Optional<RationalVector> solve(
      ScaledVector near, Resources resources, Predicate<RationalVector> test) {
    if (!near.isFinite()) {
      return Optional.empty();
    }
    double[] clipped = near.scaled().clone();
    for (int j = 0; j < clipped.length; j++) {
      clipped[j] = clipped[j] < 0 && bounds.get(j).lower().isPresent() ? 0 : clipped[j];
    }
    RationalVector whole = new ScaledVector(clipped, near.units()).toExact();
    if (rows.isEmpty()) {
      return Optional.of(whole).filter(test);
    }
    int[] unknowns =
        rows.stream()
            .flatMap(row -> row.keySet().stream())
            .mapToInt(term -> term - 1)
            .filter(j -> j >= 0)
            .sorted()
            .distinct()
            .toArray();
    Constraints constraints = on(unknowns);
    RationalVector start = Exact.select(whole, unknowns);
    Function<RationalVector, Optional<RationalVector>> finish =
        from ->
            Repair.onto(constraints, from, resources)
                .map(exact -> replaced(whole, unknowns, exact))
                .filter(test);
    double least = Math.max(1e-30, 1e-4 * Vectors.largestMagnitude(clipped));
    double[] units =
        IntStream.of(unknowns)
            .mapToDouble(j -> near.units()[j] * Math.max(Math.abs(clipped[j]), least))
            .toArray();
    boolean exact = constraints.violations(start).isEmpty();
    return finish
        .apply(start)
        .or(
            () ->
                exact
                    ? Optional.empty()
                    : refined(constraints, start, units, resources).flatMap(finish));
  }

  private static RationalVector replaced(
      RationalVector whole, int[] places, RationalVector values) {
    BigInteger common = Euclid.lcm(whole.denominator(), values.denominator());
    BigInteger[] numerators = new BigInteger[whole.size()];
    BigInteger wholeFactor = common.divide(whole.denominator());
    BigInteger valueFactor = common.divide(values.denominator());
    Arrays.setAll(
        numerators,
        j ->
            wholeFactor.equals(BigInteger.ONE)
                ? whole.numerator(j)
                : whole.numerator(j).multiply(wholeFactor));
    for (int k = 0; k < places.length; k++) {
      numerators[places[k]] = values.numerator(k).multiply(valueFactor);
    }
    return RationalVector.of(numerators, common);
  }

  /** Iterative refinement of the equations, with exact residuals. Empty if there are none. */
  private static Optional<RationalVector> refined(
      Constraints constraints, RationalVector start, double[] units, Resources resources) {
    int[] equations =
        IntStream.range(0, constraints.rows().size())
            .filter(row -> constraints.ranges().get(row).isPoint())
            .toArray();
    if (equations.length == 0 || units.length == 0) {
      return Optional.empty();
    }
    List<SparseVector> rows = IntStream.of(equations).mapToObj(constraints.rows()::get).toList();
    RationalVector right =
        Exact.vector(
            rows.size(), k -> constraints.ranges().get(equations[k]).lower().orElseThrow());
    RowSpace space =
        new RowSpace(
            new Constraints(rows, Constraints.free(rows.size()), constraints.bounds())
                .matrix()
                .scaled(Vectors.filled(rows.size(), 1), units));
    RationalVector point = start;
    for (int round = 0; round < 2; round++) {
      resources.checkLimits();
      double[] step =
          Vectors.times(
              Grid.snap(
                  space
                      .project(
                          new double[units.length],
                          right.subtract(Exact.sparseProducts(rows, point)).toDoubles())
                      .point()),
              units);
      if (!Double.isFinite(Vectors.largestMagnitude(step))) {
        return Optional.empty();
      }
      point = point.add(RationalVector.exactly(step));
    }
    return Optional.of(point);
  }
}
