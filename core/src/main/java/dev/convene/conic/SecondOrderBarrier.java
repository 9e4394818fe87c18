package dev.convene.conic;

import dev.convene.linalg.Dense;
import dev.convene.linalg.SparseMatrix;
import dev.convene.linalg.Vectors;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A second-order cone. Its scaling is a multiple of the hyperbolic rotation that takes the axis to
 * a point w (Vandenberghe, "The CVXOPT linear and quadratic cone program solvers").
 */
final class SecondOrderBarrier implements Barrier {
  private final int from;
  private final int size;
  private final SparseMatrix columns;

  /** The rows in which the cone's variables appear, ascending. */
  private final int[] rows;

  private final double[] w;
  private final double[] lambda;
  private double factor;

  /** The square root of the determinant of lambda. */
  private double radius;

  SecondOrderBarrier(int from, int size, SparseMatrix columns) {
    this.from = from;
    this.size = size;
    this.columns = columns;
    this.w = new double[size];
    this.lambda = new double[size];
    this.rows =
        IntStream.range(from, from + size)
            .flatMap(j -> IntStream.of(columns.indices(j)))
            .distinct()
            .sorted()
            .toArray();
  }

  @Override
  public int degree() {
    return 1;
  }

  @Override
  public void addIdentity(double[] vector, double amount) {
    vector[from] += amount;
  }

  /** The product of the entries after the first, of a vector of this cone alone and a whole one. */
  private double tail(double[] own, double[] whole, int offset) {
    double sum = 0;
    for (int k = 1; k < size; k++) {
      sum += own[k] * whole[offset + k];
    }
    return sum;
  }

  /** The root of the determinant; not positive, or NaN, outside the cone. */
  private static double radius(double[] point) {
    double length = Vectors.norm(Arrays.copyOfRange(point, 1, point.length));
    return Math.sqrt(point[0] - length) * Math.sqrt(point[0] + length);
  }

  @Override
  public boolean moveTo(double[] x, double[] s) {
    double[] primal = Arrays.copyOfRange(x, from, from + size);
    double[] dual = Arrays.copyOfRange(s, from, from + size);
    double primalRadius = radius(primal);
    double dualRadius = radius(dual);
    if (!(primalRadius > 0 && dualRadius > 0)) {
      return false;
    }
    primal = Vectors.divided(primal, primalRadius);
    dual = Vectors.divided(dual, dualRadius);
    double gamma = Math.sqrt((1 + Math.max(1, Vectors.dot(primal, dual))) / 2);
    factor = Math.sqrt(primalRadius / dualRadius);
    radius = Math.sqrt(primalRadius) * Math.sqrt(dualRadius);
    for (int k = 1; k < size; k++) {
      w[k] = (primal[k] - dual[k]) / (2 * gamma);
      lambda[k] =
          radius
              * ((gamma + dual[0]) * primal[k] + (gamma + primal[0]) * dual[k])
              / (primal[0] + dual[0] + 2 * gamma);
    }
    w[0] = Math.sqrt(1 + tail(w, w, 0));
    lambda[0] = Math.sqrt(radius * radius + tail(lambda, lambda, 0));
    return true;
  }

  @Override
  public void scaledPoint(double[] out) {
    System.arraycopy(lambda, 0, out, from, size);
  }

  @Override
  public void scaleDual(double[] dual, double[] out) {
    double along = tail(w, dual, from);
    double head = dual[from];
    double shift = head + along / (1 + w[0]);
    out[from] = factor * (w[0] * head + along);
    for (int k = 1; k < size; k++) {
      out[from + k] = factor * (dual[from + k] + shift * w[k]);
    }
  }

  @Override
  public void unscalePrimal(double[] scaled, double[] out) {
    scaleDual(scaled, out);
  }

  @Override
  public void weigh(double[] dual, double[] out) {
    scaleDual(dual, out);
    scaleDual(out, out);
  }

  @Override
  public void correct(double centre, double[] first, double[] second, double[] out) {
    double[] product = new double[size];
    product[0] = centre;
    for (int k = 0; k < size; k++) {
      product[0] -= first[from + k] * second[from + k];
      product[k] -= k == 0 ? 0 : first[from] * second[from + k] + second[from] * first[from + k];
    }
    double head = (lambda[0] * product[0] - tail(lambda, product, 0)) / (radius * radius);
    out[from] = head;
    for (int k = 1; k < size; k++) {
      out[from + k] = (product[k] - head * lambda[k]) / lambda[0];
    }
  }

  /**
   * After the rotation that takes lambda to the axis, the least eigenvalue of the direction gives
   * the step.
   */
  @Override
  public double longestStep(double[] scaled) {
    double head = (lambda[0] * scaled[from] - tail(lambda, scaled, from)) / radius;
    double shift = (head + scaled[from]) / (lambda[0] + radius);
    double squares = 0;
    for (int k = 1; k < size; k++) {
      double entry = scaled[from + k] - shift * lambda[k];
      squares += entry * entry;
    }
    return radius / Math.max(0, Math.sqrt(squares) - head);
  }

  /** {@code G G^T} is a diagonal matrix plus one of rank 1. */
  @Override
  public void addSchur(double[][] schur) {
    double[] along = new double[rows.length];
    for (int k = 0; k < size; k++) {
      int[] indices = columns.indices(from + k);
      double[] values = columns.values(from + k);
      Dense.addOuter(schur, (k == 0 ? -1 : 1) * factor * factor, indices, values);
      for (int entry = 0; entry < indices.length; entry++) {
        along[Arrays.binarySearch(rows, indices[entry])] += w[k] * values[entry];
      }
    }
    Dense.addOuter(schur, 2 * factor * factor, rows, along);
  }
}
