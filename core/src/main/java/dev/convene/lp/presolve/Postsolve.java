package dev.convene.lp.presolve;

import dev.convene.lp.simplex.Basis;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;

/**
 * Undoes reductions, the last one first. Each row that comes back makes one variable basic, and the
 * duals decide which, so an optimal basis stays optimal.
 */
final class Postsolve {
  final boolean[] isBasic;
  final byte[] sides;
  final double[] duals;
  final double[] reduced;
  private final Deque<Runnable> steps = new ArrayDeque<>();

  Postsolve(int rows, int variables) {
    this.isBasic = new boolean[variables];
    this.sides = new byte[variables];
    this.duals = new double[rows];
    this.reduced = new double[variables];
  }

  int reductions() {
    return steps.size();
  }

  /** The arrays must hold the solution of the smaller program. */
  Basis undoAll() {
    steps.forEach(Runnable::run);
    for (int v = 0; v < sides.length; v++) {
      sides[v] = isBasic[v] ? 0 : sides[v];
    }
    return new Basis(IntStream.range(0, sides.length).filter(v -> isBasic[v]).toArray(), sides);
  }

  /** A variable went to one of its ends, or for side 0 had only one value. */
  void fixed(int variable, int side, double cost, Line column) {
    steps.push(
        () -> {
          reduced[variable] = cost - column.dot(duals);
          sides[variable] = (byte) (side != 0 ? side : reduced[variable] < 0 ? 1 : -1);
        });
  }

  /** A row had no entries left. */
  void emptied(int slack) {
    steps.push(() -> isBasic[slack] = true);
  }

  /**
   * A row could only hold with its sum at the end on this side. Its dual is the one at which the
   * last reduced cost gets the right sign, and that variable is basic.
   */
  void forced(int row, int side, Line equation) {
    steps.push(
        () -> {
          int best = 0;
          for (int k = 1; k < equation.count(); k++) {
            best = side * ratio(equation, k) > side * ratio(equation, best) ? k : best;
          }
          duals[row] = ratio(equation, best);
          for (int k = 0; k < equation.count(); k++) {
            reduced[equation.indices()[k]] -= duals[row] * equation.values()[k];
          }
          isBasic[equation.indices()[best]] = true;
        });
  }

  private double ratio(Line equation, int k) {
    return reduced[equation.indices()[k]] / equation.values()[k];
  }

  /**
   * A row was solved for a variable, which is basic unless {@link #transferred} has changed that.
   */
  void substituted(int row, int variable, double pivot, double cost, Line column) {
    steps.push(
        () -> {
          duals[row] = (cost - reduced[variable] - column.dot(duals)) / pivot;
          isBasic[variable] = sides[variable] == 0;
        });
  }

  /**
   * A variable that was solved for had handed a bound to the other one in its row. If that one
   * rests there, then it is the first that is really at a bound.
   *
   * @param side that of the bound, for the variable that was kept
   * @param slope how fast the kept variable changes with the solved one
   */
  void transferred(int solved, int kept, int side, double slope) {
    steps.push(
        () -> {
          if (!isBasic[kept] && sides[kept] == side) {
            isBasic[kept] = true;
            sides[solved] = (byte) (slope > 0 ? side : -side);
            reduced[solved] = slope * reduced[kept];
            reduced[kept] = 0;
          }
        });
  }
}
