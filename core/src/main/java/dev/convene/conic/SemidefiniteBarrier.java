package dev.convene.conic;

import dev.convene.linalg.Cholesky;
import dev.convene.linalg.Dense;
import dev.convene.linalg.SparseMatrix;
import dev.convene.linalg.SymmetricEigen;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * A semidefinite block. With {@code X = U^T U} and {@code U S U^T = Q L^2 Q^T}, the scaling is the
 * congruence by {@code G = U^T Q L^-1/2}, and lambda is the diagonal matrix L (Todd, Toh and
 * Tutuncu, "On the Nesterov-Todd direction in semidefinite programming").
 */
final class SemidefiniteBarrier implements Barrier {
  private static final double ROOT = Math.sqrt(2);

  private final int from;
  private final int order;
  private final Dense dense;
  private final Resources resources;
  private final SemidefiniteSchur schurPart;
  private double[] lambda = new double[0];
  private double[][] scaling = new double[0][];
  private double[][] transpose = new double[0][];

  /** {@code G G^T}. */
  private double[][] weight = new double[0][];

  SemidefiniteBarrier(int from, int order, SparseMatrix columns, Resources resources) {
    this.from = from;
    this.order = order;
    this.resources = resources;
    this.dense = new Dense(order, resources);
    this.schurPart = new SemidefiniteSchur(from, order, columns, dense);
  }

  private double[][] unpack(double[] vector) {
    double[][] matrix = new double[order][order];
    for (int i = 0, at = from; i < order; i++) {
      for (int j = 0; j < i; j++) {
        matrix[i][j] = vector[at++] * (1 / ROOT);
        matrix[j][i] = matrix[i][j];
      }
      matrix[i][i] = vector[at++];
    }
    return matrix;
  }

  private void pack(double[][] symmetric, double[] out) {
    for (int i = 0, at = from; i < order; i++) {
      for (int j = 0; j < i; j++) {
        out[at++] = symmetric[i][j] * ROOT;
      }
      out[at++] = symmetric[i][i];
    }
  }

  @Override
  public int degree() {
    return order;
  }

  @Override
  public void addIdentity(double[] vector, double factor) {
    for (int i = 0; i < order; i++) {
      vector[from + Cone.place(i, i)] += factor;
    }
  }

  @Override
  public boolean moveTo(double[] x, double[] s) {
    Cholesky primal = new Cholesky(unpack(x), 0, dense);
    if (!primal.isDefinite()) {
      return false;
    }
    double[][] lower = Dense.transpose(primal.upper());
    double[][] product = dense.symmetricProduct(primal.upper(), dense.product(unpack(s), lower));
    double size = IntStream.range(0, order).mapToDouble(i -> product[i][i]).max().orElseThrow();
    if (!(size > 0 && size < Double.POSITIVE_INFINITY)) {
      return false;
    }
    Arrays.setAll(product, i -> Vectors.scaled(product[i], 1 / size));
    SymmetricEigen eigen = new SymmetricEigen(product, dense);
    lambda = Vectors.map(eigen.values(), value -> Math.sqrt(value * size));
    if (!DoubleStream.of(lambda).allMatch(value -> value > 0)) {
      return false;
    }
    double[] inverseRoots = Vectors.map(lambda, value -> 1 / Math.sqrt(value));
    scaling = dense.product(lower, eigen.vectors());
    Arrays.setAll(scaling, i -> Vectors.times(scaling[i], inverseRoots));
    transpose = Dense.transpose(scaling);
    weight = dense.symmetricProduct(scaling, transpose);
    return true;
  }

  @Override
  public void scaledPoint(double[] out) {
    Arrays.fill(out, from, from + Cone.place(order, 0), 0);
    for (int i = 0; i < order; i++) {
      out[from + Cone.place(i, i)] = lambda[i];
    }
  }

  private void congruence(double[][] left, double[] vector, double[][] right, double[] out) {
    pack(dense.symmetricProduct(left, dense.product(unpack(vector), right)), out);
  }

  @Override
  public void scaleDual(double[] dual, double[] out) {
    congruence(transpose, dual, scaling, out);
  }

  @Override
  public void unscalePrimal(double[] scaled, double[] out) {
    congruence(scaling, scaled, transpose, out);
  }

  @Override
  public void weigh(double[] dual, double[] out) {
    congruence(weight, dual, weight, out);
  }

  @Override
  public void correct(double centre, double[] first, double[] second, double[] out) {
    double[][] product = dense.product(unpack(first), unpack(second));
    for (int i = 0; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        product[i][j] =
            ((i == j ? 2 * centre : 0) - product[i][j] - product[j][i]) / (lambda[i] + lambda[j]);
      }
    }
    pack(product, out);
  }

  @Override
  public double longestStep(double[] scaled) {
    double[][] relative = unpack(scaled);
    double[] inverseRoots = Vectors.map(lambda, value -> 1 / Math.sqrt(value));
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        relative[i][j] *= inverseRoots[i] * inverseRoots[j];
      }
    }
    return 1 / Math.max(0, -SymmetricEigen.least(relative, resources));
  }

  @Override
  public void addSchur(double[][] schur) {
    schurPart.add(weight, schur);
  }
}
