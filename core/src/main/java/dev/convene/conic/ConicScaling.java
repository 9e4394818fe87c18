package dev.convene.conic;

import dev.convene.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Powers of two for the rows, the variables, the constants and the costs of a program that bring
 * its numbers near 1. They minimise the squared logarithms of all entries (Curtis and Reid, "On the
 * automatic scaling of matrices for Gaussian elimination"), among the scalings that keep each cone:
 * one factor for a second-order cone, and one for each row and column of a semidefinite matrix.
 * That is what removes mixed units from a covariance.
 */
final class ConicScaling {
  private static final int ROUNDS = 12;

  /** The scaled row is the row times this. */
  final double[] rows;

  /** The variable is the scaled variable times this. */
  final double[] variables;

  /**
   * The exponents of one side. Each entry's exponent is the sum of those of two groups, which may
   * be the same.
   */
  private static final class Side {
    final int[] first;
    final int[] second;
    final double[] exponents;

    /** One more entry comes last, for the constants or the costs. */
    Side(List<Cone> cones, int size) {
      this.first = new int[size + 1];
      this.second = new int[size + 1];
      int at = 0;
      int group = 0;
      for (Cone cone : cones) {
        for (int i = 0; i < cone.order(); i++) {
          for (int j = cone.isMatrix() ? 0 : i; j <= i; j++, at++) {
            first[at] = group + (cone.kind() == Cone.Kind.SECOND_ORDER ? 0 : i);
            second[at] = group + (cone.kind() == Cone.Kind.SECOND_ORDER ? 0 : j);
          }
        }
        group += cone.order();
      }
      first[size] = group;
      second[size] = group;
      this.exponents = new double[group + 1];
    }

    double exponent(int entry) {
      return exponents[first[entry]] + exponents[second[entry]];
    }

    /** Moves each group against the mean exponent of its scaled numbers. */
    void adjust(int[] entries, double[] scaled) {
      double[] sums = new double[exponents.length];
      double[] counts = new double[exponents.length];
      for (int k = 0; k < entries.length; k++) {
        sums[first[entries[k]]] += scaled[k];
        sums[second[entries[k]]] += scaled[k];
        counts[first[entries[k]]]++;
        counts[second[entries[k]]]++;
      }
      for (int group = 0; group < sums.length; group++) {
        exponents[group] -= counts[group] == 0 ? 0 : sums[group] / counts[group] / 2;
      }
    }

    double[] factors() {

      double[] factors = new double[first.length - 1];
      for (int entry = 0; entry < factors.length; entry++) {
        factors[entry] =
            Math.scalb(
                1.0,
                (int)
                    Vectors.clamp(
                        (double) Math.round(exponents[first[entry]])
                            + Math.round(exponents[second[entry]]),
                        -400,
                        400));
      }
      return factors;
    }
  }

  private ConicScaling(double[] rows, double[] variables) {
    this.rows = rows;
    this.variables = variables;
  }

  /** By how many powers of two the factors differ. */
  double spread() {
    return Math.max(spread(rows), spread(variables));
  }

  private static double spread(double[] factors) {
    return DoubleStream.of(factors).mapToInt(Math::getExponent).max().orElse(0)
        - (double) DoubleStream.of(factors).mapToInt(Math::getExponent).min().orElse(0);
  }

  /** Leaves the program as it was written. */
  static ConicScaling none(FloatProgram program) {
    return new ConicScaling(
        Vectors.filled(program.constants().length, 1), Vectors.filled(program.costs().length, 1));
  }

  static ConicScaling geometric(FloatProgram program) {
    int height = program.constants().length;
    int width = program.costs().length;
    IntStream.Builder rowOf = IntStream.builder();
    IntStream.Builder columnOf = IntStream.builder();
    DoubleStream.Builder exponentOf = DoubleStream.builder();
    for (int row = 0; row <= height; row++) {
      int[] columns =
          row < height ? program.matrix().indices(row) : IntStream.range(0, width).toArray();
      double[] values = row < height ? program.matrix().values(row) : program.costs();
      for (int k = 0; k <= columns.length; k++) {
        double value = k < columns.length ? values[k] : row < height ? program.constants()[row] : 0;
        if (value != 0) {
          rowOf.add(row);
          columnOf.add(k < columns.length ? columns[k] : width);
          exponentOf.add(Math.getExponent(value));
        }
      }
    }
    int[] rows = rowOf.build().toArray();
    int[] columns = columnOf.build().toArray();
    double[] exponents = exponentOf.build().toArray();
    Side left = new Side(program.rowCones(), height);
    Side right = new Side(program.variableCones(), width);
    double[] scaled = new double[rows.length];
    for (int round = 0; round < 2 * ROUNDS; round++) {
      Arrays.setAll(
          scaled, k -> exponents[k] + left.exponent(rows[k]) + right.exponent(columns[k]));
      (round % 2 == 0 ? left : right).adjust(round % 2 == 0 ? rows : columns, scaled);
    }
    return new ConicScaling(left.factors(), right.factors());
  }
}
