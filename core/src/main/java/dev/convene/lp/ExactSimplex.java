package dev.convene.lp;

import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.systems.SparseSystems;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The simplex method in exact arithmetic. It starts from a floating-point basis, which is usually
 * right already, so each step solves its systems afresh. Bland's rule takes over while steps are
 * degenerate, so it cannot cycle.
 */
final class ExactSimplex {
  private final Constraints constraints;
  private final double[] units;
  private final Resources resources;
  private final int dimension;
  private Basis basis;
  private boolean degenerate;

  /** A variable that leaves its bound, rising for direction 1 and falling for -1. */
  record Edge(int variable, int direction) {}

  /** The basis is singular, which floating point could not see. */
  private static final class SingularBasis extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  ExactSimplex(Constraints constraints, double[] units, Basis start, Resources resources) {
    this.constraints = constraints;
    this.units = units;
    this.resources = resources;
    this.dimension = constraints.dimension();
    this.basis = new Basis(start.basic, start.sides);
  }

  Outcome solve(RationalVector objective) {
    if (constraints.hasCrossedEnds()) {
      return new Outcome.Infeasible(RationalVector.zero(constraints.rows().size()));
    }
    try {
      return iterate(objective);
    } catch (SingularBasis singular) {
      byte[] sides = new byte[constraints.variables()];
      for (int j = 0; j < dimension; j++) {
        Interval range = constraints.interval(j);
        sides[j] = (byte) (range.lower().isPresent() ? -1 : range.upper().isPresent() ? 1 : 0);
      }
      basis = new Basis(IntStream.range(dimension, sides.length).toArray(), sides);
      return iterate(objective);
    }
  }

  private Outcome iterate(RationalVector objective) {
    RationalVector costs =
        Exact.concatenate(List.of(objective, RationalVector.zero(basis.basic.length)));
    RationalVector values = complete(Exact.vector(constraints.variables(), this::resting));
    Optional<RationalVector> refutation = refuteByLargeViolations(values);
    while (refutation.isEmpty()) {
      resources.checkLimits();
      RationalVector penalties = penalties(values, 0);
      boolean feasible = penalties.isZero();
      RationalVector multipliers = multipliers(feasible ? costs : penalties);
      Edge edge = price(feasible ? objective : RationalVector.zero(dimension), multipliers);
      if (edge == null) {
        return feasible
            ? new Outcome.Optimal(Exact.slice(values, 0, dimension), multipliers)
            : new Outcome.Infeasible(multipliers);
      }
      RationalVector change = along(edge);
      Rational step = pivot(edge, values, change);
      if (step == null) {
        return new Outcome.Unbounded(
            Exact.slice(values, 0, dimension), Exact.slice(change, 0, dimension));
      }
      degenerate = step.signum() == 0;
      if (!degenerate) {
        RationalVector moved = values.add(change.multiply(step));
        values = Exact.vector(moved.size(), moved::get);
      }
    }
    return new Outcome.Infeasible(refutation.get());
  }

  /** Floating point ignored tiny violations, so its basis is optimal for the large ones alone. */
  private Optional<RationalVector> refuteByLargeViolations(RationalVector values) {
    RationalVector penalties = penalties(values, FloatSimplex.FEASIBLE);
    if (penalties.isZero()) {
      return Optional.empty();
    }
    RationalVector multipliers = multipliers(penalties);
    return constraints
        .lowerBound(RationalVector.zero(dimension), multipliers)
        .filter(lowerBound -> lowerBound.signum() > 0)
        .map(lowerBound -> multipliers);
  }

  private Rational resting(int variable) {
    return basis.sides[variable] == 0
        ? Rational.ZERO
        : Exact.end(constraints.interval(variable), basis.sides[variable]).orElse(Rational.ZERO);
  }

  /** The slope of the sum of infeasibilities, weighted as in floating point. */
  private RationalVector penalties(RationalVector values, double ignored) {
    double[] slopes = new double[values.size()];
    for (int variable : basis.basic) {
      Interval range = constraints.interval(variable);
      int side = Exact.side(values, variable, range);
      if (side != 0
          && Math.abs(
                  values.get(variable).subtract(Exact.end(range, side).orElseThrow()).doubleValue())
              >= ignored * units[variable]) {
        slopes[variable] = side / units[variable];
      }
    }
    return RationalVector.exactly(slopes);
  }

  /** How all variables change along an edge. */
  RationalVector along(Edge edge) {
    return complete(
        RationalVector.exactly(
            Vectors.scaled(Vectors.axis(units.length, edge.variable()), edge.direction())));
  }

