package dev.convene.lp.presolve;

import dev.convene.linalg.SparseMatrix;
import dev.convene.linalg.lu.PackedLists;
import dev.convene.lp.simplex.Basis;
import dev.convene.lp.simplex.FloatSimplex;
import dev.convene.lp.simplex.Status;
import dev.convene.run.Resources;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds a starting basis for a program by solving a smaller one. Nothing rests on that basis being
 * right, since the simplex method goes on from it on the whole program.
 */
public final class Presolve {
  private final Equations equations;
  private final Postsolve postsolve;

  /** The rows that are left. */
  private final int[] keptRows;

  /** For each variable of the smaller program, the one that it stands for. */
  private final int[] origins;

  /** For each row that is left, the coefficient of the variable that serves as its slack. */
  private final double[] slackCoefficients;

  private Presolve(Equations equations, Postsolve postsolve) {
    this.equations = equations;
    this.postsolve = postsolve;
    this.keptRows =
        IntStream.range(0, equations.right.length).filter(i -> !equations.isRowGone[i]).toArray();
    this.slackCoefficients = new double[keptRows.length];
    int[] slacks = new int[keptRows.length];
    boolean[] isTaken = equations.isVariableGone.clone();
    for (int k = 0; k < slacks.length; k++) {
      slacks[k] = chooseSlack(keptRows[k]);
      isTaken[slacks[k]] = true;
      slackCoefficients[k] =
          equations.isVariableGone[slacks[k]]
              ? -1
              : equations.columns.value(equations.columns.start(slacks[k]));
    }
    this.origins =
        IntStream.concat(
                IntStream.range(0, isTaken.length).filter(v -> !isTaken[v]), IntStream.of(slacks))
            .toArray();
  }

  /** A basis of the whole program, and how the solve of the smaller one ended. */
  public record Start(Basis basis, Status status) {}

  /** The arguments are those of {@link FloatSimplex}. */
  public static Start start(
      SparseMatrix rows,
      SparseMatrix columns,
      double[] lower,
      double[] upper,
      double[] costs,
      Resources resources) {
    Equations equations = new Equations(rows, columns, lower, upper, costs);
    Postsolve postsolve = new Postsolve(rows.rows(), costs.length);
    new Reductions(equations, postsolve, resources).apply();
    Status status = new Presolve(equations, postsolve).solve(resources);
    return new Start(postsolve.undoAll(), status);
  }

  /** The row's own slack if that is left; else another variable that is in no other row, if any. */
  private int chooseSlack(int row) {
    int own = equations.slack(row);
    PackedLists rows = equations.rows;
    for (int at = rows.start(row); at < rows.end(row) && equations.isVariableGone[own]; at++) {
      if (equations.columns.count(rows.index(at)) == 1 && Math.abs(rows.value(at)) >= 0.01) {
        return rows.index(at);
      }
    }
    return own;
  }

  /** Solves the smaller program, and hands its solution to the postsolve. */
  private Status solve(Resources resources) {
    int width = origins.length - keptRows.length;
    double[] lower = new double[origins.length];
    double[] upper = new double[origins.length];
    double[] costs = new double[origins.length];
    // A new slack is the sum of the row's other terms: its right side, less the old slack's term.
    double[] slopes = new double[origins.length];
    for (int v = 0; v < origins.length; v++) {
      int origin = origins[v];
      double offset = v < width ? 0 : equations.right[keptRows[v - width]];
      slopes[v] = v < width ? 1 : -slackCoefficients[v - width];
      boolean gone = equations.isVariableGone[origin];
      lower[v] = offset + (gone ? 0 : slopes[v] * equations.end(origin, slopes[v] > 0 ? -1 : 1));
      upper[v] = offset + (gone ? 0 : slopes[v] * equations.end(origin, slopes[v] > 0 ? 1 : -1));
      costs[v] = gone ? 0 : equations.costs[origin] / slopes[v];
    }
    SparseMatrix rows = structuralColumns(width).transpose().withSlacks();
    Basis start = Basis.ofSlacks(keptRows.length, lower, upper);
    FloatSimplex simplex = new FloatSimplex(rows, rows.transpose(), lower, upper, start, resources);
    Status status = simplex.solve(costs);
    Basis basis = simplex.basis();
    double[] reduced = simplex.reducedCosts();
    double[] duals = simplex.duals();
    for (int v = 0; v < origins.length; v++) {
      postsolve.sides[origins[v]] = (byte) (slopes[v] > 0 ? basis.sides()[v] : -basis.sides()[v]);
      postsolve.reduced[origins[v]] = slopes[v] * reduced[v];
    }
    for (int k = 0; k < keptRows.length; k++) {
      postsolve.isBasic[origins[basis.basic()[k]]] = true;
      postsolve.duals[keptRows[k]] = duals[k];
    }
    return status;
  }

  private SparseMatrix structuralColumns(int width) {
    int[] newRow = new int[equations.right.length];
    for (int k = 0; k < keptRows.length; k++) {
      newRow[keptRows[k]] = k;
    }
    int[][] indices = new int[width][];
    double[][] values = new double[width][];
    for (int j = 0; j < width; j++) {
      Line column = Line.of(equations.columns, origins[j]);
      Arrays.setAll(column.indices(), k -> newRow[column.indices()[k]]);
      indices[j] = column.indices();
      values[j] = column.values();
    }
    return new SparseMatrix(keptRows.length, indices, values);
  }
}
