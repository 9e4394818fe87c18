package dev.convene.lp.simplex;

/**
 * Chooses the variable that enters in the dual method. The step passes every variable that can flip
 * to its other bound while the leaving one is still violated (Maros, "A generalized dual phase-2
 * simplex algorithm"). Near ties form groups, in which the largest pivot wins (Harris, "Pivot
 * selection methods of the Devex LP code").
 */
final class DualRatioTest {
  /** How far a reduced cost may take the wrong sign. */
  static final double TOLERANCE = 1e-8;

  private final Tableau tableau;

  /** The variables whose reduced cost the step drives towards zero, the ones passed first. */
  private final int[] variables;

  /** How far each of those costs is from zero, and how fast it goes there. */
  private final double[] distances;

  private final double[] rates;
  private final int[] groupStarts;
  private final int[] groupBest;
  private int count;
  private int flips;

  DualRatioTest(Tableau tableau) {
    this.tableau = tableau;
    this.variables = new int[tableau.variables];
    this.distances = new double[tableau.variables];
    this.rates = new double[tableau.variables];
    this.groupStarts = new int[tableau.variables];
    this.groupBest = new int[tableau.variables];
  }

  /**
   * The entering variable for the tableau's row, or -1 if none can lessen the violation.
   *
   * @param side that on which the leaving variable lies outside its bounds
   */
  int choose(int side, double violation) {
    double reach = collect(side);
    if (count == 0) {
      return -1;
    }
    narrow(reach, violation);
    int groups = 0;
    double largest = 0;
    double left = violation;
    for (int passed = 0; passed < count && (left > 0 || groups == 0); groups++) {
      double step = reach(passed);
      // Beside huge costs the tolerance is lost in rounding, and the group must not be empty.
      int end = Math.max(passed + 1, gather(passed, step + 1e-14 * Math.abs(step)));
      int best = passed;
      for (int k = passed; k < end; k++) {
        best = rates[k] > rates[best] ? k : best;
      }
      left -= relief(passed, end);
      largest = Math.max(largest, rates[best]);
      groupStarts[groups] = passed;
      groupBest[groups] = best;
      passed = end;
    }
    // A shorter step is better than a pivot that is small beside the others.
    int group = groups - 1;
    while (rates[groupBest[group]] < Math.min(1, 0.1 * largest)) {
      group--;
    }
    flips = groupStarts[group];
    return variables[groupBest[group]];
  }

  /** How many variables the chosen step passes. */
  int flips() {
    return flips;
  }

  int flipped(int k) {
    return variables[k];
  }

  /** Returns the longest step that passes none of them. */
  private double collect(int side) {
    int exchanges = tableau.factors.exchanges();
    double smallestPivot = exchanges == 0 ? 1e-9 : exchanges < 20 ? 3e-8 : 1e-6;
    IndexedVector row = tableau.row;
    byte[] sides = tableau.sides;
    int found = 0;
    for (int k = 0; k < row.count; k++) {
      int variable = row.indices[k];
      double entry = side * row.values[variable];
      double rate = sides[variable] == 0 ? Math.abs(entry) : -sides[variable] * entry;
      variables[found] = variable;
      rates[found] = rate;
      found += (int) (Double.doubleToRawLongBits(smallestPivot - rate) >>> 63);
    }
    count = found;
    for (int k = 0; k < found; k++) {
      int variable = variables[k];
      distances[k] = tableau.reduced[variable] * Math.copySign(1, side * row.values[variable]);
    }
    return reach(0);
  }

  private double reach(int from) {
    double reach = Double.POSITIVE_INFINITY;
    for (int k = from; k < count; k++) {
      if (distances[k] + TOLERANCE < reach * rates[k]) {
        reach = (distances[k] + TOLERANCE) / rates[k];
      }
    }
    return reach;
  }

  /** Drops the variables that lie far beyond the step, which are usually nearly all. */
  private void narrow(double reach, double violation) {
    int kept = 0;
    double left = violation;
    for (double step = 4 * Math.max(reach, TOLERANCE);
        kept < count && left > 0 && step < Double.POSITIVE_INFINITY;
        step *= 8) {
      int end = gather(kept, step);
      left -= relief(kept, end);
      kept = end;
    }
    count = left > 0 ? count : kept;
  }

  /** Brings forward those that a step reaches, and returns where they end. */
  private int gather(int from, double step) {
    int end = from;
    for (int k = from; k < count; k++) {
      if (!(distances[k] > step * rates[k])) {
        swap(k, end++);
      }
    }
    return end;
  }

  private void swap(int a, int b) {
    int variable = variables[a];
    double distance = distances[a];
    double rate = rates[a];
    variables[a] = variables[b];
    distances[a] = distances[b];
    rates[a] = rates[b];
    variables[b] = variable;
    distances[b] = distance;
    rates[b] = rate;
  }

  /** How much of the violation goes if these variables flip. */
  private double relief(int from, int to) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += rates[k] * (tableau.upper[variables[k]] - tableau.lower[variables[k]]);
    }
    return sum;
  }
}
