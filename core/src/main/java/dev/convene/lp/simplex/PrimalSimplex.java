package dev.convene.lp.simplex;

import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The primal simplex method with bounds, from a feasible basis. Pricing and the ratio test are
 * those of Harris, "Pivot selection methods of the Devex LP code". It ends on a basis that is
 * optimal for bounds near the given ones, since it widens them against ties.
 */
final class PrimalSimplex {
  private static final double DUAL_TOLERANCE = 1e-11;
  private static final double SMALLEST_PIVOT = 1e-9;
  private static final int MOST_DEGENERATE_STEPS = 50;

  private final Tableau tableau;
  private final Resources resources;
  private final double[] weights;
  private final SplittableRandom random = new SplittableRandom(1);
  private Edge edge = new Edge(0, 0);
  private int degenerateSteps;
  private double noise;

  PrimalSimplex(Tableau tableau, Resources resources) {
    this.tableau = tableau;
    this.resources = resources;
    this.weights = new double[tableau.variables];
  }

  Status solve() {
    Arrays.fill(weights, 1);
    degenerateSteps = 0;
    measureNoise();
    boolean fresh = true;
    for (long step = 0; step < tableau.patience(); step++) {
      resources.checkLimits();
      if (tableau.factors.isStale()) {
        refresh();
      }
      if (degenerateSteps > MOST_DEGENERATE_STEPS) {
        widen();
      }
      int entering = price();
      Status end = entering < 0 ? Status.OPTIMAL : advance(entering);
      if (end == null) {
        fresh = false;
      } else if (end == Status.OPTIMAL) {
        if (fresh) {
          return end;
        }
        tableau.computeReducedCosts();
        measureNoise();
        fresh = true;
      } else if (tableau.factors.exchanges() > 0) {
        refresh();
      } else if (end == Status.UNBOUNDED) {
        return end;
      } else {
        tableau.factors.preferStability();
        tableau.reduced[entering] = 0;
      }
    }
    return Status.STUCK;
  }

  /** After {@link Status#UNBOUNDED}: the variable that nothing stops. */
  Edge edge() {
    return edge;
  }

  private void refresh() {
    tableau.refresh();
    measureNoise();
  }

  private void measureNoise() {
    noise = Math.max(DUAL_TOLERANCE, 1e-14 * Vectors.largestMagnitude(tableau.duals));
  }

  private void widen() {
    for (int variable : tableau.basic) {
      double by = 1e-7 * (1 + random.nextDouble()) * (1 + Math.abs(tableau.values[variable]));
      // A fixed variable that leaves never comes back, so it cannot take part in a cycle.
      if (tableau.lower[variable] < tableau.upper[variable]) {
        tableau.lower[variable] -= by;
        tableau.upper[variable] += by;
      }
    }
    degenerateSteps = 0;
  }

  private int price() {
    int entering = -1;
    double best = -1;
    for (int v = 0; v < weights.length; v++) {
      double gain = tableau.gain(v);
      if (gain > noise && gain * gain > best * weights[v] && tableau.canEnter(v)) {
        best = gain * gain / weights[v];
        entering = v;
      }
    }
    return entering;
  }

  /** Moves a variable until something stops it, or says why it cannot. */
  private @Nullable Status advance(int entering) {
    int direction = tableau.reduced[entering] < 0 ? 1 : -1;
    tableau.computeColumn(entering);
    double limit = longestStep(direction);
    double range = tableau.upper[entering] - tableau.lower[entering];
    if (range <= limit) {
      if (Double.isInfinite(range)) {
        edge = new Edge(entering, direction);
        return Status.UNBOUNDED;
      }
      tableau.move(tableau.column, direction * range);
      tableau.rest(entering, direction);
      return null;
    }
    int position = largestPivot(direction, limit);
    if (position < 0) {
      return Status.STUCK;
    }
    tableau.computeInverseRow(position);
    tableau.computeRow();
    if (!tableau.agreeOnPivot(position, entering)) {
      return Status.STUCK;
    }
    exchange(position, entering, direction);
    return null;
  }

  /** How far a basic variable is from the bound that it heads for, when it falls at this rate. */
  private double room(int position, double rate) {
    int variable = tableau.basic[position];
    return rate > 0
        ? tableau.values[variable] - tableau.lower[variable]
        : tableau.upper[variable] - tableau.values[variable];
  }

  /** The step after which some variable is outside its bounds by half the tolerance. */
  private double longestStep(int direction) {
    IndexedVector column = tableau.column;
    double limit = Double.POSITIVE_INFINITY;
    for (int k = 0; k < column.count; k++) {
      int position = column.indices[k];
      double rate = direction * column.values[position];
      if (Math.abs(rate) > SMALLEST_PIVOT) {
        double room = room(position, rate) + 0.5 * Tableau.PRIMAL_TOLERANCE;
        limit = Math.min(limit, Math.max(0, room) / Math.abs(rate));
      }
    }
    return limit;
  }

  private int largestPivot(int direction, double limit) {
    IndexedVector column = tableau.column;
    int best = -1;
    double largest = SMALLEST_PIVOT;
    for (int k = 0; k < column.count; k++) {
      int position = column.indices[k];
      double rate = direction * column.values[position];
      if (Math.abs(rate) > largest && room(position, rate) / Math.abs(rate) <= limit) {
        largest = Math.abs(rate);
        best = position;
      }
    }
    return best;
  }

  private void exchange(int position, int entering, int direction) {
    int leaving = tableau.basic[position];
    double rate = direction * tableau.column.values[position];
    double room = room(position, rate);
    degenerateSteps = room <= Tableau.PRIMAL_TOLERANCE ? degenerateSteps + 1 : 0;
    updateWeights(entering, leaving, rate);
    int side = rate > 0 ? -1 : 1;
    boolean fixed = tableau.lower[leaving] == tableau.upper[leaving];
    if (room < 0) {
      // The step would go backwards, so the bound comes to the variable.
      (side < 0 ? tableau.lower : tableau.upper)[leaving] = tableau.values[leaving];
      if (fixed) {
        (side < 0 ? tableau.upper : tableau.lower)[leaving] = tableau.values[leaving];
      }
    }
    tableau.exchange(position, side, entering, direction * Math.max(0, room) / Math.abs(rate));
  }

  private void updateWeights(int entering, int leaving, double pivot) {
    double reference = weights[entering] / (pivot * pivot);
    if (reference > 1e8) {
      Arrays.fill(weights, 1);
      return;
    }
    IndexedVector row = tableau.row;
    for (int k = 0; k < row.count; k++) {
      int variable = row.indices[k];
      double weight = row.values[variable] * row.values[variable] * reference;
      weights[variable] = weight > weights[variable] ? weight : weights[variable];
    }
    weights[leaving] = Math.max(1, reference);
  }
}
