package dev.convene.conic;

import dev.convene.exact.RationalVector;
import dev.convene.exact.systems.Grid;
import dev.convene.linalg.Vectors;

/** Numbers of similar size, each with its own unit, which is a power of two. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ScaledVector(double[] scaled, double[] units) {
  public double[] toDoubles() {
    return Vectors.times(scaled, units);
  }

  public boolean isFinite() {
    return Vectors.largestMagnitude(toDoubles()) < 1e300;
  }

  /**
   * Rounded on one grid before the units are applied, which keeps the fractions short and loses
   * nothing that matters.
   */
  RationalVector toExact() {
    return RationalVector.exactly(Vectors.times(Grid.snap(scaled), units));
  }
}
