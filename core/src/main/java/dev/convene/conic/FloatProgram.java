package dev.convene.conic;

import dev.convene.linalg.SparseMatrix;
import dev.convene.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Minimise {@code <costs, v>} with {@code v} and {@code matrix v + constants} in their cones, in
 * doubles.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record FloatProgram(
    SparseMatrix matrix,
    double[] constants,
    double[] costs,
    List<Cone> variableCones,
    List<Cone> rowCones) {
  /** The constant, which is the model's variable 0, is left out. */
  static FloatProgram of(ConicModel model, Form objective) {
    int[][] indices = new int[model.rowCount()][];
    double[][] values = new double[indices.length][];
    double[] constants = new double[indices.length];
    for (int row = 0; row < indices.length; row++) {
      Form form = model.rows.get(row);
      double[] entries = form.coefficients.toDoubles();
      int count = 0;
      indices[row] = new int[entries.length];
      for (int term = 0; term < entries.length; term++) {
        if (form.variables[term] == 0) {
          constants[row] = entries[term];
        } else {
          indices[row][count] = form.variables[term] - 1;
          entries[count++] = entries[term];
        }
      }
      indices[row] = Arrays.copyOf(indices[row], count);
      values[row] = Arrays.copyOf(entries, count);
    }
    double[] costs = new double[model.variableCount()];
    double[] entries = objective.coefficients.toDoubles();
    IntStream.range(0, entries.length)
        .forEach(term -> costs[objective.variables[term]] = entries[term]);
    return new FloatProgram(
        new SparseMatrix(costs.length - 1, indices, values),
        constants,
        Arrays.copyOfRange(costs, 1, costs.length),
        model.variableCones,
        model.rowCones);
  }

  /**
   * Its variables are this program's multipliers, and the other way round. Its optimum has the
   * opposite sign.
   */
  FloatProgram dual() {
    return new FloatProgram(
        matrix
            .transpose()
            .scaled(Vectors.filled(costs.length, -1), Vectors.filled(constants.length, 1)),
        costs,
        constants,
        rowCones.stream().map(Cone::dual).toList(),
        variableCones.stream().map(Cone::dual).toList());
  }

  private static int sizeOf(List<Cone> cones, Cone.Kind kind) {
    return cones.stream().filter(cone -> cone.kind() == kind).mapToInt(Cone::size).sum();
  }

  /** The order of the dense system in each iteration: the rows and the free variables. */
  int systemOrder() {
    return constants.length + sizeOf(variableCones, Cone.Kind.FREE);
  }

  /** The same for the dual. */
  int dualSystemOrder() {
    return costs.length + sizeOf(rowCones, Cone.Kind.ZERO);
  }
}
