package dev.convene.conic;

import dev.convene.exact.RationalVector;
import dev.convene.exact.systems.Grid;
import dev.convene.linalg.Vectors;
import java.util.List;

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

  /**
   * Guesses at a solution on the boundary of a cone, where rounding has no room: this vector
   * without its small entries, and the same with only a few bits in the others.
   */
  public List<ScaledVector> simplified() {
    int exponent = Math.getExponent(Math.max(Vectors.largestMagnitude(scaled), 1e-200));
    double small = Math.scalb(1.0, exponent - 12);
    double step = Math.scalb(1.0, exponent - 7);
    return List.of(
        new ScaledVector(Vectors.map(scaled, x -> Math.abs(x) < small ? 0 : x), units),
        new ScaledVector(Vectors.map(scaled, x -> Math.rint(x / step) * step), units));
  }
}