  Optional<RationalVector> alongIfRegular(Edge edge) {
    try {
      return Optional.of(along(edge));
    } catch (SingularBasis singular) {
      return Optional.empty();
    }
  }

  private BitSet basicVariables() {
    BitSet basic = new BitSet();
    IntStream.of(basis.basic).forEach(basic::set);
    return basic;
  }

  /**
   * Solves for the basic variables, given the others. Only rows that rest on a bound are equations.
   */
  private RationalVector complete(RationalVector nonBasic) {
    BitSet basic = basicVariables();
    RationalVector point = Exact.slice(nonBasic, 0, dimension);
    RationalVector defects =
        Exact.slice(nonBasic, dimension, basis.basic.length)
            .subtract(Exact.sparseProducts(constraints.rows(), point));
    int[] tight =
        IntStream.range(0, basis.basic.length).filter(row -> !basic.get(dimension + row)).toArray();
    List<Map<Integer, Rational>> equations = new ArrayList<>();
    for (int row : tight) {
      Map<Integer, Rational> equation = SparseSystems.entries(constraints.rows().get(row));
      equation.keySet().removeIf(column -> !basic.get(column));
      equations.add(equation);
    }
    point =
        point.add(
            SparseSystems.solve(equations, Exact.select(defects, tight), dimension, resources)
                .orElseThrow(SingularBasis::new));
    return Exact.concatenate(List.of(point, Exact.sparseProducts(constraints.rows(), point)));
  }

  /** The multipliers under which every basic variable has a reduced cost of zero. */
  private RationalVector multipliers(RationalVector costs) {
    BitSet basic = basicVariables();
    int height = basis.basic.length;
    RationalVector known = Exact.slice(costs, dimension, height);
    RationalVector defects = constraints.reduced(Exact.slice(costs, 0, dimension), known).negate();
    int[] columns = basic.stream().filter(variable -> variable < dimension).toArray();
    if (Exact.select(defects, columns).isZero()) {
      return known;
    }
    List<Map<Integer, Rational>> equations =
        Stream.<Map<Integer, Rational>>generate(HashMap::new).limit(columns.length).toList();
    for (int row = 0; row < height; row++) {
      SparseVector entries = constraints.rows().get(row);
      for (int k = 0; k < entries.count() && !basic.get(dimension + row); k++) {
        int equation = Arrays.binarySearch(columns, entries.index(k));
        if (equation >= 0) {
          equations.get(equation).put(row, entries.values().get(k));
        }
      }
    }
    return known.add(
        SparseSystems.solve(equations, Exact.select(defects, columns), height, resources)
            .orElseThrow(SingularBasis::new));
  }

  private @Nullable Edge price(RationalVector objective, RationalVector multipliers) {
    RationalVector reduced =
        Exact.concatenate(
            List.of(constraints.reduced(objective, multipliers), multipliers.negate()));
    BitSet basic = basicVariables();
    Edge best = null;
    long steepest = Long.MIN_VALUE;
    for (int v = 0; v < reduced.size() && !(degenerate && best != null); v++) {
      int sign = reduced.signum(v);
      long steepness = reduced.numerator(v).bitLength() + (long) Math.getExponent(units[v]);
      if (sign != 0
          && !basic.get(v)
          && basis.sides[v] != -sign
          && !constraints.interval(v).isPoint()
          && steepness > steepest) {
        best = new Edge(v, -sign);
        steepest = steepness;
      }
    }
    return best;
  }

  /**
   * Changes the basis for the longest step along the edge, and returns the step; null if it has no
   * end.
   */
  private @Nullable Rational pivot(Edge edge, RationalVector values, RationalVector change) {
    Rational shortest = null;
    int leaving = -1;
    int leavingSide = 0;
    for (int v = 0; v < change.size(); v++) {
      int heading = change.signum(v);
      int violation = heading == 0 ? 0 : Exact.side(values, v, constraints.interval(v));
      int side = violation == 0 ? heading : violation;
      Optional<Rational> end =
          violation == heading ? Optional.empty() : Exact.end(constraints.interval(v), side);
      if (end.isPresent()) {
        Rational step = end.get().subtract(values.get(v)).divide(change.get(v));
        if (shortest == null || step.compareTo(shortest) < 0) {
          shortest = step;
          leaving = v;
          leavingSide = side;
        }
      }
    }
    if (shortest != null) {
      int left = leaving;
      Arrays.setAll(
          basis.basic,
          position -> basis.basic[position] == left ? edge.variable() : basis.basic[position]);
      basis.sides[edge.variable()] = 0;
      basis.sides[leaving] = (byte) leavingSide;
    }
    return shortest;
  }
}
