package dev.convene.lp.simplex;

import dev.convene.linalg.SparseMatrix;
import dev.convene.linalg.lu.PackedLists;
import dev.convene.run.Resources;
import java.util.Arrays;

/**
 * A basis of {@code [A -I] v = 0} with its values and reduced costs: the state that the primal and
 * the dual method share. Rows and columns of the tableau are worked out one at a time.
 *
 * <p>Bounds and costs are working copies, which the methods may shift.
 */
final class Tableau {
  static final double PRIMAL_TOLERANCE = 1e-9;

  final SparseMatrix rows;
  final SparseMatrix columns;
  final int height;
  final int variables;
  final BasisFactors factors;
  final int[] basic;
  final boolean[] isBasic;
  final byte[] sides;
  final double[] lower;
  final double[] upper;
  final double[] costs;
  final double[] values;
  final double[] reduced;
  final double[] duals;

  /** The entering variable's column, by positions. */
  final IndexedVector column;

  /** The leaving variable's row of the basis's inverse, by rows. */
  final IndexedVector inverseRow;

  /** The leaving variable's row, on the variables that could enter. */
  final IndexedVector row;

  /** The matrix by rows, without the variables that are basic or fixed. */
  private final PackedLists candidates;

  private final IndexedVector scratch;
  long pivots;

  Tableau(SparseMatrix rows, SparseMatrix columns, Resources resources) {
    this.rows = rows;
    this.columns = columns;
    this.height = rows.rows();
    this.variables = columns.rows();
    this.factors = new BasisFactors(columns, resources);
    this.basic = new int[height];
    this.isBasic = new boolean[variables];
    this.sides = new byte[variables];
    this.lower = new double[variables];
    this.upper = new double[variables];
    this.costs = new double[variables];
    this.values = new double[variables];
    this.reduced = new double[variables];
    this.duals = new double[height];
    this.column = new IndexedVector(height);
    this.inverseRow = new IndexedVector(height);
    this.row = new IndexedVector(variables);
    this.scratch = new IndexedVector(height);
    int[] room = new int[height];
    Arrays.setAll(room, i -> rows.indices(i).length);
    this.candidates = new PackedLists(room);
  }

  /** Call {@link #setBounds} next. */
  void setBasis(Basis basis) {
    System.arraycopy(basis.basic(), 0, basic, 0, height);
    System.arraycopy(basis.sides(), 0, sides, 0, variables);
    factors.factor(basic);
  }

  /** Puts every variable outside the basis on one of these bounds, and solves for the rest. */
  void setBounds(double[] newLower, double[] newUpper) {
    System.arraycopy(newLower, 0, lower, 0, variables);
    System.arraycopy(newUpper, 0, upper, 0, variables);
    Arrays.fill(isBasic, false);
    for (int i = 0; i < height; i++) {
      isBasic[basic[i]] = true;
      sides[basic[i]] = 0;
      candidates.clear(i);
    }
    for (int v = 0; v < variables; v++) {
      if (!isBasic[v]) {
        boolean hasEnd = sides[v] != 0 && Double.isFinite(end(v, sides[v]));
        rest(v, hasEnd ? sides[v] : Basis.nearSide(lower[v], upper[v]));
        list(v);
      }
    }
    computeValues();
  }

  double end(int variable, int side) {
    return side < 0 ? lower[variable] : upper[variable];
  }

  /** Moves a variable outside the basis to one end, and leaves the basic ones as they are. */
  void rest(int variable, int side) {
    sides[variable] = (byte) side;
    values[variable] = side == 0 ? 0 : end(variable, side);
  }

  boolean canEnter(int variable) {
    return !isBasic[variable] && lower[variable] < upper[variable];
  }

  private void list(int variable) {
    int[] at = columns.indices(variable);
    for (int k = 0; k < at.length && lower[variable] < upper[variable]; k++) {
      candidates.add(at[k], variable, columns.values(variable)[k]);
    }
  }

  /** Factorises afresh, and works out the values and reduced costs again. */
  void refresh() {
    int[] before = basic.clone();
    factors.factor(basic);
    if (Arrays.equals(before, basic)) {
      computeValues();
    } else {
      setBounds(lower, upper);
    }
    computeReducedCosts();
  }

