package dev.convene.sets.graph;

import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import java.math.BigInteger;
import java.util.Arrays;

/** Makes an assignment exactly cheapest, by exchanging columns along cycles of negative cost. */
final class ExactAssignment {
  private ExactAssignment() {}

  /**
   * Changes {@code columnOf} in place, and returns potentials of the columns that show it to be
   * cheapest.
   */
  static RationalVector improve(int[] columnOf, RationalVector costs, Resources resources) {
    int order = columnOf.length;
    int[] taker = new int[order];
    BigInteger[] distances = new BigInteger[order];
    for (int start = onNegativeCycle(columnOf, costs, taker, distances, resources);
        start >= 0;
        start = onNegativeCycle(columnOf, costs, taker, distances, resources)) {
      int[] before = columnOf.clone();
      int row = start;
      do {
        columnOf[taker[row]] = before[row];
        row = taker[row];
      } while (row != start);
    }
    BigInteger[] potentials = new BigInteger[order];
    for (int row = 0; row < order; row++) {
      potentials[columnOf[row]] = distances[row];
    }
    return RationalVector.of(potentials, costs.denominator());
  }

  /** Bellman and Ford's search, where an arc means that one row takes another's column. */
  private static int onNegativeCycle(
      int[] columnOf,
      RationalVector costs,
      int[] taker,
      BigInteger[] distances,
      Resources resources) {
    int order = columnOf.length;
    Arrays.fill(distances, BigInteger.ZERO);
    int changed = 0;
    for (int round = 0; round <= order && changed >= 0; round++) {
      changed = -1;
      for (int row = 0; row < order; row++) {
        resources.checkLimits();
        BigInteger base = distances[row].subtract(costs.numerator(row * order + columnOf[row]));
        for (int other = 0; other < order; other++) {
          BigInteger distance = base.add(costs.numerator(row * order + columnOf[other]));
          if (distance.compareTo(distances[other]) < 0) {
            distances[other] = distance;
            taker[other] = row;
            changed = other;
          }
        }
      }
    }
    for (int step = 0; step < order && changed >= 0; step++) {
      changed = taker[changed];
    }
    return changed;
  }
}
