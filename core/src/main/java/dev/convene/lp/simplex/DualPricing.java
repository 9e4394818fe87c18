package dev.convene.lp.simplex;

import dev.convene.linalg.Vectors;

/**
 * Chooses the row that leaves by dual steepest edge (Forrest and Goldfarb, "Steepest-edge simplex
 * algorithms for linear programming"): the greatest violation, relative to the length of its row of
 * the basis's inverse.
 */
final class DualPricing {
  private static final double LEAST_WEIGHT = 1e-6;

  private final Tableau tableau;

  /** By position: the squared lengths, and the squared violations. */
  private final double[] weights;

  private final double[] violations;

  /** The positions that were violated at some time since the last choice. */
  private final int[] suspects;

  private final boolean[] isSuspect;
  private int count;
  private final IndexedVector products;

  DualPricing(Tableau tableau) {
    this.tableau = tableau;
    this.weights = Vectors.filled(tableau.height, 1);
    this.violations = new double[tableau.height];
    this.suspects = new int[tableau.height];
    this.isSuspect = new boolean[tableau.height];
    this.products = new IndexedVector(tableau.height);
  }

  void reviewAll() {
    for (int position = 0; position < violations.length; position++) {
      review(position);
    }
  }

  /** Looks again at the variables that a solved column has moved. */
  void review(IndexedVector solved) {
    for (int k = 0; k < solved.count; k++) {
      review(solved.indices[k]);
    }
  }

  private void review(int position) {
    double violation = tableau.violation(tableau.basic[position]);
    violations[position] = violation * violation;
    if (violation > 0 && !isSuspect[position]) {
      isSuspect[position] = true;
      suspects[count++] = position;
    }
  }

  /** Passes over a position until its variable moves. */
  void skip(int position) {
    violations[position] = 0;
  }

  /**
   * The position that leaves, with its row of the inverse in the tableau; -1 if none is violated.
   */
  int choose() {
    while (true) {
      int position = steepest();
      if (position < 0) {
        return position;
      }
      tableau.computeInverseRow(position);
      double estimate = weights[position];
      weights[position] = Math.max(LEAST_WEIGHT, tableau.inverseRow.squaredNorm());
      // A weight that had drifted far too low made the row look better than it is.
      if (!(estimate < 0.25 * weights[position])) {
        return position;
      }
    }
  }

  private int steepest() {
    int best = -1;
    double merit = -1;
    for (int k = count - 1; k >= 0; k--) {
      int position = suspects[k];
      if (violations[position] == 0) {
        isSuspect[position] = false;
        suspects[k] = suspects[--count];
      } else if (violations[position] > merit * weights[position]) {
        merit = violations[position] / weights[position];
        best = position;
      }
    }
    return best;
  }

  /** Brings the weights to the next basis. The tableau has the exchange's row and column. */
  void update(int position) {
    products.copyFrom(tableau.inverseRow);
    tableau.factors.solve(products);
    IndexedVector column = tableau.column;
    double reciprocal = 1 / column.values[position];
    double weight = weights[position];
    for (int k = 0; k < column.count; k++) {
      int other = column.indices[k];
      double ratio = column.values[other] * reciprocal;
      double next = weights[other] + ratio * (ratio * weight - 2 * products.values[other]);
      weights[other] = next > LEAST_WEIGHT ? next : LEAST_WEIGHT;
    }
    weights[position] = Math.max(LEAST_WEIGHT, weight * reciprocal * reciprocal);
  }
}
