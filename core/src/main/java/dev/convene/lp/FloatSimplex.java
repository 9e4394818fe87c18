package dev.convene.lp;

import dev.convene.linalg.Selection;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The primal simplex method with bounds, in floating point. It keeps its basis between objectives,
 * and that basis is its real product: {@link ExactSimplex} starts from it.
 *
 * <p>Phase 1 minimises the sum of infeasibilities. Pricing is Devex, the ratio test is Harris's,
 * and a run of degenerate steps widens the bounds a little at random.
 */
final class FloatSimplex {
  static final double FEASIBLE = 1e-9;
  private static final double OPTIMAL = 1e-11;
  private static final double SMALLEST_PIVOT = 1e-9;
  private static final int REFACTOR_AFTER = 60;

  enum Status {
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    /** Rounding got in the way. */
    STUCK
  }

  private final ScaledModel model;
  private final Resources resources;
  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] values;
  private final byte[] sides;
  private final boolean[] isBasic;
  private final double[] weights;
  private double[] lower;
  private double[] upper;
  private BasisFactors factors;
  private double[] duals = new double[0];
  private int entering;
  private int direction;
  private double[] column = new double[0];
  private int degenerate;
  private long pivots;

  FloatSimplex(ScaledModel model, Resources resources) {
    this.model = model;
    this.resources = resources;
    this.lower = model.lower;
    this.upper = model.upper;
    this.values = new double[lower.length];
    this.sides = new byte[lower.length];
    this.isBasic = new boolean[lower.length];
    this.weights = new double[lower.length];
    this.factors = new BasisFactors(model.columns, new int[0]);
    adoptBasis();
  }

  /**
   * Starts from the basis of the variables that lie deepest inside their bounds at a scaled point.
   */
  void startNear(double[] point) {
    double[] shallowness = new double[point.length];
    Arrays.setAll(shallowness, v -> -Math.min(point[v] - lower[v], upper[v] - point[v]));
    System.arraycopy(point, 0, values, 0, point.length);
    Arrays.fill(sides, (byte) 0);
    factors =
        new BasisFactors(
            model.columns,
            IntStream.of(Selection.ascending(shallowness))
                .limit(model.rows.rows())
                .filter(v -> shallowness[v] < 0)
                .toArray());
    adoptBasis();
  }

  private void refactor() {
    factors = new BasisFactors(model.columns, factors.basis());
    adoptBasis();
  }

  /** Puts every other variable on a bound, and solves for the basic ones. */
  private void adoptBasis() {
    Arrays.fill(isBasic, false);
    for (int variable : factors.basis()) {
      isBasic[variable] = true;
    }
    for (int v = 0; v < values.length; v++) {
      if (isBasic[v] || (Double.isInfinite(lower[v]) && Double.isInfinite(upper[v]))) {
        sides[v] = 0;
      } else if (sides[v] == 0) {
        sides[v] =
            (byte) (Math.abs(values[v] - lower[v]) <= Math.abs(values[v] - upper[v]) ? -1 : 1);
      }
      values[v] = sides[v] == 0 ? 0 : (sides[v] < 0 ? lower : upper)[v];
    }
    for (int round = 0; round < 2; round++) {
      move(factors.solve(model.rows.times(values)), 1);
    }
  }

  private void move(double[] solvedColumn, double step) {
    int[] basis = factors.basis();
    for (int position = 0; position < basis.length; position++) {
      values[basis[position]] -= step * solvedColumn[position];
    }
  }

  /** The costs are on the scaled variables, and at most about 1. */
  Status solve(double[] costs) {
    Arrays.fill(weights, 1);
    int widenings = 0;
    for (long step = 0; step < 1000 + 30L * values.length; step++) {
      resources.checkLimits();
      if (degenerate > 50 && widenings++ < 20) {
        widen();
      }
      Status status = step(costs);
      if (status != null && lower == model.lower && factors.exchanges() == 0) {
        return status;
      }
      if (status != null) {
        restore();
      } else if (factors.exchanges() >= REFACTOR_AFTER) {
        refactor();
      }
    }
    restore();
    return Status.STUCK;
  }

  private void widen() {
    lower = lower.clone();
    upper = upper.clone();
    for (int variable : factors.basis()) {
      double by = 1e-7 * (1 + random.nextDouble()) * (1 + Math.abs(values[variable]));
      lower[variable] -= by;
      upper[variable] += by;
    }
    degenerate = 0;
  }

  private void restore() {
    lower = model.lower;
    upper = model.upper;
    degenerate = 0;
    refactor();
  }

  private int violation(int variable) {
    double slack = FEASIBLE * Math.max(1, 1e-4 * Math.abs(values[variable]));
    return values[variable] < lower[variable] - slack
        ? -1
        : values[variable] > upper[variable] + slack ? 1 : 0;
  }

  /** One pivot; or the status, if there is none to make. */
  private @Nullable Status step(double[] costs) {
    int[] basis = factors.basis();
    double[] basicCosts = new double[basis.length];
    boolean feasible = true;
    for (int position = 0; position < basis.length; position++) {
      basicCosts[position] = violation(basis[position]);
      feasible &= basicCosts[position] == 0;
    }
    for (int position = 0; position < basis.length && feasible; position++) {
      basicCosts[position] = costs[basis[position]];
    }
    duals = factors.solveTransposed(basicCosts);
    double[] reduced = model.rows.transposeTimes(Vectors.scaled(duals, -1));
    Vectors.addScaled(reduced, feasible ? 1 : 0, costs);
    double noise = Math.max(OPTIMAL, 1e-14 * Vectors.largestMagnitude(duals));
    while (price(reduced, noise)) {
      column = new double[basis.length];
      model.columns.addRow(entering, direction, column);
      factors.solve(column);
      if (advance()) {
        pivots++;
        return null;
      }
      if (feasible) {
        return Status.UNBOUNDED;
      }
      reduced[entering] = 0;
    }
    return feasible ? Status.OPTIMAL : Status.INFEASIBLE;
  }

  private boolean price(double[] reduced, double noise) {
    double best = 0;
    for (int v = 0; v < reduced.length; v++) {
      double cost = reduced[v];
      if (Math.abs(cost) > noise
          && !isBasic[v]
          && sides[v] * cost >= 0
          && lower[v] < upper[v]
          && cost * cost > best * weights[v]) {
        best = cost * cost / weights[v];
        entering = v;
        direction = cost < 0 ? 1 : -1;
      }
    }
    return best > 0;
  }

  /** The side on which a basic variable is stopped as the entering one moves; 0 if it is not. */
  private int stoppingSide(int position) {
    if (Math.abs(column[position]) <= SMALLEST_PIVOT) {
      return 0;
    }
    int heading = column[position] > 0 ? -1 : 1;
    int violation = violation(factors.basis()[position]);
    return violation == heading ? 0 : violation == 0 ? heading : violation;
  }

  private double reach(int position, int side) {
    int variable = factors.basis()[position];
    return (values[variable] - (side < 0 ? lower : upper)[variable]) / column[position];
  }

  /** Moves the entering variable until something stops it. Returns false if nothing does. */
  private boolean advance() {
    double limit = Double.POSITIVE_INFINITY;
    for (int position = 0; position < column.length; position++) {
      int side = stoppingSide(position);
      if (side != 0) {
        limit =
            Math.min(
                limit,
                Math.max(0, reach(position, side) + 0.5 * FEASIBLE / Math.abs(column[position])));
      }
    }
    double range = upper[entering] - lower[entering];
    if (range <= limit) {
      if (Double.isFinite(range)) {
        move(column, range);
        sides[entering] = (byte) direction;
        values[entering] = (direction < 0 ? lower : upper)[entering];
      }
      return Double.isFinite(range);
    }
    int leaving = -1;
    for (int position = 0; position < column.length; position++) {
      int side = stoppingSide(position);
      if (side != 0
          && reach(position, side) <= limit
          && (leaving < 0 || Math.abs(column[position]) > Math.abs(column[leaving]))) {
        leaving = position;
      }
    }
    if (leaving >= 0) {
      exchange(leaving);
    }
    return leaving >= 0;
  }

  private void exchange(int position) {
    int leaving = factors.basis()[position];
    int side = stoppingSide(position);
    double step = Math.max(0, reach(position, side));
    degenerate = step * Math.abs(column[position]) <= FEASIBLE ? degenerate + 1 : 0;
    updateWeights(position, leaving);
    move(column, step);
    values[entering] += direction * step;
    sides[leaving] = (byte) side;
    sides[entering] = 0;
    isBasic[leaving] = false;
    isBasic[entering] = true;
    factors.exchange(position, entering, Vectors.scaled(column, direction));
  }

  private void updateWeights(int position, int leaving) {
    double[] row =
        model.rows.transposeTimes(factors.solveTransposed(Vectors.axis(column.length, position)));
    double reference = weights[entering] / (column[position] * column[position]);
    if (reference > 1e8) {
      Arrays.fill(weights, 1);
      return;
    }
    for (int v = 0; v < row.length; v++) {
      double weight = row[v] * row[v] * reference;
      weights[v] = weight > weights[v] ? weight : weights[v];
    }
    weights[leaving] = Math.max(1, reference);
  }

  double[] point() {
    return model.toPoint(values);
  }

  /** After {@link Status#UNBOUNDED}: the direction that nothing stops. */
  double[] ray() {
    double[] ray = new double[values.length];
    ray[entering] = direction;
    for (int position = 0; position < column.length; position++) {
      ray[factors.basis()[position]] = -column[position];
    }
    return model.toPoint(ray);
  }

  /** The variable whose rise or fall gives {@link #ray}, and the sign. */
  ExactSimplex.Edge edge() {
    return new ExactSimplex.Edge(entering, direction);
  }

  double[] multipliers() {
    return model.toMultipliers(duals);
  }

  Basis basis() {
    return new Basis(factors.basis(), sides);
  }

  long pivots() {
    return pivots;
  }
}
