package dev.convene.verify.sets;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Rounding;
import java.util.function.IntToDoubleFunction;

/**
 * Doubles that stand for an exact linear function: on every row, the score is within {@link #error}
 * of a fixed multiple of it.
 */
public final class ScanErrorBound {
  private final double[] direction;
  private final Rational scale;
  private final double error;

  private ScanErrorBound(double[] direction, Rational scale, IntToDoubleFunction magnitude) {
    this.direction = direction;
    this.scale = scale;
    this.error = errorBound(direction, magnitude);
  }

  /** For a function that is exactly these doubles, which it takes over. */
  public static ScanErrorBound of(double[] direction, IntToDoubleFunction magnitude) {
    return new ScanErrorBound(direction, Rational.ONE, magnitude);
  }

  /** For rows whose columns have at most these absolute values. */
  public static ScanErrorBound of(RationalVector normal, IntToDoubleFunction magnitude) {
    // Entries below 1 / columns keep every partial sum finite.
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(normal.size());
    Rational scale = Rounding.normalizer(normal).multiply(Rounding.powerOfTwo(-bits));
    return new ScanErrorBound(normal.multiply(scale).toDoubles(), scale, magnitude);
  }

  /**
   * An inner product of length d, added in any order, is off by at most about d * 2^-53 times the
   * sum of the terms' magnitudes. Rounding the normal, the written row and its scaling adds 3 *
   * 2^-53 times that sum. The bound is twice this, which covers its own rounding, plus a term for
   * underflow.
   */
  private static double errorBound(double[] direction, IntToDoubleFunction magnitude) {
    double terms = 0;
    double underflows = 0;
    for (int j = 0; j < direction.length; j++) {
      terms += Math.abs(direction[j]) * magnitude.applyAsDouble(j);
      underflows += 4 + 2 * magnitude.applyAsDouble(j) + 2 * Math.abs(direction[j]);
    }
    // Arithmetic on subnormal numbers is very slow, so they are avoided unless they matter.
    double relative = (direction.length + 4) * Math.ulp(1.0) * terms;
    return relative > 1e-280 * underflows
        ? Math.nextUp(relative)
        : relative + Double.MIN_VALUE * Math.ceil(underflows);
  }

  /** Not a copy. */
  public double[] direction() {
    return direction;
  }

  public double error() {
    return error;
  }

  /** A row with a score above this is exactly higher than one with the given score. */
  public double tieLimit(double score) {
    return Math.nextUp(score + 2 * error);
  }

  /** On a row with a score above this, the function exceeds the offset. */
  public double doubtLimit(Rational offset) {
    return Math.nextUp(Rounding.up(offset.multiply(scale)) + error);
  }

  /**
   * A lower bound of the function on rows with at least this score, which a check needs no exact
   * work to confirm.
   */
  public Rational below(double score) {
    return Rational.exactly(score).subtract(Rational.exactly(2 * error)).divide(scale);
  }
}
