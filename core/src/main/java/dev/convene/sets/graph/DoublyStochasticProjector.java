package dev.convene.sets.graph;

import dev.convene.linalg.Thresholds;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.spi.Projector;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Projects onto the doubly stochastic matrices by a semismooth Newton method on the dual. The
 * answer is {@code max(0, C + u_i + v_j)}, and the shifts {@code u, v} are kept as the next start.
 */
final class DoublyStochasticProjector implements Projector {
  private static final int MOST_STEPS = 500;

  private final int order;
  private final Resources resources;

  /** Those of the rows, then those of the columns. */
  private double[] shifts = new double[0];

  DoublyStochasticProjector(int order, Resources resources) {
    this.order = order;
    this.resources = resources;
  }

  @Override
  public double[] project(double[] point) {
    double scale = Math.max(1, Vectors.largestMagnitude(point));
    double[] excess = shifts.length == 0 ? new double[0] : excess(point, shifts);
    if (shifts.length == 0 || Vectors.largestMagnitude(excess) > order) {
      shifts = firstShifts(point);
      excess = excess(point, shifts);
    }
    double noise = 4 * Vectors.EPSILON * scale * Math.sqrt(order);
    for (int step = 0; step < MOST_STEPS && Vectors.largestMagnitude(excess) > noise; step++) {
      resources.checkLimits();
      double before = Vectors.norm(excess);
      double[] direction = newtonDirection(point, excess, scale);
      double[] next = excess(point, Vectors.plus(shifts, direction));
      if (Vectors.norm(next) > 0.5 * before && Vectors.dot(next, direction) > 0) {
        direction =
            Vectors.scaled(
                direction, shorterStep(point, direction, Vectors.dot(excess, direction)));
        next = excess(point, Vectors.plus(shifts, direction));
      }
      if (before < 1e3 * noise && Vectors.norm(next) >= before) {
        break;
      }
      shifts = Vectors.plus(shifts, direction);
      excess = next;
    }
    double[] nearest = new double[point.length];
    Arrays.setAll(
        nearest, at -> Math.max(0, point[at] + shifts[at / order] + shifts[order + at % order]));
    return nearest;
  }

  /** Gives each row the sum 1. */
  private double[] firstShifts(double[] point) {
    double[] first = new double[2 * order];
    for (int i = 0; i < order; i++) {
      double[] row = Arrays.copyOfRange(point, i * order, (i + 1) * order);
      first[i] =
          Vectors.largestMagnitude(Thresholds.ontoSimplex(row))
              - DoubleStream.of(row).max().orElseThrow();
    }
    return first;
  }

  /** The dual's gradient: how far each row and column sum is above 1. */
  private double[] excess(double[] point, double[] at) {
    double[] sums = Vectors.filled(2 * order, -1);
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        double entry = point[i * order + j] + at[i] + at[order + j];
        if (entry > 0) {
          sums[i] += entry;
          sums[order + j] += entry;
        }
      }
    }
    return sums;
  }

  /** Bisects until the dual still falls, but at under half its first slope. */
  private double shorterStep(double[] point, double[] direction, double firstSlope) {
    double low = 0;
    double high = 1;
    for (int round = 0; round < 80; round++) {
      double step = low == 0 ? high / 4 : (low + high) / 2;
      double slope =
          Vectors.dot(excess(point, Vectors.plusScaled(shifts, step, direction)), direction);
      if (slope <= 0 && slope > 0.5 * firstSlope) {
        return step;
      }
      low = slope <= 0 ? step : low;
      high = slope <= 0 ? high : step;
    }
    return low;
  }

  /**
   * Conjugate gradients on the Hessian, which has one entry for each positive cell, plus a ridge.
   */
  private double[] newtonDirection(double[] point, double[] excess, double scale) {
    int[] rows = new int[4 * order];
    int[] columns = new int[rows.length];
    int cells = 0;
    for (int i = 0; i < order; i++) {
      if (cells + order > rows.length) {
        rows = Arrays.copyOf(rows, 2 * rows.length);
        columns = Arrays.copyOf(columns, rows.length);
      }
      for (int j = 0; j < order; j++) {
        rows[cells] = i;
        columns[cells] = order + j;
        cells += point[i * order + j] + shifts[i] + shifts[order + j] > 0 ? 1 : 0;
      }
    }
    double size = Vectors.norm(excess);
    double[] diagonal = Vectors.filled(2 * order, Math.max(1e-9, 0.1 * Math.min(1, size)) / scale);
    for (int k = 0; k < cells; k++) {
      diagonal[rows[k]]++;
      diagonal[columns[k]]++;
    }
    double[] inverse = Vectors.map(diagonal, entry -> 1 / entry);
    double[] solution = new double[2 * order];
    double[] residual = Vectors.scaled(excess, -1);
    double[] search = Vectors.times(residual, inverse);
    double product = Vectors.dot(residual, search);
    for (int step = 0;
        step < 8 * order && Vectors.norm(residual) > Vectors.clamp(size, 1e-4, 0.05) * size;
        step++) {
      double[] image = Vectors.times(search, diagonal);
      for (int k = 0; k < cells; k++) {
        image[rows[k]] += search[columns[k]];
        image[columns[k]] += search[rows[k]];
      }
      double length = product / Vectors.dot(search, image);
      if (!(length > 0 && Double.isFinite(length))) {
        break;
      }
      Vectors.addScaled(solution, length, search);
      Vectors.addScaled(residual, -length, image);
      double[] preconditioned = Vectors.times(residual, inverse);
      double nextProduct = Vectors.dot(residual, preconditioned);
      search = Vectors.plusScaled(preconditioned, nextProduct / product, search);
      product = nextProduct;
    }
    return solution;
  }
}
