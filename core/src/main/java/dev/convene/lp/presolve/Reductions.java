package dev.convene.lp.presolve;

import dev.convene.linalg.Vectors;
import dev.convene.linalg.lu.PackedLists;
import dev.convene.run.Resources;
import java.util.BitSet;
import java.util.function.IntConsumer;

/**
 * Applies the reductions of Andersen and Andersen, "Presolving in linear programming", until few
 * are left. Whatever looks infeasible or unbounded stays, for the simplex method to show.
 */
final class Reductions {
  private static final double TOLERANCE = 1e-10;
  private static final int MOST_PASSES = 30;

  /** The least share of its row's largest coefficient that a variable needs to be solved for. */
  private static final double SMALLEST_PIVOT = 0.01;

  private final Equations equations;
  private final PackedLists rows;
  private final PackedLists columns;
  private final Postsolve postsolve;
  private final Resources resources;

  Reductions(Equations equations, Postsolve postsolve, Resources resources) {
    this.equations = equations;
    this.rows = equations.rows;
    this.columns = equations.columns;
    this.postsolve = postsolve;
    this.resources = resources;
  }

  void apply() {
    int negligible = equations.right.length / 500;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      int before = postsolve.reductions();
      eachVariable(this::removeIfFixed);
      for (int row = 0; row < equations.right.length; row++) {
        if (!equations.isRowGone[row]) {
          resources.checkLimits();
          reduceRow(row);
        }
      }
      fixDominated();
      eachVariable(this::substituteIfFree);
      if (postsolve.reductions() - before <= negligible) {
        break;
      }
    }
    eachVariable(this::removeIfFixed);
  }

  /** Slacks come first, since taking one out takes its row along with no fill. */
  private void eachVariable(IntConsumer reduction) {
    for (int v = equations.costs.length - 1; v >= 0; v--) {
      if (!equations.isVariableGone[v]) {
        resources.checkLimits();
        reduction.accept(v);
      }
    }
  }

  private static double slack(double value) {
    return TOLERANCE * (1 + Math.abs(value));
  }

  private void removeIfFixed(int variable) {
    if (equations.lower[variable] == equations.upper[variable]) {
      fix(variable, 0, equations.lower[variable]);
    }
  }

  private void fix(int variable, int side, double value) {
    postsolve.fixed(variable, side, equations.costs[variable], Line.of(columns, variable));
    equations.fix(variable, value);
  }

  private void reduceRow(int row) {
    double right = equations.right[row];
    if (rows.count(row) == 0) {
      if (Math.abs(right) <= TOLERANCE) {
        postsolve.emptied(equations.slack(row));
        equations.removeRow(row);
      }
    } else if (rows.count(row) == 1) {
      int variable = rows.index(rows.start(row));
      double value = right / rows.value(rows.start(row));
      if (value >= equations.lower[variable] - slack(value)
          && value <= equations.upper[variable] + slack(value)) {
        substitute(row, variable);
      }
    } else if (Math.abs(equations.range(row).end(-1) - right) <= slack(right)) {
      force(row, -1);
    } else if (Math.abs(equations.range(row).end(1) - right) <= slack(right)) {
      force(row, 1);
    } else if (rows.count(row) == 2) {
      reduceDoubleton(row);
    }
  }

  /** The row holds only if every term is at its end on this side. */
  private void force(int row, int side) {
    Line equation = Line.of(rows, row);
    postsolve.forced(row, side, equation);
    equations.removeRow(row);
    for (int k = 0; k < equation.count(); k++) {
      int variable = equation.indices()[k];
      int own = equation.values()[k] > 0 ? side : -side;
      fix(variable, own, equations.end(variable, own));
    }
  }

  /** One variable is solved for, and the other takes over its bounds. */
  private void reduceDoubleton(int row) {
    int first = rows.start(row);
    int second = first + 1;
    boolean solvesFirst = columns.count(rows.index(first)) <= columns.count(rows.index(second));
    if (!isGoodPivot(row, rows.index(solvesFirst ? first : second))) {
      solvesFirst = !solvesFirst;
    }
    int solved = rows.index(solvesFirst ? first : second);
    int kept = rows.index(solvesFirst ? second : first);
    double keptCoefficient = rows.value(solvesFirst ? second : first);
    double slope = -rows.value(solvesFirst ? first : second) / keptCoefficient;
    double offset = equations.right[row] / keptCoefficient;
    double low = offset + slope * equations.end(solved, slope > 0 ? -1 : 1);
    double high = offset + slope * equations.end(solved, slope > 0 ? 1 : -1);
    double lower = Math.max(low, equations.lower[kept]);
    double upper = Math.min(high, equations.upper[kept]);
    if (!(lower <= upper)) {
      return;
    }
    substitute(row, solved);
    if (lower > equations.lower[kept]) {
      postsolve.transferred(solved, kept, -1, slope);
    }
    if (upper < equations.upper[kept]) {
      postsolve.transferred(solved, kept, 1, slope);
    }
    equations.setBounds(kept, lower, upper);
  }

  /** A variable that is in no other row changes no coefficients, so any size will do. */
  private boolean isGoodPivot(int row, int variable) {
    return columns.count(variable) == 1
        || Math.abs(coefficient(row, variable))
            >= SMALLEST_PIVOT * equations.range(row).largestCoefficient();
  }

  private double coefficient(int row, int variable) {
    return columns.value(columns.find(variable, row));
  }

  private void substitute(int row, int variable) {
    postsolve.substituted(
        row,
        variable,
        coefficient(row, variable),
        equations.costs[variable],
        Line.of(columns, variable));
    equations.substitute(row, variable);
  }

  /** A variable whose bounds follow from its rows can be solved for, if that causes little fill. */
  private void substituteIfFree(int variable) {
    int best = -1;
    int count = columns.count(variable);
    for (int at = columns.start(variable); at < columns.end(variable); at++) {
      int row = columns.index(at);
      long length = rows.count(row);
      if ((length - 1) * (count - 1) <= length + count + 2
          && (best < 0 || length < rows.count(best))
          && isGoodPivot(row, variable)) {
        best = row;
      }
    }
    if (best >= 0 && isImplied(variable, -1) && isImplied(variable, 1)) {
      substitute(best, variable);
    }
  }

  private boolean isImplied(int variable, int side) {
    double end = equations.end(variable, side);
    boolean implied = Double.isInfinite(end);
    for (int at = columns.start(variable); at < columns.end(variable) && !implied; at++) {
      int row = columns.index(at);
      double coefficient = columns.value(at);
      double others =
          equations
              .range(row)
              .endWithout(
                  coefficient > 0 ? -side : side, coefficient * equations.end(variable, -side));
      implied = side * ((equations.right[row] - others) / coefficient - end) <= slack(end);
    }
    return implied;
  }

  /**
   * A variable with one entry and an open side bounds its row's dual. If those bounds settle the
   * sign of another variable's reduced cost, that one goes to its end.
   */
  private void fixDominated() {
    double[] least = Vectors.filled(equations.right.length, Double.NEGATIVE_INFINITY);
    double[] most = Vectors.filled(equations.right.length, Double.POSITIVE_INFINITY);
    BitSet witnesses = new BitSet();
    eachVariable(
        variable -> {
          for (int side = -1; side <= 1 && columns.count(variable) == 1; side += 2) {
            int row = columns.index(columns.start(variable));
            double coefficient = columns.value(columns.start(variable));
            double bound = equations.costs[variable] / coefficient;
            boolean above = side * coefficient > 0;
            if (Double.isInfinite(equations.end(variable, side))
                && (above ? bound < most[row] : bound > least[row])) {
              (above ? most : least)[row] = bound;
              witnesses.set(variable);
            }
          }
        });
    eachVariable(
        variable -> {
          if (!witnesses.get(variable)) {
            fixIfDominated(variable, least, most);
          }
        });
  }

  private void fixIfDominated(int variable, double[] leastDuals, double[] mostDuals) {
    double least = equations.costs[variable];
    double most = least;
    for (int at = columns.start(variable); at < columns.end(variable); at++) {
      double coefficient = columns.value(at);
      least -= coefficient * (coefficient > 0 ? mostDuals : leastDuals)[columns.index(at)];
      most -= coefficient * (coefficient > 0 ? leastDuals : mostDuals)[columns.index(at)];
    }
    if (least >= 0 && Double.isFinite(equations.lower[variable])) {
      fix(variable, -1, equations.lower[variable]);
    } else if (most <= 0 && Double.isFinite(equations.upper[variable])) {
      fix(variable, 1, equations.upper[variable]);
    }
  }
}
