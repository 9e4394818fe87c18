package dev.convene;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Rounding;
import dev.convene.sets.Require;

/** {@code <coefficients, x> + constant}, to be made as small or as large as possible. Immutable. */
public final class LinearObjective {
  private final RationalVector coefficients;
  private final Rational constant;
  private final boolean maximize;

  private LinearObjective(RationalVector coefficients, Rational constant, boolean maximize) {
    this.coefficients = Require.coordinates(coefficients, "objective");
    this.constant = constant;
    this.maximize = maximize;
  }

  public static LinearObjective minimize(RationalVector coefficients) {
    return new LinearObjective(coefficients, Rational.ZERO, false);
  }

  public static LinearObjective maximize(RationalVector coefficients) {
    return new LinearObjective(coefficients, Rational.ZERO, true);
  }

  public LinearObjective plus(Rational term) {
    return new LinearObjective(coefficients, constant.add(term), maximize);
  }

  public RationalVector coefficients() {
    return coefficients;
  }

  /** The objective at an exact point, rounded once. */
  double valueAt(RationalVector point) {
    return coefficients.dot(point).add(constant).doubleValue();
  }

  /** The function that is minimised. */
  RationalVector descending() {
    return maximize ? coefficients.negate() : coefficients;
  }

  /** Bounds on this objective from bounds on that function, rounded outwards. */
  Bounds boundsAt(double lower, double upper) {
    double low = maximize ? -upper : lower;
    double high = maximize ? -lower : upper;
    return new Bounds(
        Double.isFinite(low) ? Rounding.down(Rational.exactly(low).add(constant)) : low,
        Double.isFinite(high) ? Rounding.up(Rational.exactly(high).add(constant)) : high);
  }
}
