package dev.convene.lp;

import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.systems.SparseSystems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A linear program with few different numbers in it, so that ties and dependent rows abound. */
record RandomProgram(Constraints constraints, RationalVector objective) {
  /** A whole point meets every constraint, and lies on many. */
  static RandomProgram feasible(int height, int width, Random random) {
    RationalVector point = Exact.vector(width, j -> Rational.of(random.nextInt(5) - 2));
    List<SparseVector> rows = new ArrayList<>();
    for (int i = 0; i < height; i++) {
      Map<Integer, Rational> entries = new HashMap<>();
      if (i > 1 && random.nextInt(8) == 0) {
        entries.putAll(SparseSystems.entries(rows.get(random.nextInt(i))));
        SparseSystems.entries(rows.get(random.nextInt(i)))
            .forEach((j, value) -> entries.merge(j, value, Rational::add));
      } else {
        random
            .ints(1 + random.nextInt(6), 0, width)
            .forEach(j -> entries.put(j, Rational.of(random.nextInt(7) - 3)));
      }
      rows.add(SparseVector.of(width, entries));
    }
    return new RandomProgram(
        new Constraints(
            rows, around(Exact.sparseProducts(rows, point), random), around(point, random)),
        Exact.vector(width, j -> Rational.of(random.nextInt(5) - 2)));
  }

  private static List<Interval> around(RationalVector values, Random random) {
    List<Interval> intervals = new ArrayList<>();
    for (int k = 0; k < values.size(); k++) {
      Rational lower = values.get(k).subtract(Rational.of(random.nextInt(3)));
      Rational upper = values.get(k).add(Rational.of(random.nextInt(3)));
      intervals.add(
          Interval.of(
              random.nextInt(4) == 0 ? null : lower, random.nextInt(3) == 0 ? null : upper));
    }
    return intervals;
  }

  /** Optimal, infeasible or unbounded. */
  static RandomProgram any(int height, int width, Random random) {
    RandomProgram program = feasible(height, width, random);
    return random.nextInt(3) == 0 ? program.nudged(Rational.ONE, random) : program;
  }

  /** Moves some ranges and costs by a few times the amount. */
  RandomProgram nudged(Rational amount, Random random) {
    Supplier<Rational> nudge = () -> amount.multiply(Rational.of(random.nextInt(7) / 2 - 1));
    List<Interval> ranges = new ArrayList<>();
    for (Interval range : constraints.ranges()) {
      ranges.add(random.nextInt(4) == 0 ? mapped(range, nudge.get()::add) : range);
    }
    return new RandomProgram(
        new Constraints(constraints.rows(), ranges, constraints.bounds()),
        objective.add(Exact.vector(objective.size(), j -> nudge.get())));
  }

  /** Changes some coefficients by a little, so that rows which depended on others nearly do. */
  RandomProgram tilted(Rational amount, Random random) {
    List<SparseVector> rows = new ArrayList<>();
    for (SparseVector row : constraints.rows()) {
      Map<Integer, Rational> entries = SparseSystems.entries(row);
      entries.replaceAll((j, value) -> random.nextInt(6) == 0 ? value.add(amount) : value);
      rows.add(SparseVector.of(row.size(), entries));
    }
    return new RandomProgram(
        new Constraints(rows, constraints.ranges(), constraints.bounds()), objective);
  }

  /** The same program with each row and column in units of up to {@code 10^digits} either way. */
  RandomProgram rescaled(int digits, Random random) {
    Supplier<Rational> unit = () -> Rational.parse("1e" + (random.nextInt(2 * digits) - digits));
    int width = constraints.dimension();
    List<Rational> units = Stream.generate(unit).limit(width).toList();
    List<SparseVector> rows = new ArrayList<>();
    List<Interval> ranges = new ArrayList<>();
    for (SparseVector row : constraints.rows()) {
      Rational factor = unit.get();
      Map<Integer, Rational> entries = SparseSystems.entries(row);
      entries.replaceAll((j, value) -> value.multiply(factor).multiply(units.get(j)));
      ranges.add(mapped(constraints.ranges().get(rows.size()), factor::multiply));
      rows.add(SparseVector.of(width, entries));
    }
    List<Interval> bounds =
        IntStream.range(0, width)
            .mapToObj(j -> mapped(constraints.bounds().get(j), end -> end.divide(units.get(j))))
            .toList();
    return new RandomProgram(
        new Constraints(rows, ranges, bounds),
        Exact.times(objective, Exact.vector(width, units::get)));
  }

  private static Interval mapped(Interval range, UnaryOperator<Rational> map) {
    return Interval.of(range.lower().map(map).orElse(null), range.upper().map(map).orElse(null));
  }
}
