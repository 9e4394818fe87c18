package dev.convene.linalg.lu;

import java.util.Arrays;

/** Rows or columns by their number of entries, in doubly linked lists. */
final class CountBuckets {
  private final int[] heads;
  private final int[] next;
  private final int[] previous;
  private final int[] bucketOf;

  CountBuckets(int items, int largestCount) {
    this.heads = new int[largestCount + 1];
    this.next = new int[items];
    this.previous = new int[items];
    this.bucketOf = new int[items];
    Arrays.fill(heads, -1);
  }

  /** The first item with this count, or -1. */
  int first(int count) {
    return count < heads.length ? heads[count] : -1;
  }

  int next(int item) {
    return next[item];
  }

  /** Files an item under its count. A count of zero takes it out. */
  void file(int item, int count) {
    if (bucketOf[item] > 0) {
      if (previous[item] < 0) {
        heads[bucketOf[item]] = next[item];
      } else {
        next[previous[item]] = next[item];
      }
      if (next[item] >= 0) {
        previous[next[item]] = previous[item];
      }
    }
    bucketOf[item] = count;
    if (count > 0) {
      previous[item] = -1;
      next[item] = heads[count];
      if (next[item] >= 0) {
        previous[next[item]] = item;
      }
      heads[count] = item;
    }
  }
}
