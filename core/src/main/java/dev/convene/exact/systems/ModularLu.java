package dev.convene.exact.systems;

import dev.convene.linalg.SparseMatrix;
import dev.convene.linalg.lu.PackedLists;
import dev.convene.linalg.lu.SparseLu;
import dev.convene.run.Resources;
import java.util.Arrays;

/** The sparse factors of a largest square part of a matrix that is invertible modulo a prime. */
final class ModularLu {
  /** The row of each pivot, and then the other rows. */
  final int[] rows;

  /** The column of each pivot. */
  final int[] columns;

  private final WordModulus modulus;
  private final long[] reciprocals;

  /** Both factors are negated, and their diagonals are scaled to 1 and left out. */
  private final DigitRows lower;

  private final DigitRows upper;

  ModularLu(IntegerMatrix matrix, WordModulus modulus, Resources resources) {
    SparseLu factors = SparseLu.of(residues(matrix, modulus).transpose(), modulus, 1, resources);
    this.modulus = modulus;
    this.rows = factors.rows();
    this.columns = factors.columns();
    this.reciprocals = new long[columns.length];
    this.lower = new DigitRows(modulus);
    this.upper = new DigitRows(modulus);
    PackedLists below = factors.lower().byRow(rows.length);
    for (int k = 0; k < columns.length; k++) {
      reciprocals[k] = (long) factors.reciprocals()[k];
      copyRow(below, k, -1, lower);
    }
    PackedLists above = factors.upper().byRow(rows.length);
    for (int k = columns.length - 1; k >= 0; k--) {
      copyRow(above, k, -reciprocals[k], upper);
    }
  }

  private void copyRow(PackedLists source, int row, long factor, DigitRows target) {
    for (int at = source.start(row); at < source.end(row); at++) {
      target.add(row, source.index(at), modulus.times(factor, (long) source.value(at)));
    }
  }

  private static SparseMatrix residues(IntegerMatrix matrix, WordModulus modulus) {
    int[][] indices = new int[matrix.height()][];
    double[][] values = new double[matrix.height()][];
    for (int row = 0; row < indices.length; row++) {
      int[] at = matrix.indices()[row].clone();
      double[] residues = new double[at.length];
      int count = 0;
      for (int k = 0; k < at.length; k++) {
        at[count] = at[k];
        residues[count] = (double) modulus.reduce(matrix.values()[row][k]);
        count += residues[count] == 0 ? 0 : 1;
      }
      indices[row] = count == at.length ? at : Arrays.copyOf(at, count);
      values[row] = count == at.length ? residues : Arrays.copyOf(residues, count);
    }
    return new SparseMatrix(matrix.width(), indices, values);
  }

  /** Turns a right side into the solution. Both are numbered by pivot. */
  void solve(long[] vector) {
    lower.substitute(vector);
    for (int k = 0; k < reciprocals.length; k++) {
      vector[k] = modulus.times(vector[k], reciprocals[k]);
    }
    upper.substitute(vector);
  }
}
