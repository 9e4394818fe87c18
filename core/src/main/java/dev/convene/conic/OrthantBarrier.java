package dev.convene.conic;

import dev.convene.linalg.Dense;
import dev.convene.linalg.SparseMatrix;

/** Variables that are not negative. */
final class OrthantBarrier implements Barrier {
  private final int from;
  private final int to;
  private final SparseMatrix columns;
  private final double[] scales;
  private final double[] lambda;

  OrthantBarrier(int from, int size, SparseMatrix columns) {
    this.from = from;
    this.to = from + size;
    this.columns = columns;
    this.scales = new double[size];
    this.lambda = new double[size];
  }

  @Override
  public int degree() {
    return to - from;
  }

  @Override
  public void addIdentity(double[] vector, double factor) {
    for (int j = from; j < to; j++) {
      vector[j] += factor;
    }
  }

  @Override
  public boolean moveTo(double[] x, double[] s) {
    for (int j = from; j < to; j++) {
      if (!(x[j] > 0 && s[j] > 0)) {
        return false;
      }
      scales[j - from] = Math.sqrt(x[j] / s[j]);
      lambda[j - from] = Math.sqrt(x[j] * s[j]);
    }
    return true;
  }

  @Override
  public void scaledPoint(double[] out) {
    System.arraycopy(lambda, 0, out, from, lambda.length);
  }

  @Override
  public void scaleDual(double[] dual, double[] out) {
    for (int j = from; j < to; j++) {
      out[j] = scales[j - from] * dual[j];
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
    for (int j = from; j < to; j++) {
      out[j] = (centre - first[j] * second[j]) / lambda[j - from];
    }
  }

  @Override
  public double longestStep(double[] scaled) {
    double steepest = 0;
    for (int j = from; j < to; j++) {
      steepest = Math.max(steepest, -scaled[j] / lambda[j - from]);
    }
    return 1 / steepest;
  }

  @Override
  public void addSchur(double[][] schur) {
    for (int j = from; j < to; j++) {
      Dense.addOuter(
          schur, scales[j - from] * scales[j - from], columns.indices(j), columns.values(j));
    }
  }
}
