package dev.convene.exact.systems;

import dev.convene.exact.RationalVector;
import dev.convene.linalg.Vectors;

/** Rounds floating-point proposals to fractions of moderate length. */
public final class Grid {
  private Grid() {}

  /** Doubles rounded to 60 bits of the largest, so that tiny entries do not lengthen all others. */
  public static RationalVector round(double[] values) {
    return RationalVector.exactly(snap(values));
  }

  /** The same, still as doubles. */
  public static double[] snap(double[] values) {
    int shift = 60 - Math.max(-960, Math.getExponent(Vectors.largestMagnitude(values)));
    double[] rounded = new double[values.length];
    double up = Math.scalb(1.0, shift);
    double down = Math.scalb(1.0, -shift);
    for (int j = 0; j < rounded.length; j++) {
      rounded[j] = Math.rint(values[j] * up) * down;
    }
    return rounded;
  }
}
