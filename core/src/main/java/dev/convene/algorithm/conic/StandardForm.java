package dev.convene.algorithm.conic;

import dev.convene.linalg.SparseMatrix;
import dev.convene.linalg.Vectors;
import dev.convene.lp.Constraints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A program as {@code min <c, x>} with {@code A x = b}, and {@code x} in the cone or not negative.
 * Each variable is measured from one of its bounds; a free one is split, and a second bound is a
 * row.
 */
final class StandardForm {
  final SparseMatrix matrix;
  final double[] right;
  final double[] costs;

  /** The model's variables are {@code offsets} plus this times the standard ones. */
  private final SparseMatrix substitution;

  private final double[] offsets;
  private final int dimension;

  StandardForm(ConicProgram program) {
    Constraints constraints = program.constraints();
    double[] lower = constraints.ends(-1);
    double[] upper = constraints.ends(1);
    this.dimension = constraints.dimension();
    this.offsets = new double[lower.length];
    int[][] columns = new int[lower.length][];
    double[][] signs = new double[lower.length][];
    List<Integer> boxed = new ArrayList<>();
    int width = 0;
    for (int v = 0; v < lower.length; v++) {
      boolean low = Double.isFinite(lower[v]);
      boolean high = Double.isFinite(upper[v]);
      offsets[v] = low ? lower[v] : high ? upper[v] : 0;
      signs[v] =
          lower[v] == upper[v]
              ? new double[0]
              : low || v < program.conic()
                  ? new double[] {1}
                  : high ? new double[] {-1} : new double[] {1, -1};
      columns[v] = IntStream.range(width, width + signs[v].length).toArray();
      width += signs[v].length;
      if (low && high && lower[v] != upper[v]) {
        boxed.add(v);
      }
    }
    this.substitution = new SparseMatrix(width + boxed.size(), columns, signs);
    SparseMatrix rows = constraints.matrix().withSlacks();
    int height = rows.rows() + boxed.size();
    int[][] indices = new int[height][];
    double[][] values = new double[height][];
    this.right = Arrays.copyOf(Vectors.scaled(rows.times(offsets), -1), height);
    for (int i = 0; i < rows.rows(); i++) {
      int[] variables = rows.indices(i);
      double[] entries = rows.values(i);
      indices[i] = IntStream.of(variables).flatMap(v -> IntStream.of(columns[v])).toArray();
      values[i] =
          IntStream.range(0, variables.length)
              .boxed()
              .flatMapToDouble(
                  k -> DoubleStream.of(signs[variables[k]]).map(sign -> sign * entries[k]))
              .toArray();
    }
    for (int k = 0; k < boxed.size(); k++) {
      int v = boxed.get(k);
      indices[rows.rows() + k] = new int[] {columns[v][0], width + k};
      values[rows.rows() + k] = new double[] {1, 1};
      right[rows.rows() + k] = upper[v] - lower[v];
    }
    this.matrix = new SparseMatrix(substitution.columns(), indices, values);
    this.costs = substitution.transposeTimes(program.objective());
  }

  double[] toPoint(double[] standard) {
    return Arrays.copyOf(Vectors.plus(offsets, substitution.times(standard)), dimension);
  }
}
