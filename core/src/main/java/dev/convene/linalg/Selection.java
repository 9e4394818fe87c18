package dev.convene.linalg;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Finds the least entries of an array. Ties go to the lower index. */
public final class Selection {
  private Selection() {}

  /** The indices, ascending, of the {@code count} least of the first {@code length} values. */
  public static int[] least(double[] values, int length, int count) {
    int size = Math.min(count, length);
    int[] kept = new int[(int) Math.min(length, 2L * size)];
    Arrays.setAll(kept, i -> i);
    double[] scratch = new double[kept.length];
    double worst = keepLeast(values, kept, kept.length, size, scratch);
    int held = size;
    for (int i = kept.length; i < length; i++) {
      if (values[i] < worst) {
        kept[held++] = i;
        if (held == kept.length) {
          worst = keepLeast(values, kept, held, size, scratch);
          held = size;
        }
      }
    }
    if (held > size) {
      keepLeast(values, kept, held, size, scratch);
    }
    return Arrays.copyOf(kept, size);
  }

  /**
   * Moves the best {@code size} of the indices held to the front, and returns their worst value.
   */
  private static double keepLeast(
      double[] values, int[] kept, int held, int size, double[] scratch) {
    for (int k = 0; k < held; k++) {
      scratch[k] = values[kept[k]];
    }
    double worst = ranked(scratch, held, size - 1);
    int ties = size;
    for (int k = 0; k < held; k++) {
      ties -= values[kept[k]] < worst ? 1 : 0;
    }
    for (int k = 0, next = 0; k < held && next < size; k++) {
      double value = values[kept[k]];
      kept[next] = kept[k];
      next += value < worst || (value == worst && ties-- > 0) ? 1 : 0;
    }
    return worst;
  }

  /** The value with this many before it in sorted order, by Hoare's selection. Reorders them. */
  public static double ranked(double[] values, int length, int rank) {
    int from = 0;
    int to = length;
    while (true) {
      double pivot = values[(from + to) >>> 1];
      int below = moveBelow(values, from, to, pivot);
      if (rank < below) {
        to = below;
      } else if (below > from) {
        from = below;
      } else {
        from = moveBelow(values, from, to, Math.nextUp(pivot));
        if (rank < from || from == below) {
          return pivot;
        }
      }
    }
  }

  /**
   * Partitions the values. It swaps every one, since a branch here would be mispredicted half the
   * time.
   */
  private static int moveBelow(double[] values, int from, int to, double limit) {
    int end = from;
    for (int i = from; i < to; i++) {
      double value = values[i];
      values[i] = values[end];
      values[end] = value;
      end += value < limit ? 1 : 0;
    }
    return end;
  }

  /** All indices, in the order of their values. */
  public static int[] ascending(double[] values) {
    return sorted(values.length, (i, j) -> Double.compare(values[i] + 0.0, values[j] + 0.0));
  }

  public static int[] sorted(int length, Comparator<Integer> order) {
    return IntStream.range(0, length).boxed().sorted(order).mapToInt(Integer::intValue).toArray();
  }

  /** {@code count} indices that are spread evenly over {@code length}. */
  public static int[] evenly(int length, int count) {
    int[] indices = new int[count];
    Arrays.setAll(indices, i -> (int) ((long) i * length / count));
    return indices;
  }
}
