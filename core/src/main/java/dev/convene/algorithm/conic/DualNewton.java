package dev.convene.algorithm.conic;

import dev.convene.linalg.Cholesky;
import dev.convene.linalg.Dense;
import dev.convene.linalg.Roots;
import dev.convene.linalg.SparseMatrix;
import dev.convene.linalg.Vectors;
import dev.convene.lp.Constraints;
import dev.convene.run.Resources;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The nearest point within linear constraints, by a semismooth Newton method on the dual (Hager and
 * Zhang, "Projection onto a polyhedron that exploits sparsity"). For multipliers y, the nearest
 * point within the bounds is the target less {@code A^T y}, clamped. The dual is piecewise
 * quadratic, so once the clamped coordinates are the right ones, a Newton step ends on the answer.
 * A step factorises a matrix with one row for each constraint, which suits tables: few sums, and
 * many cells.
 *
 * <p>The value of a row that is a range is one more clamped variable, with a tiny pull towards its
 * last value.
 */
public final class DualNewton {
  private static final double RIDGE = 1e-10;
  private static final double PULL = 1e-6;

  private final SparseMatrix rows;
  private final SparseMatrix columns;
  private final double[] rowScales;
  private final double[] lower;
  private final double[] upper;
  private final double[] centre;

  /** How far each variable moves for a unit of force. */
  private final double[] compliance;

  private final int dimension;
  private final Resources resources;
  private final double[] multipliers;
  private double[] values;
  private double error = Double.POSITIVE_INFINITY;

  public DualNewton(Constraints constraints, double[] target, Resources resources) {
    SparseMatrix matrix = constraints.matrix();
    this.dimension = target.length;
    this.resources = resources;
    this.rowScales =
        IntStream.range(0, matrix.rows())
            .mapToDouble(row -> Vectors.norm(matrix.values(row)))
            .map(length -> length == 0 ? 1 : Math.scalb(1.0, -Math.getExponent(length)))
            .toArray();
    this.rows = matrix.scaled(rowScales, Vectors.filled(dimension, 1)).withSlacks();
    this.columns = rows.transpose();
    double[] scales = Vectors.concatenate(new double[][] {Vectors.filled(dimension, 1), rowScales});
    this.lower = Vectors.times(constraints.ends(-1), scales);
    this.upper = Vectors.times(constraints.ends(1), scales);
    this.centre =
        Vectors.concatenate(
            new double[][] {target, Vectors.times(matrix.times(target), rowScales)});
    this.compliance =
        Vectors.concatenate(
            new double[][] {Vectors.filled(dimension, 1), Vectors.filled(matrix.rows(), 1 / PULL)});
    this.multipliers = new double[matrix.rows()];
    this.values = clamped(centre);
  }

  private double[] clamped(double[] free) {
    return IntStream.range(0, free.length)
        .mapToDouble(v -> Vectors.clamp(free[v], lower[v], upper[v]))
        .toArray();
  }

  private double[] moved(double[] force) {
    return Vectors.times(rows.transposeTimes(force), compliance);
  }

  public void advance() {
    double[] free = Vectors.minus(centre, moved(multipliers));
    double[] excess = rows.times(clamped(free));
    double[][] hessian = new double[multipliers.length][multipliers.length];
    IntStream.range(0, hessian.length).forEach(i -> hessian[i][i] = RIDGE);
    for (int v = 0; v < free.length; v++) {
      if (lower[v] < upper[v] && free[v] >= lower[v] && free[v] <= upper[v]) {
        Dense.addOuter(hessian, compliance[v], columns.indices(v), columns.values(v));
      }
    }
    Cholesky factors = new Cholesky(hessian, 0, new Dense(hessian.length, resources));
    double[] direction = factors.backward(factors.forward(excess.clone()));
    double[] change = moved(direction);
    double[] force = rows.transposeTimes(direction);
    // The dual's slope along the direction falls as the step grows, and the best step is where it
    // is zero.
    DoubleUnaryOperator slope =
        step -> Vectors.dot(force, clamped(Vectors.plusScaled(free, -step, change)));
    double step = slope.applyAsDouble(1) >= 0 ? 1 : Roots.ofDecreasing(slope, 0, 1);
    Vectors.addScaled(multipliers, step, direction);
    values = clamped(Vectors.minus(centre, moved(multipliers)));
    error = Vectors.largestMagnitude(rows.times(values));
    for (int v = dimension; v < values.length && step == 1; v++) {
      error =
          Math.max(error, PULL * Math.abs(values[v] - centre[v]) * (lower[v] < upper[v] ? 1 : 0));
      centre[v] = values[v];
    }
  }

  /** How far the rows are missed, each scaled to about length 1. */
  public double error() {
    return error;
  }

  public double[] point() {
    return Arrays.copyOf(values, dimension);
  }

  /**
   * One for each row, positive where it presses against the upper end. A row that is at neither end
   * has none.
   */
  public double[] multipliers() {
    return IntStream.range(0, multipliers.length)
        .mapToDouble(
            i ->
                values[dimension + i] == (multipliers[i] > 0 ? upper : lower)[dimension + i]
                    ? multipliers[i] * rowScales[i]
                    : 0)
        .toArray();
  }
}
