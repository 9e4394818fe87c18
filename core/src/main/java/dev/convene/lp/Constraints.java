package dev.convene.lp;

import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.linalg.SparseMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The points {@code x} within the bounds for which each {@code <row, x>} lies in its range. */
public record Constraints(List<SparseVector> rows, List<Interval> ranges, List<Interval> bounds) {
  public Constraints {
    rows = List.copyOf(rows);
    ranges = List.copyOf(ranges);
    bounds = List.copyOf(bounds);
  }

  public static Constraints box(List<Interval> bounds) {
    return new Constraints(List.of(), List.of(), bounds);
  }

  public static List<Interval> free(int dimension) {
    return Collections.nCopies(dimension, Interval.ALL);
  }

  public static List<Interval> nonNegative(int dimension) {
    return Collections.nCopies(dimension, Interval.of(Rational.ZERO, null));
  }

  /** A row that adds up {@code count} coordinates, {@code stride} apart. */
  public static SparseVector sumOf(int dimension, int first, int stride, int count) {
    Map<Integer, Rational> ones = new HashMap<>();
    for (int k = 0; k < count; k++) {
      ones.put(first + k * stride, Rational.ONE);
    }
    return SparseVector.of(dimension, ones);
  }

  /** All the rows, in order, and the tightest bounds. */
  public static Constraints together(List<Constraints> parts) {
    List<SparseVector> rows = new ArrayList<>();
    List<Interval> ranges = new ArrayList<>();
    List<Interval> bounds = new ArrayList<>(parts.get(0).bounds);
    for (Constraints part : parts) {
      rows.addAll(part.rows);
      ranges.addAll(part.ranges);
      for (int j = 0; j < bounds.size(); j++) {
        Interval a = bounds.get(j);
        Interval b = part.bounds.get(j);
        if (!a.equals(b) && !b.equals(Interval.ALL)) {
          bounds.set(
              j,
              Interval.of(
                  Stream.concat(a.lower().stream(), b.lower().stream())
                      .reduce(Rational::max)
                      .orElse(null),
                  Stream.concat(a.upper().stream(), b.upper().stream())
                      .reduce(Rational::min)
                      .orElse(null)));
        }
      }
    }
    return new Constraints(rows, ranges, bounds);
  }

  public int dimension() {
    return bounds.size();
  }

  /** Variables are the coordinates, and then the value of each row. */
  public int variables() {
    return bounds.size() + rows.size();
  }

  public Interval interval(int variable) {
    return variable < dimension() ? bounds.get(variable) : ranges.get(variable - dimension());
  }

  /** The lower ends of all variables for side -1, and the upper ones for side 1. */
  public double[] ends(int side) {
    double[] ends = new double[variables()];
    for (int v = 0; v < ends.length; v++) {
      Optional<Rational> end = Exact.end(interval(v), side);
      ends[v] = end.isPresent() ? end.get().doubleValue() : side * Double.POSITIVE_INFINITY;
    }
    return ends;
  }

  public boolean hasCrossedEnds() {
    return IntStream.range(0, variables()).anyMatch(variable -> interval(variable).isEmpty());
  }

  public long nonZeros() {
    return rows.stream().mapToLong(SparseVector::count).sum();
  }

  public SparseMatrix matrix() {
    int[][] indices = new int[rows.size()][];
    double[][] values = new double[rows.size()][];
    Arrays.setAll(
        indices, i -> IntStream.range(0, rows.get(i).count()).map(rows.get(i)::index).toArray());
    Arrays.setAll(values, i -> rows.get(i).values().toDoubles());
    return new SparseMatrix(dimension(), indices, values);
  }

  /** The directions in which the set goes on for ever. */
  public Constraints recession() {
    UnaryOperator<Interval> toZero =
        range ->
            Interval.of(
                range.lower().isPresent() ? Rational.ZERO : null,
                range.upper().isPresent() ? Rational.ZERO : null);
    return new Constraints(
        rows, ranges.stream().map(toZero).toList(), bounds.stream().map(toZero).toList());
  }

  /** The variables whose interval the point leaves, each with -1 for below or 1 for above. */
  public SortedMap<Integer, Integer> violations(RationalVector point) {
    RationalVector values = Exact.sparseProducts(rows, point);
    SortedMap<Integer, Integer> sides = new TreeMap<>();
    for (int v = 0; v < variables(); v++) {
      int side =
          v < dimension()
              ? Exact.side(point, v, bounds.get(v))
              : Exact.side(values, v - dimension(), interval(v));
      if (side != 0) {
        sides.put(v, side);
      }
    }
    return sides;
  }

  /** {@code normal + A^T y}. */
  public RationalVector reduced(RationalVector normal, RationalVector multipliers) {
    return normal.add(Exact.sparseCombination(multipliers, rows, dimension()));
  }

  /**
   * The lower bound of {@code <normal, x>} that weak duality gives; empty if it is not finite. A
   * positive multiplier uses its row's upper end, and a negative one the lower end.
   */
  public Optional<Rational> lowerBound(RationalVector normal, RationalVector multipliers) {
    return leastOnBox(multipliers.negate(), ranges)
        .flatMap(fromRows -> leastOnBox(reduced(normal, multipliers), bounds).map(fromRows::add));
  }

  /** The least of a linear function on a box; empty if it has none. */
  public static Optional<Rational> leastOnBox(RationalVector normal, List<Interval> box) {
    Rational[] vertex = new Rational[normal.size()];
    for (int j = 0; j < vertex.length; j++) {
      Optional<Rational> end =
          normal.signum(j) == 0
              ? Optional.of(Rational.ZERO)
              : Exact.end(box.get(j), -normal.signum(j));
      if (end.isEmpty()) {
        return Optional.empty();
      }
      vertex[j] = end.get();
    }
    return Optional.of(normal.dot(RationalVector.of(vertex)));
  }
}
