package dev.convene.lp.simplex;

import dev.convene.run.Resources;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The dual simplex method with bounds, after Koberstein, "The dual simplex method, techniques for a
 * fast and stable implementation". It ends on a feasible basis that is optimal for costs near the
 * given ones: it perturbs them against ties, and shifts any whose reduced cost has the wrong sign.
 */
final class DualSimplex {
  private static final double PERTURBATION = 5e-7;

  /** The bound of a free variable in phase 1. It is large so that those enter early. */
  private static final double FREE_RANGE = 1000;

  private final Tableau tableau;
  private final Resources resources;
  private final DualPricing pricing;
  private final DualRatioTest ratioTest;
  private final IndexedVector flipped;
  private final SplittableRandom random = new SplittableRandom(1);
  private Edge violated = new Edge(0, 0);

  DualSimplex(Tableau tableau, Resources resources) {
    this.tableau = tableau;
    this.resources = resources;
    this.pricing = new DualPricing(tableau);
    this.ratioTest = new DualRatioTest(tableau);
    this.flipped = new IndexedVector(tableau.height);
  }

  /** {@link Status#OPTIMAL} means that the basis is feasible. */
  Status solve() {
    boolean needsPhaseOne =
        IntStream.range(0, tableau.variables)
            .anyMatch(v -> tableau.canEnter(v) && !isBoxed(v) && tableau.gain(v) > PERTURBATION);
    perturb();
    if (needsPhaseOne) {
      phaseOne();
    }
    return iterate();
  }

  /**
   * After {@link Status#INFEASIBLE}: the basic variable that nothing can bring back, and its side.
   */
  Edge violated() {
    return violated;
  }

  private boolean isBoxed(int variable) {
    return Double.isFinite(tableau.upper[variable] - tableau.lower[variable]);
  }

  /** Each cost moves the way that keeps its variable at its bound. */
  private void perturb() {
    for (int v = 0; v < tableau.variables; v++) {
      double cost = tableau.costs[v];
      int side = Basis.nearSide(tableau.lower[v], tableau.upper[v]);
      if (isBoxed(v) && !tableau.isBasic[v]) {
        side = tableau.reduced[v] == 0 ? tableau.sides[v] : tableau.reduced[v] > 0 ? -1 : 1;
      }
      if (tableau.lower[v] < tableau.upper[v] && !tableau.isBasic[v]) {
        double change = -side * PERTURBATION * (1 + Math.abs(cost)) * (1 + random.nextDouble());
        tableau.costs[v] += change;
        tableau.reduced[v] += change;
      }
    }
  }

  /**
   * With small boxes for bounds every basis is dual feasible, and the optimal one has the least sum
   * of reduced costs whose sign is wrong for the true bounds.
   */
  private void phaseOne() {
    double[] lower = tableau.lower.clone();
    double[] upper = tableau.upper.clone();
    double[] boxLower = new double[lower.length];
    double[] boxUpper = new double[lower.length];
    for (int v = 0; v < lower.length; v++) {
      double range = Double.isInfinite(lower[v]) && Double.isInfinite(upper[v]) ? FREE_RANGE : 1;
      boxLower[v] = Double.isInfinite(lower[v]) ? -range : 0;
      boxUpper[v] = Double.isInfinite(upper[v]) ? range : 0;
    }
    tableau.setBounds(boxLower, boxUpper);
    iterate();
    tableau.setBounds(lower, upper);
    tableau.computeReducedCosts();
  }

  private Status iterate() {
    restoreDualFeasibility();
    boolean skipped = false;
    for (long step = 0; step < tableau.patience(); step++) {
      resources.checkLimits();
      if (tableau.factors.isStale()) {
        refresh();
      }
      int position = pricing.choose();
      Status end = position < 0 ? Status.OPTIMAL : pivot(position);
      if (end == null) {
        continue;
      }
      if (tableau.factors.exchanges() > 0) {
        refresh();
        skipped = false;
      } else if (end == Status.STUCK) {
        tableau.factors.preferStability();
        pricing.skip(position);
        skipped = true;
      } else {
        return end == Status.OPTIMAL && skipped ? Status.STUCK : end;
      }
    }
    return Status.STUCK;
  }

  private void refresh() {
    tableau.refresh();
    restoreDualFeasibility();
  }

  /** A variable whose reduced cost has the wrong sign flips if it can, or has its cost shifted. */
  private void restoreDualFeasibility() {
    boolean moved = false;
    for (int v = 0; v < tableau.variables; v++) {
      if (tableau.gain(v) > DualRatioTest.TOLERANCE && tableau.canEnter(v)) {
        if (isBoxed(v)) {
          tableau.rest(v, -tableau.sides[v]);
          moved = true;
        } else {
          shiftTo(v, -tableau.sides[v] * PERTURBATION * (1 + random.nextDouble()));
        }
      }
    }
    if (moved) {
      tableau.computeValues();
    }
    pricing.reviewAll();
  }

  private void shiftTo(int variable, double reducedCost) {
    tableau.costs[variable] += reducedCost - tableau.reduced[variable];
    tableau.reduced[variable] = reducedCost;
  }

  /** Makes one exchange, or says why there is none. */
  private @Nullable Status pivot(int position) {
    int leaving = tableau.basic[position];
    int side = tableau.values[leaving] < tableau.lower[leaving] ? -1 : 1;
    tableau.computeRow();
    int entering = ratioTest.choose(side, tableau.violation(leaving));
    if (entering < 0) {
      violated = new Edge(leaving, side);
      return Status.INFEASIBLE;
    }
    tableau.computeColumn(entering);
    if (!tableau.agreeOnPivot(position, entering)) {
      return Status.STUCK;
    }
    flip();
    pricing.update(position);
    if (tableau.gain(entering) > 0) {
      // The step would go backwards.
      shiftTo(entering, 0);
    }
    double excess = tableau.values[leaving] - tableau.end(leaving, side);
    tableau.exchange(position, side, entering, excess / tableau.column.values[position]);
    pricing.review(tableau.column);
    return null;
  }

  private void flip() {
    if (ratioTest.flips() == 0) {
      return;
    }
    for (int k = 0; k < ratioTest.flips(); k++) {
      int variable = ratioTest.flipped(k);
      double before = tableau.values[variable];
      tableau.rest(variable, -tableau.sides[variable]);
      flipped.addRow(tableau.columns, variable, tableau.values[variable] - before);
    }
    tableau.factors.solve(flipped);
    tableau.move(flipped, 1);
    pricing.review(flipped);
    flipped.clear();
  }
}