  /** The second round takes back most of the first one's rounding error. */
  void computeValues() {
    for (int variable : basic) {
      values[variable] = 0;
    }
    for (int round = 0; round < 2; round++) {
      for (int i = 0; i < height; i++) {
        scratch.values[i] = rows.dot(i, values);
      }
      scratch.reindex();
      factors.solve(scratch);
      move(scratch, 1);
      scratch.clear();
    }
  }

  void computeReducedCosts() {
    Arrays.fill(duals, 0);
    for (int round = 0; round < 2; round++) {
      for (int position = 0; position < height; position++) {
        scratch.values[position] = costs[basic[position]] - columns.dot(basic[position], duals);
      }
      scratch.reindex();
      factors.solveTransposed(scratch);
      for (int k = 0; k < scratch.count; k++) {
        duals[scratch.indices[k]] += scratch.values[scratch.indices[k]];
      }
      scratch.clear();
    }
    for (int v = 0; v < variables; v++) {
      reduced[v] = isBasic[v] ? 0 : costs[v] - columns.dot(v, duals);
    }
  }

  /** Takes a multiple of a solved column from the basic variables. */
  void move(IndexedVector solved, double step) {
    for (int k = 0; k < solved.count; k++) {
      int position = solved.indices[k];
      values[basic[position]] -= step * solved.values[position];
    }
  }

  /** How far a variable lies outside its bounds, or 0 if that could be rounding error. */
  double violation(int variable) {
    double value = values[variable];
    double below = lower[variable] - value;
    double above = value - upper[variable];
    double excess = below > above ? below : above;
    return excess > PRIMAL_TOLERANCE + 1e-13 * Math.abs(value) ? excess : 0;
  }

  boolean isFeasible() {
    for (int variable : basic) {
      if (violation(variable) > 0) {
        return false;
      }
    }
    return true;
  }

  /** How fast the objective falls as a variable outside the basis leaves its end. */
  double gain(int variable) {
    return sides[variable] == 0 ? Math.abs(reduced[variable]) : sides[variable] * reduced[variable];
  }

  void computeColumn(int variable) {
    column.clear();
    column.addRow(columns, variable, 1);
    factors.solveEntering(column);
  }

  void computeInverseRow(int position) {
    factors.solveLeaving(position, inverseRow);
  }

  /** From the row of the inverse, and only from the rows of the matrix that it uses. */
  void computeRow() {
    row.clear();
    long entries = 0;
    for (int k = 0; k < inverseRow.count; k++) {
      entries += candidates.count(inverseRow.indices[k]);
    }
    if (3 * entries > variables) {
      for (int k = 0; k < inverseRow.count; k++) {
        int i = inverseRow.indices[k];
        candidates.addTo(i, inverseRow.values[i], row.values);
      }
      row.reindex();
      return;
    }
    for (int k = 0; k < inverseRow.count; k++) {
      int i = inverseRow.indices[k];
      double factor = inverseRow.values[i];
      for (int at = candidates.start(i), end = candidates.end(i); at < end; at++) {
        row.add(candidates.index(at), factor * candidates.value(at));
      }
    }
  }

  /** Whether the row and the column agree on the pivot, as they do while the factors are sound. */
  boolean agreeOnPivot(int position, int entering) {
    double tolerance = factors.exchanges() == 0 ? 1e-3 : 1e-8;
    double pivot = column.values[position];
    return Math.abs(pivot - row.values[entering]) < tolerance * Math.abs(pivot);
  }

  /**
   * Exchanges two variables, whose row and column are at hand. The entering one moves by {@code
   * step}, which brings the leaving one to its end on {@code side}.
   */
  void exchange(int position, int side, int entering, double step) {
    int leaving = basic[position];
    move(column, step);
    values[entering] += step;
    rest(leaving, side);
    double dualStep = reduced[entering] / row.values[entering];
    for (int k = 0; k < row.count && dualStep != 0; k++) {
      reduced[row.indices[k]] -= dualStep * row.values[row.indices[k]];
    }
    reduced[entering] = 0;
    reduced[leaving] = -dualStep;
    factors.exchange(position, column.values[position]);
    basic[position] = entering;
    isBasic[entering] = true;
    isBasic[leaving] = false;
    sides[entering] = 0;
    for (int i : columns.indices(entering)) {
      candidates.remove(i, entering);
    }
    list(leaving);
    pivots++;
  }

  /** More steps than this mean that rounding has led a method in circles. */
  long patience() {
    return 1000 + 30L * variables;
  }
}
