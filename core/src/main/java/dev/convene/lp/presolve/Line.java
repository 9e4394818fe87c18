package dev.convene.lp.presolve;

import dev.convene.linalg.lu.PackedLists;
import java.util.Arrays;

/** A row or a column as it once was. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Line(int[] indices, double[] values) {
  static Line of(PackedLists lists, int list) {
    return new Line(
        Arrays.copyOfRange(lists.indices(), lists.start(list), lists.end(list)),
        Arrays.copyOfRange(lists.values(), lists.start(list), lists.end(list)));
  }

  int count() {
    return indices.length;
  }

  double dot(double[] vector) {
    double sum = 0;
    for (int k = 0; k < indices.length; k++) {
      sum += values[k] * vector[indices[k]];
    }
    return sum;
  }
}
