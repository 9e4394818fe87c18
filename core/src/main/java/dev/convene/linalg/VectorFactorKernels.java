package dev.convene.linalg;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The factorisation kernels on the Vector API, under the same rules as {@link VectorKernels}. */
final class VectorFactorKernels implements FactorKernels {
  static final FactorKernels INSTANCE = new VectorFactorKernels();

  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  @Override
  public void rotate(double[] matrix, int offset, int width, double cos, double sin) {
    int end = offset + SPECIES.loopBound(width);
    for (int at = offset; at < end; at += LANES) {
      DoubleVector upper = fromArray(SPECIES, matrix, at);
      DoubleVector lower = fromArray(SPECIES, matrix, at + width);
      upper.mul(cos).add(lower.mul(sin)).intoArray(matrix, at);
      lower.mul(cos).sub(upper.mul(sin)).intoArray(matrix, at + width);
    }
    ScalarFactorKernels.rotateRange(matrix, end, offset + width, width, cos, sin);
  }

  @Override
  public void reduceRows(
      double[][] rows, int k, double[] v, double[] w, double[] next, double[] product) {
    double[] upper = rows[k];
    double[] lower = rows[k + 1];
    double v0 = v[k];
    double w0 = w[k];
    double n0 = next[k];
    double v1 = v[k + 1];
    double w1 = w[k + 1];
    double n1 = next[k + 1];
    DoubleVector sums0 = DoubleVector.zero(SPECIES);
    DoubleVector sums1 = sums0;
    int j = 0;
    for (int end = SPECIES.loopBound(k); j < end; j += LANES) {
      DoubleVector vs = fromArray(SPECIES, v, j);
      DoubleVector ws = fromArray(SPECIES, w, j);
      DoubleVector ns = fromArray(SPECIES, next, j);
      DoubleVector r0 = fromArray(SPECIES, upper, j).sub(ws.mul(v0).add(vs.mul(w0)));
      DoubleVector r1 = fromArray(SPECIES, lower, j).sub(ws.mul(v1).add(vs.mul(w1)));
      fromArray(SPECIES, product, j).add(r0.mul(n0)).add(r1.mul(n1)).intoArray(product, j);
      r0.intoArray(upper, j);
      r1.intoArray(lower, j);
      sums0 = sums0.add(r0.mul(ns));
      sums1 = sums1.add(r1.mul(ns));
    }
    double sum0 = VectorKernels.sum(sums0.toArray(), 0);
    double sum1 = VectorKernels.sum(sums1.toArray(), 0);
    for (; j < k; j++) {
      upper[j] -= v0 * w[j] + w0 * v[j];
      lower[j] -= v1 * w[j] + w1 * v[j];
      product[j] = product[j] + n0 * upper[j] + n1 * lower[j];
      sum0 += upper[j] * next[j];
      sum1 += lower[j] * next[j];
    }
    product[k] = sum0;
    product[k + 1] = sum1;
  }
}
