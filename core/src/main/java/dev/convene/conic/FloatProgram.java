package dev.convene.conic;

import dev.convene.exact.Interval;
import dev.convene.linalg.SparseMatrix;
import dev.convene.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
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
    List<Cone> rowCones,
    int[] looseRows) {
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
        model.rowCones,
        new int[0]);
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
        /* constants= */ costs,
        /* costs= */ constants,
        rowCones.stream().map(Cone::dual).toList(),
        variableCones.stream().map(Cone::dual).toList(),
        looseRows);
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

  /**
   * This program without the inequalities that lie at least this many times further from the origin
   * than all else, such as a bound of 1e30 that stands for none. They would drown the other
   * numbers. Such a row stays in place with no coefficients, and is listed in {@link #looseRows}.
   */
  Optional<FloatProgram> withoutRowsBeyond(double factor) {
    List<Interval> ranges = ConicRounding.ranges(rowCones);
    IntPredicate holdsAtOrigin =
        row ->
            constants[row] > 0 && ranges.get(row).lower().isPresent() && !ranges.get(row).isPoint();
    IntToDoubleFunction distance =
        row -> {
          double coefficient = Vectors.largestMagnitude(matrix.values(row));
          return Math.abs(constants[row]) / (coefficient > 0 ? coefficient : 1);
        };
    int[] rows = IntStream.range(0, constants.length).filter(row -> constants[row] != 0).toArray();
    double size =
        IntStream.of(rows)
            .filter(holdsAtOrigin.negate())
            .mapToDouble(distance)
            .max()
            .orElse(IntStream.of(rows).mapToDouble(distance).min().orElse(0));
    int[] loose =
        IntStream.of(rows)
            .filter(row -> holdsAtOrigin.test(row) && distance.applyAsDouble(row) > factor * size)
            .toArray();
    if (loose.length == 0) {
      return Optional.empty();
    }
    int[][] indices = new int[constants.length][];
    double[][] values = new double[constants.length][];
    Arrays.setAll(indices, matrix::indices);
    Arrays.setAll(values, matrix::values);
    double[] smaller = constants.clone();
    for (int row : loose) {
      indices[row] = new int[0];
      values[row] = new double[0];
      smaller[row] = size;
    }
    return Optional.of(
        new FloatProgram(
            new SparseMatrix(costs.length, indices, values),
            smaller,
            costs,
            variableCones,
            rowCones,
            loose));
  }
}
