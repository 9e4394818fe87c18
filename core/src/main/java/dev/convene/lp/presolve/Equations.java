package dev.convene.lp.presolve;

import dev.convene.linalg.SparseMatrix;
import dev.convene.linalg.lu.Field;
import dev.convene.linalg.lu.PackedLists;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The program {@code min <costs, v>} subject to {@code M v = right} and bounds, while it shrinks.
 * At first M is {@code [A -I]}, so an inequality is an equation with a variable of its own.
 */
final class Equations {
  final PackedLists rows;
  final PackedLists columns;
  final double[] right;
  final double[] lower;
  final double[] upper;
  final double[] costs;
  final boolean[] isRowGone;
  final boolean[] isVariableGone;

  /** Null where the row or its bounds have changed since it was worked out. */
  private final @Nullable RowRange[] ranges;

  Equations(
      SparseMatrix byRow, SparseMatrix byColumn, double[] lower, double[] upper, double[] costs) {
    this.rows = pack(byRow);
    this.columns = pack(byColumn);
    this.right = new double[byRow.rows()];
    this.lower = lower.clone();
    this.upper = upper.clone();
    this.costs = costs.clone();
    this.isRowGone = new boolean[right.length];
    this.isVariableGone = new boolean[costs.length];
    this.ranges = new RowRange[right.length];
  }

  private static PackedLists pack(SparseMatrix matrix) {
    int[] room = new int[matrix.rows()];
    Arrays.setAll(room, list -> matrix.indices(list).length);
    PackedLists lists = new PackedLists(room);
    for (int list = 0; list < room.length; list++) {
      for (int k = 0; k < room[list]; k++) {
        if (matrix.values(list)[k] != 0) {
          lists.add(list, matrix.indices(list)[k], matrix.values(list)[k]);
        }
      }
    }
    return lists;
  }

  /** The variable that a row had for its own at first. */
  int slack(int row) {
    return costs.length - right.length + row;
  }

  double end(int variable, int side) {
    return side < 0 ? lower[variable] : upper[variable];
  }

  RowRange range(int row) {
    RowRange known = ranges[row];
    if (known == null) {
      known = new RowRange();
      for (int at = rows.start(row); at < rows.end(row); at++) {
        known.add(rows.value(at), lower[rows.index(at)], upper[rows.index(at)]);
      }
      ranges[row] = known;
    }
    return known;
  }

  void setBounds(int variable, double newLower, double newUpper) {
    lower[variable] = newLower;
    upper[variable] = newUpper;
    for (int at = columns.start(variable); at < columns.end(variable); at++) {
      ranges[columns.index(at)] = null;
    }
  }

  /** Takes out a variable at a value. */
  void fix(int variable, double value) {
    for (int at = columns.start(variable); at < columns.end(variable); at++) {
      int row = columns.index(at);
      right[row] = Field.REALS.minusProduct(right[row], rows.remove(row, variable), value);
      ranges[row] = null;
    }
    columns.clear(variable);
    isVariableGone[variable] = true;
  }

  void removeRow(int row) {
    for (int at = rows.start(row); at < rows.end(row); at++) {
      columns.remove(rows.index(at), row);
    }
    rows.clear(row);
    isRowGone[row] = true;
  }

  /** Solves a row for a variable, and puts that into the other rows and the objective. */
  void substitute(int row, int variable) {
    Line equation = Line.of(rows, row);
    double pivot = rows.value(rows.find(row, variable));
    removeRow(row);
    Line others = Line.of(columns, variable);
    fix(variable, 0);
    for (int k = 0; k < equation.count(); k++) {
      int other = equation.indices()[k];
      if (other != variable) {
        double ratio = equation.values()[k] / pivot;
        costs[other] = Field.REALS.minusProduct(costs[other], costs[variable], ratio);
        for (int t = 0; t < others.count(); t++) {
          subtract(others.indices()[t], other, others.values()[t] * ratio);
        }
      }
    }
    for (int t = 0; t < others.count(); t++) {
      int target = others.indices()[t];
      right[target] =
          Field.REALS.minusProduct(right[target], others.values()[t], right[row] / pivot);
    }
  }

  private void subtract(int row, int variable, double amount) {
    double old = 0;
    if (columns.find(variable, row) >= 0) {
      old = columns.remove(variable, row);
      rows.remove(row, variable);
    }
    double entry = old - amount;
    if (Math.abs(entry) > 1e-12 * Math.abs(old)) {
      columns.add(variable, row, entry);
      rows.add(row, variable, entry);
    }
  }
}
