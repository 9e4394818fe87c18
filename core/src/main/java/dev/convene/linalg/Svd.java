package dev.convene.linalg;

import org.ojalgo.matrix.decomposition.SingularValue;
import org.ojalgo.matrix.store.MatrixStore;
import org.ojalgo.matrix.store.R064Store;

/** The thin singular value decomposition of a flat matrix, largest value first. */
public final class Svd {
  private final double[] values;
  private final double[][] left;
  private final double[][] right;

  public Svd(double[] matrix, int rows, int columns) {
    OjAlgo.silence();
    double scale = Math.max(Double.MIN_NORMAL, Vectors.largestMagnitude(matrix));
    R064Store store = R064Store.FACTORY.make(rows, columns);
    for (int at = 0; at < matrix.length; at++) {
      store.set(at / columns, at % columns, matrix[at] / scale);
    }
    SingularValue<Double> decomposition = SingularValue.R064.make(store);
    decomposition.decompose(store);
    int count = Math.min(rows, columns);
    double[] unscaled = new double[count];
    decomposition.getSingularValues(unscaled);
    this.values = Vectors.scaled(unscaled, scale);
    this.left = columnsOf(decomposition.getU(), rows, count);
    this.right = columnsOf(decomposition.getV(), columns, count);
  }

  private static double[][] columnsOf(MatrixStore<Double> matrix, int height, int count) {
    double[][] columns = new double[count][height];
    for (int k = 0; k < count; k++) {
      for (int i = 0; i < height; i++) {
        columns[k][i] = matrix.doubleValue(i, k);
      }
    }
    return columns;
  }

  public double[] values() {
    return values.clone();
  }

  /** Not a copy. */
  public double[] left(int index) {
    return left[index];
  }

  /** Not a copy. */
  public double[] right(int index) {
    return right[index];
  }
}
