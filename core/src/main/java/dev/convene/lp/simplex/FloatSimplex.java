package dev.convene.lp.simplex;

import dev.convene.linalg.SparseMatrix;
import dev.convene.run.Resources;
import java.util.Arrays;

/**
 * Minimises {@code <costs, v>} subject to {@code [A -I] v = 0} and bounds on {@code v}, in floating
 * point. It keeps its basis between solves, and that basis is its real product.
 *
 * <p>The dual method finds a feasible basis, for costs that it has changed a little. The primal
 * method goes on from there with the true costs, but changes bounds a little. They take turns until
 * neither has anything to do, which is nearly always after one turn.
 */
public final class FloatSimplex {
  private static final int MOST_TURNS = 8;

  private final Tableau tableau;
  private final DualSimplex dual;
  private final PrimalSimplex primal;
  private final double[] lower;
  private final double[] upper;

  /** The matrix is {@code [A -I]}, by rows and by columns. Typical bounds should be near 1. */
  public FloatSimplex(
      SparseMatrix rows,
      SparseMatrix columns,
      double[] lower,
      double[] upper,
      Basis start,
      Resources resources) {
    this.tableau = new Tableau(rows, columns, resources);
    this.dual = new DualSimplex(tableau, resources);
    this.primal = new PrimalSimplex(tableau, resources);
    this.lower = lower;
    this.upper = upper;
    tableau.setBasis(start);
    tableau.setBounds(lower, upper);
  }

  /** Typical costs should be near 1. */
  public Status solve(double[] costs) {
    setCosts(costs);
    for (int turn = 0; turn < MOST_TURNS; turn++) {
      if (!tableau.isFeasible()) {
        Status status = dual.solve();
        if (status != Status.OPTIMAL) {
          return status;
        }
        setCosts(costs);
      }
      long before = tableau.pivots;
      Status status = primal.solve();
      if (!Arrays.equals(lower, tableau.lower) || !Arrays.equals(upper, tableau.upper)) {
        tableau.setBounds(lower, upper);
      } else if (tableau.pivots > before) {
        tableau.computeValues();
      }
      if (status == Status.STUCK || tableau.isFeasible()) {
        return status;
      }
    }
    return Status.STUCK;
  }

  private void setCosts(double[] costs) {
    System.arraycopy(costs, 0, tableau.costs, 0, costs.length);
    tableau.computeReducedCosts();
  }

  public double[] values() {
    return tableau.values.clone();
  }

  /** The {@code p} for which the reduced costs are {@code costs - [A -I]^T p}. */
  public double[] duals() {
    return tableau.duals.clone();
  }

  public double[] reducedCosts() {
    return tableau.reduced.clone();
  }

  /**
   * After {@link Status#INFEASIBLE}: the basic variable that nothing can bring back, and its side.
   */
  public Edge violated() {
    return dual.violated();
  }

  /** After {@link Status#UNBOUNDED}: the variable that nothing stops. */
  public Edge edge() {
    return primal.edge();
  }

  /** How all variables change along the {@link #edge}. */
  public double[] ray() {
    Edge edge = edge();
    double[] ray = new double[tableau.variables];
    ray[edge.variable()] = edge.direction();
    for (int position = 0; position < tableau.height; position++) {
      ray[tableau.basic[position]] = -edge.direction() * tableau.column.values[position];
    }
    return ray;
  }

  public Basis basis() {
    return new Basis(tableau.basic, tableau.sides).copy();
  }

  public long pivots() {
    return tableau.pivots;
  }
}
