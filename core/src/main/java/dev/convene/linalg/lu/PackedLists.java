package dev.convene.linalg.lu;

import java.util.Arrays;

/**
 * The rows or columns of a sparse matrix that changes, in one pair of arrays. A list that outgrows
 * its room moves to the end. The order within a list means nothing.
 */
public final class PackedLists {
  private final int[] starts;
  private final int[] ends;
  private final int[] limits;
  private int[] indices;
  private double[] values;
  private int used;

  /** Empty lists, each with room for so many entries. */
  public PackedLists(int[] room) {
    this.starts = new int[room.length];
    this.limits = new int[room.length];
    for (int list = 0; list < room.length; list++) {
      starts[list] = used;
      used += room[list];
      limits[list] = used;
    }
    this.ends = starts.clone();
    this.indices = new int[used + used / 2];
    this.values = new double[indices.length];
  }

  public int start(int list) {
    return starts[list];
  }

  public int end(int list) {
    return ends[list];
  }

  public int count(int list) {
    return ends[list] - starts[list];
  }

  /** Not a copy, and good until the next {@link #add}. */
  public int[] indices() {
    return indices;
  }

  /** Not a copy, and good until the next {@link #add}. */
  public double[] values() {
    return values;
  }

  public int index(int at) {
    return indices[at];
  }

  public double value(int at) {
    return values[at];
  }

  public void add(int list, int index, double value) {
    if (ends[list] == limits[list]) {
      reserve(list, count(list) + 4);
    }
    int at = ends[list]++;
    indices[at] = index;
    values[at] = value;
  }

  /** Makes room for this many more entries. */
  public void reserve(int list, int more) {
    if (ends[list] + more <= limits[list]) {
      return;
    }
    int count = count(list);
    int room = count + more;
    if (used + room > indices.length) {
      indices = Arrays.copyOf(indices, Math.multiplyExact(2, used + room));
      values = Arrays.copyOf(values, indices.length);
    }
    System.arraycopy(indices, starts[list], indices, used, count);
    System.arraycopy(values, starts[list], values, used, count);
    starts[list] = used;
    ends[list] = used + count;
    used += room;
    limits[list] = used;
  }

  /** Where a list keeps an index, or -1. */
  public int find(int list, int index) {
    for (int at = starts[list], end = ends[list]; at < end; at++) {
      if (indices[at] == index) {
        return at;
      }
    }
    return -1;
  }

  /** Removes an index that the list has, and returns its value. */
  public double remove(int list, int index) {
    int at = find(list, index);
    double value = values[at];
    removeAt(list, at);
    return value;
  }

  /** The list's last entry takes the place. */
  public void removeAt(int list, int at) {
    int last = --ends[list];
    indices[at] = indices[last];
    values[at] = values[last];
  }

  public void clear(int list) {
    ends[list] = starts[list];
  }

  public double dot(int list, double[] vector) {
    double sum = 0;
    for (int at = starts[list], end = ends[list]; at < end; at++) {
      sum += values[at] * vector[indices[at]];
    }
    return sum;
  }

  /** Adds {@code factor} times a list to {@code target}. */
  public void addTo(int list, double factor, double[] target) {
    for (int at = starts[list], end = ends[list]; at < end; at++) {
      target[indices[at]] += factor * values[at];
    }
  }
}
