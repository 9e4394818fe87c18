package dev.convene.lp.simplex;

import dev.convene.linalg.lu.PackedLists;
import java.util.Arrays;

/**
 * Solves triangular systems whose solutions are often nearly all zero (Hall and McKinnon,
 * "Hyper-sparsity in the revised simplex method and how to exploit it"). A bit set holds the
 * entries that are still to be visited, until so many turn up that a plain loop is faster.
 *
 * <p>List k of a triangle has what unknown k takes from the later ones, and {@code scales[k]} is
 * one over its diagonal entry. A scale of zero drops the unknown.
 */
final class Substitution {
  private static final double NEGLIGIBLE = 1e-14;

  /** A vector with more than one entry in this many counts as dense. */
  private static final int SPARSITY = 6;

  private final long[] pending;

  Substitution(int size) {
    this.pending = new long[size / Long.SIZE + 1];
  }

  /** From unknown 0 up to {@code size - 1}. */
  void forward(PackedLists triangle, double[] scales, int size, IndexedVector vector) {
    int next = 0;
    if (start(vector, size)) {
      int word = 0;
      for (; word * Long.SIZE < size && vector.count * SPARSITY <= size; word++) {
        while (pending[word] != 0) {
          int unknown = word * Long.SIZE + Long.numberOfTrailingZeros(pending[word]);
          visit(unknown, triangle, scales, vector);
        }
      }
      next = word * Long.SIZE;
      Arrays.fill(pending, word, pending.length, 0);
    }
    sweep(next, Math.max(next, size), 1, triangle, scales, vector);
  }

  /** From unknown {@code size - 1} down to 0. */
  void backward(PackedLists triangle, double[] scales, int size, IndexedVector vector) {
    int next = size - 1;
    if (start(vector, size)) {
      int word = size / Long.SIZE;
      for (; word >= 0 && vector.count * SPARSITY <= size; word--) {
        while (pending[word] != 0) {
          int unknown = (word + 1) * Long.SIZE - 1 - Long.numberOfLeadingZeros(pending[word]);
          visit(unknown, triangle, scales, vector);
        }
      }
      next = Math.min(size, (word + 1) * Long.SIZE) - 1;
      Arrays.fill(pending, 0, word + 1, 0);
    }
    sweep(next, -1, -1, triangle, scales, vector);
  }

  /** Empties the vector's list. Returns whether it was short, and is now in the bit set. */
  private boolean start(IndexedVector vector, int size) {
    boolean sparse = vector.count * SPARSITY <= size;
    for (int k = 0; sparse && k < vector.count; k++) {
      pending[vector.indices[k] >> 6] |= 1L << vector.indices[k];
    }
    vector.count = 0;
    return sparse;
  }

  private void visit(int unknown, PackedLists triangle, double[] scales, IndexedVector vector) {
    pending[unknown >> 6] &= ~(1L << unknown);
    double[] values = vector.values;
    double value = values[unknown] * scales[unknown];
    if (Math.abs(value) <= NEGLIGIBLE) {
      values[unknown] = 0;
      return;
    }
    values[unknown] = value;
    vector.indices[vector.count++] = unknown;
    int[] indices = triangle.indices();
    double[] entries = triangle.values();
    for (int at = triangle.start(unknown), end = triangle.end(unknown); at < end; at++) {
      int later = indices[at];
      values[later] -= value * entries[at];
      pending[later >> 6] |= 1L << later;
    }
  }

  private static void sweep(
      int from, int to, int step, PackedLists triangle, double[] scales, IndexedVector vector) {
    double[] values = vector.values;
    int[] found = vector.indices;
    int count = vector.count;
    for (int unknown = from; unknown != to; unknown += step) {
      double value = values[unknown] * scales[unknown];
      if (Math.abs(value) <= NEGLIGIBLE) {
        values[unknown] = 0;
      } else {
        values[unknown] = value;
        found[count++] = unknown;
        triangle.addTo(unknown, -value, values);
      }
    }
    vector.count = count;
  }
}
