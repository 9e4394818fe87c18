package dev.convene.linalg;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ojalgo.matrix.decomposition.SparseQDLDL;
import org.ojalgo.matrix.store.R064CSC;

/**
 * Projects onto the solutions of {@code A x = b}, with one sparse factorisation for all points and
 * right-hand sides. Thread-safe.
 *
 * <p>It factorises {@code [I A^T; A -dI]}, which stays sparse where {@code A A^T} would not, and
 * exists for dependent rows too. Refinement then removes the effect of the small {@code d}.
 */
public final class RowSpace {
  private static final double REGULARIZATION = 1e-11;
  private static final int MOST_REFINEMENTS = 30;

  private final SparseMatrix matrix;
  private final double[] rowScale;

  /** Where each coordinate, and then each row, stands in the factorised matrix. */
  private final int[] places;

  private final SparseQDLDL factors;

  /** The nearest solution, which is the given point plus {@code A^T multipliers}. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Projection(double[] point, double[] multipliers, double residual) {}

  public RowSpace(SparseMatrix unscaled) {
    OjAlgo.silence();
    this.rowScale = new double[unscaled.rows()];
    Arrays.setAll(
        rowScale,
        row ->
            Vectors.largestMagnitude(unscaled.values(row)) == 0
                ? 1
                : 1 / Vectors.norm(unscaled.values(row)));
    this.matrix = unscaled.scaled(rowScale, Vectors.filled(unscaled.columns(), 1));
    SparseMatrix transpose = matrix.transpose();
    this.places = places(transpose);
    this.factors = factorize(transpose);
  }

  /**
   * Rounding can wipe out the pivot of a dependent row. A larger regularisation then restores it.
   */
  private SparseQDLDL factorize(SparseMatrix transpose) {
    for (double regularization = REGULARIZATION; regularization < 1; regularization *= 100) {
      SparseQDLDL attempt = new SparseQDLDL();
      if (attempt.factor(upperTriangle(transpose, regularization))) {
        return attempt;
      }
    }
    throw new IllegalStateException("the equations could not be factorised");
  }

  /**
   * Coordinates come first, which is stable, except for a few in so many rows that they would fill
   * the factor.
   */
  private static int[] places(SparseMatrix transpose) {
    int width = transpose.rows();
    int height = transpose.columns();
    IntPredicate isLong = column -> transpose.indices(column).length > 50 + 10 * Math.sqrt(height);
    IntPredicate isLate =
        IntStream.range(0, width).filter(isLong).count() * 10 <= height ? isLong : column -> false;
    int[] early = IntStream.range(0, width).filter(isLate.negate()).toArray();
    int[] rows = FillOrdering.of(height, IntStream.of(early).mapToObj(transpose::indices).toList());
    int[] order =
        Stream.of(
                IntStream.of(early),
                IntStream.of(rows).map(row -> width + row),
                IntStream.range(0, width).filter(isLate))
            .flatMapToInt(part -> part)
            .toArray();
    int[] places = new int[order.length];
    for (int k = 0; k < order.length; k++) {
      places[order[k]] = k;
    }
    return places;
  }

  private R064CSC upperTriangle(SparseMatrix transpose, double regularization) {
    int width = matrix.columns();
    int[][] rows = new int[places.length][];
    double[][] values = new double[places.length][];
    for (int node = 0; node < places.length; node++) {
      int place = places[node];
      int offset = node < width ? width : 0;
      int[] others = node < width ? transpose.indices(node) : matrix.indices(node - width);
      double[] entries = node < width ? transpose.values(node) : matrix.values(node - width);
      int[] above =
          IntStream.range(0, others.length)
              .filter(k -> places[offset + others[k]] < place && entries[k] != 0)
              .toArray();
      rows[place] =
          IntStream.concat(
                  IntStream.of(above).map(k -> places[offset + others[k]]), IntStream.of(place))
              .toArray();
      values[place] =
          DoubleStream.concat(
                  IntStream.of(above).mapToDouble(k -> entries[k]),
                  DoubleStream.of(node < width ? 1 : -regularization))
              .toArray();
    }
    int[] starts = new int[places.length + 1];
    for (int place = 0; place < places.length; place++) {
      starts[place + 1] = starts[place] + rows[place].length;
    }
    return new R064CSC(
        places.length,
        places.length,
        Vectors.concatenate(values),
        Stream.of(rows).flatMapToInt(IntStream::of).toArray(),
        starts);
  }

  /** The residual is relative to the point, and stays large if the equations are inconsistent. */
  public Projection project(double[] point, double[] right) {
    double[] target = Vectors.times(right, rowScale);
    double[] nearest = point.clone();
    double[] multipliers = new double[target.length];
    double size = Math.max(Vectors.largestMagnitude(point), Vectors.largestMagnitude(target));
    double[] defect = Vectors.minus(target, matrix.times(nearest));
    double error = Vectors.largestMagnitude(defect);
    for (int round = 0; round < MOST_REFINEMENTS && error > 8 * Vectors.EPSILON * size; round++) {
      double[] step = solve(defect);
      double[] moved = Vectors.plus(nearest, matrix.transposeTimes(step));
      defect = Vectors.minus(target, matrix.times(moved));
      double left = Vectors.largestMagnitude(defect);
      if (round > 0 && !(left < 0.9 * error)) {
        break;
      }
      nearest = moved;
      error = left;
      Vectors.addScaled(multipliers, 1, step);
    }
    return new Projection(
        nearest,
        Vectors.times(multipliers, rowScale),
        error == 0 ? 0 : error / Math.max(size, Vectors.largestMagnitude(nearest)));
  }

  /** Solves {@code (A A^T + dI) y = defect}. */
  private double[] solve(double[] defect) {
    double[] whole = new double[places.length];
    for (int row = 0; row < defect.length; row++) {
      whole[places[matrix.columns() + row]] = -defect[row];
    }
    factors.ftran(whole);
    double[] solution = new double[defect.length];
    Arrays.setAll(solution, row -> whole[places[matrix.columns() + row]]);
    return solution;
  }
}
