package dev.convene.conic;

import dev.convene.linalg.SparseMatrix;
import dev.convene.linalg.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A program as the interior-point method takes it: minimise {@code <c, x>} with {@code A x = b} and
 * {@code x} in cones. Each row that is no equation gets a slack variable. Rows have length 1, and b
 * and c entries of at most 1. Off its diagonal, a matrix is stored times the root of 2, which makes
 * the plain inner product that of the whole matrices.
 */
final class StandardProgram {
  final SparseMatrix matrix;
  final SparseMatrix columns;
  final double[] right;
  final double[] costs;
  final int[] looseRows;
  final List<Cone> cones = new ArrayList<>();

  /** What a value of the objective is multiplied by, to be in the given program's units. */
  final double objectiveUnit;

  /**
   * A given variable is {@code x} times its shape, which is about 1, times its unit, which is a
   * power of two.
   */
  private final double[] variableShapes;

  private final double[] variableUnits;

  /** The same for a given row's multiplier and {@code y}. */
  private final double[] multiplierUnits;

  StandardProgram(FloatProgram program, ConicScaling scaling) {
    cones.addAll(program.variableCones());
    this.looseRows = program.looseRows();
    this.variableShapes = shapes(program.variableCones(), program.costs().length);
    double[] rowShapes = shapes(program.rowCones(), program.constants().length);
    double[] columnFactors = Vectors.times(variableShapes, scaling.variables);
    int height = rowShapes.length;
    int[][] indices = new int[height][];
    double[][] values = new double[height][];
    double[] rowFactors = new double[height];
    SparseMatrix scaled = program.matrix().scaled(scaling.rows, columnFactors);
    int width = variableShapes.length;
    int row = 0;
    for (Cone cone : program.rowCones()) {
      int slacks = cone.kind() == Cone.Kind.ZERO ? 0 : 1;
      double coneUnit = slacks == 0 || cone.isLinear() ? 0 : largestRow(scaled, row, cone.size());
      for (int end = row + cone.size(); row < end; row++) {
        indices[row] = Arrays.copyOf(scaled.indices(row), scaled.indices(row).length + slacks);
        values[row] = Arrays.copyOf(scaled.values(row), indices[row].length);
        if (slacks > 0) {
          // A slack is measured in the size of its row, or of the largest row of its cone.
          indices[row][indices[row].length - 1] = width++;
          values[row][indices[row].length - 1] =
              -rowShapes[row] * (coneUnit > 0 ? coneUnit : largestRow(scaled, row, 1));
        }
        double unit = powerOfTwo(Vectors.norm(values[row]));
        values[row] = Vectors.divided(values[row], unit);
        rowFactors[row] = scaling.rows[row] / unit;
      }
      if (slacks > 0) {
        cones.add(cone);
      }
    }
    this.matrix = new SparseMatrix(width, indices, values);
    this.columns = matrix.transpose();
    double[] unscaledRight = Vectors.times(program.constants(), rowFactors);
    double[] unscaledCosts = Arrays.copyOf(Vectors.times(program.costs(), columnFactors), width);
    double rightUnit = powerOfTwo(Vectors.largestMagnitude(unscaledRight));
    double costUnit = powerOfTwo(Vectors.largestMagnitude(unscaledCosts));
    this.right = Vectors.divided(unscaledRight, -rightUnit);
    this.costs = Vectors.divided(unscaledCosts, costUnit);
    this.objectiveUnit = rightUnit * costUnit;
    this.variableUnits = Vectors.scaled(scaling.variables, rightUnit);
    this.multiplierUnits = Vectors.scaled(rowFactors, costUnit);
  }

  private static double largestRow(SparseMatrix matrix, int first, int count) {
    return powerOfTwo(
        IntStream.range(first, first + count)
            .mapToDouble(row -> Vectors.largestMagnitude(matrix.values(row)))
            .max()
            .orElse(0));
  }

  private static double powerOfTwo(double size) {
    return size > 0 ? Math.scalb(1.0, Math.getExponent(size)) : 1;
  }

  private static double[] shapes(List<Cone> cones, int size) {
    double[] shapes = Vectors.filled(size, 1);
    int offset = 0;
    for (Cone cone : cones) {
      for (int i = 0; i < cone.order() && cone.isMatrix(); i++) {
        Arrays.fill(
            shapes,
            offset + Cone.place(i, 0),
            offset + Cone.place(i, i),
            Math.sqrt(cone.kind() == Cone.Kind.SEMIDEFINITE ? 0.5 : 2));
      }
      offset += cone.size();
    }
    return shapes;
  }

  /** The given program's variables at {@code x}. */
  ScaledVector variables(double[] x) {
    return new ScaledVector(
        Vectors.times(Arrays.copyOf(x, variableShapes.length), variableShapes), variableUnits);
  }

  /** The given program's multipliers at {@code y}. */
  ScaledVector multipliers(double[] y) {
    return new ScaledVector(y, multiplierUnits);
  }
}
