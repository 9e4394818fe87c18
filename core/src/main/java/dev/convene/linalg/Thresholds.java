package dev.convene.linalg;

import java.util.Arrays;

/**
 * Projections on simplices and permutahedra, which come down to sorting and shifting. For the
 * reduction of the latter to isotonic regression, see Blondel and others, "Fast differentiable
 * sorting and ranking".
 */
public final class Thresholds {
  private Thresholds() {}

  /** The nearest non-negative point whose coordinates add up to at most 1. */
  public static double[] ontoSolidSimplex(double[] point) {
    double[] positive = Vectors.map(point, x -> Math.max(0, x));
    return Vectors.sum(positive) <= 1 ? positive : ontoSimplex(point);
  }

  /** The nearest non-negative point whose coordinates add up to 1. */
  public static double[] ontoSimplex(double[] point) {
    double[] sorted = point.clone();
    Arrays.sort(sorted);
    // Measuring from the largest entry keeps the digits of a point that is far away.
    double top = sorted[sorted.length - 1];
    double total = 0;
    double level = -1;
    for (int count = 1;
        count <= sorted.length && sorted[sorted.length - count] - top >= level;
        count++) {
      total += sorted[sorted.length - count] - top;
      level = (total - 1) / count;
    }
    double cut = level;
    return Vectors.map(point, x -> Math.max(0, x - top - cut));
  }

  /** The nearest point of the hull of all orderings of {@code ascending}. */
  public static double[] ontoOrderings(double[] point, double[] ascending) {
    int[] order = Selection.ascending(point);
    double[] excess = new double[order.length];
    Arrays.setAll(excess, rank -> point[order[rank]] - ascending[rank]);
    double[] fitted = increasingFit(excess);
    double[] nearest = new double[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      nearest[order[rank]] = ascending[rank] + (excess[rank] - fitted[rank]);
    }
    return nearest;
  }

  /** The same for all orderings and changes of sign of values that are not negative. */
  public static double[] ontoSignedOrderings(double[] point, double[] ascending) {
    double[] nearest = ontoOrderings(Vectors.map(point, Math::abs), ascending);
    // No magnitude grows: a coordinate that the unsigned projection would raise stays as it is.
    Arrays.setAll(nearest, j -> Math.copySign(Math.min(nearest[j], Math.abs(point[j])), point[j]));
    return nearest;
  }

  /** The nearest non-decreasing sequence, by pooling adjacent violators. */
  private static double[] increasingFit(double[] values) {
    double[] sums = new double[values.length];
    int[] counts = new int[values.length];
    int pools = 0;
    for (double value : values) {
      sums[pools] = value;
      counts[pools++] = 1;
      while (pools > 1
          && sums[pools - 2] / counts[pools - 2] > sums[pools - 1] / counts[pools - 1]) {
        pools--;
        sums[pools - 1] += sums[pools];
        counts[pools - 1] += counts[pools];
      }
    }
    double[] fitted = new double[values.length];
    for (int pool = 0, at = 0; pool < pools; at += counts[pool++]) {
      Arrays.fill(fitted, at, at + counts[pool], sums[pool] / counts[pool]);
    }
    return fitted;
  }
}
