package dev.convene.linalg;

import dev.convene.run.Resources;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * All eigenvalues and eigenvectors of a symmetric matrix, by Householder's reduction and the
 * implicit QL iteration (Wilkinson and Reinsch, "Handbook for Automatic Computation: Linear
 * Algebra"). The rotations are recorded, and then applied to slices that fit the cache, on all
 * threads.
 */
public final class SymmetricEigen {
  private static final int SLICE = 64;
  private static final int MOST_SWEEPS = 60;
  private static final int LANCZOS_STEPS = 24;

  private final double[] values;
  private final double[][] vectors;

  /** Hears of a rotation of the rows {@code row} and {@code row + 1}. */
  private interface Rotations {
    void add(int row, double cos, double sin);
  }

  /** Overwrites the matrix, whose entries should be at most about 1. */
  public SymmetricEigen(double[][] matrix, Dense dense) {
    int order = matrix.length;
    Tridiagonal reduced = reduce(matrix, dense.resources());
    this.values = reduced.diagonal.clone();
    RotationLog log = new RotationLog(order);
    diagonalize(values, reduced.beside.clone(), log);
    int slices = (order + SLICE - 1) / SLICE;
    double work = 3.0 * order * order * order;
    double[][] columns = new double[order][order];
    dense.inTasks(
        slices,
        work,
        slice -> {
          int first = slice * SLICE;
          double[][] rows = new double[order][Math.min(SLICE, order - first)];
          for (int k = 0; k < rows[0].length; k++) {
            rows[first + k][k] = 1;
          }
          log.applyTo(rows);
          for (int k = 0; k < rows[0].length; k++) {
            for (int i = 0; i < order; i++) {
              columns[first + k][i] = rows[i][k];
            }
          }
        });
    dense.inTasks(
        slices,
        work,
        slice -> {
          int first = slice * SLICE;
          double[][] part = new double[order][];
          Arrays.setAll(
              part, i -> Arrays.copyOfRange(columns[i], first, Math.min(order, first + SLICE)));
          reduced.transformBack(part);
          for (int i = 0; i < order; i++) {
            System.arraycopy(part[i], 0, columns[i], first, part[i].length);
          }
        });
    this.vectors = columns;
  }

  private static Tridiagonal reduce(double[][] matrix, Resources resources) {
    return new Tridiagonal(
        matrix,
        Kernels.forSize(matrix.length < 32 ? 0 : Long.MAX_VALUE),
        matrix.length < 100 ? () -> {} : resources::checkLimits);
  }

  private static final class RotationLog implements Rotations {
    private int[] rows;
    private double[] angles;
    private int count;

    RotationLog(int order) {
      this.rows = new int[order * order + 4];
      this.angles = new double[2 * rows.length];
    }

    @Override
    public void add(int row, double cos, double sin) {
      if (count == rows.length) {
        rows = Arrays.copyOf(rows, count + count / 2);
        angles = Arrays.copyOf(angles, 2 * rows.length);
      }
      rows[count] = row;
      angles[2 * count] = cos;
      angles[2 * count++ + 1] = sin;
    }

    void applyTo(double[][] matrix) {
      FactorKernels kernels =
          FactorKernels.like(Kernels.forSize(matrix[0].length < 16 ? 0 : Long.MAX_VALUE));
      int width = matrix[0].length;
      double[] flat = Vectors.concatenate(matrix);
      for (int k = 0; k < count; k++) {
        kernels.rotate(flat, rows[k] * width, width, angles[2 * k], -angles[2 * k + 1]);
      }
      for (int i = 0; i < matrix.length; i++) {
        System.arraycopy(flat, i * width, matrix[i], 0, width);
      }
    }
  }

  /** Turns the diagonal into the eigenvalues. Entry i of {@code beside} joins rows i - 1 and i. */
  private static void diagonalize(double[] diagonal, double[] beside, Rotations rotations) {
    int order = diagonal.length;
    double[] next = Arrays.copyOfRange(beside, 1, order + 1);
    double negligible =
        Vectors.EPSILON / 2 * (Vectors.largestMagnitude(diagonal) + Vectors.largestMagnitude(next));
    for (int top = 0; top < order; top++) {
      for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
        int bottom = top;
        while (bottom < order - 1 && Math.abs(next[bottom]) > negligible) {
          bottom++;
        }
        if (bottom == top) {
          break;
        }
        chaseBulge(diagonal, next, top, bottom, rotations);
      }
    }
  }

  /** One QL step with Wilkinson's shift on an unreduced block. */
  private static void chaseBulge(
      double[] diagonal, double[] next, int top, int bottom, Rotations rotations) {
    double ratio = (diagonal[top + 1] - diagonal[top]) / (2 * next[top]);
    double lead =
        diagonal[bottom]
            - diagonal[top]
            + next[top] / (ratio + Math.copySign(Math.sqrt(ratio * ratio + 1), ratio));
    double sin = 1;
    double cos = 1;
    double moved = 0;
    for (int i = bottom - 1; i >= top; i--) {
      double bulge = sin * next[i];
      double kept = cos * next[i];
      double length = Math.sqrt(bulge * bulge + lead * lead);
      next[i + 1] = length;
      if (length == 0) {
        diagonal[i + 1] -= moved;
        next[bottom] = 0;
        return;
      }
      sin = bulge / length;
      cos = lead / length;
      double lower = diagonal[i + 1] - moved;
      double turn = (diagonal[i] - lower) * sin + 2 * cos * kept;
      moved = sin * turn;
      diagonal[i + 1] = lower + moved;
      lead = cos * turn - kept;
      rotations.add(i, cos, sin);
    }
    diagonal[top] -= moved;
    next[top] = lead;
    next[bottom] = 0;
  }

  /** In no order. Not a copy. */
  public double[] values() {
    return values;
  }

  /** Column k belongs to value k. Not a copy. */
  public double[][] vectors() {
    return vectors;
  }

  /**
   * The least eigenvalue, if that is negative. For a large matrix it is a close estimate by the
   * method of Lanczos. May overwrite the matrix.
   */
  public static double least(double[][] matrix, Resources resources) {
    double[] diagonal;
    double[] beside;
    if (matrix.length <= 2 * LANCZOS_STEPS) {
      Tridiagonal reduced = reduce(matrix, resources);
      diagonal = reduced.diagonal;
      beside = reduced.beside;
    } else {
      diagonal = new double[LANCZOS_STEPS];
      beside = new double[LANCZOS_STEPS];
      lanczos(matrix, diagonal, beside);
    }
    diagonalize(diagonal, beside, (row, cos, sin) -> {});
    return diagonal[Vectors.argMin(diagonal, diagonal.length)];
  }

  /** Lost orthogonality only repeats eigenvalues, which does not matter for the least. */
  private static void lanczos(double[][] matrix, double[] diagonal, double[] beside) {
    SplittableRandom random = new SplittableRandom(1);
    double[] current =
        Vectors.unit(Vectors.map(new double[matrix.length], zero -> random.nextDouble() - 0.5));
    double[] previous = new double[matrix.length];
    for (int step = 0; step < diagonal.length; step++) {
      double[] image = Vectors.scaled(previous, -beside[step]);
      for (int i = 0; i < matrix.length; i++) {
        Dense.addRow(image, current[i], matrix[i], 0, matrix.length);
      }
      diagonal[step] = Vectors.dot(image, current);
      Vectors.addScaled(image, -diagonal[step], current);
      if (step + 1 < diagonal.length) {
        beside[step + 1] = Vectors.norm(image);
      }
      previous = current;
      current = Vectors.unit(image);
    }
  }
}
