package dev.convene;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.sets.Require;
import dev.convene.verify.claims.AffineObjective;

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

  /**
   * {@return the objective of making {@code <coefficients, x>} as small as possible}
   *
   * @param coefficients one for each coordinate
   */
  public static LinearObjective minimize(RationalVector coefficients) {
    return new LinearObjective(coefficients, Rational.ZERO, false);
  }

  /**
   * {@return the objective of making {@code <coefficients, x>} as large as possible}
   *
   * @param coefficients one for each coordinate
   */
  public static LinearObjective maximize(RationalVector coefficients) {
    return new LinearObjective(coefficients, Rational.ZERO, true);
  }

  /**
   * {@return the objective of making {@code <coefficients, x>} as small as possible}
   *
   * @param coefficients one for each coordinate
   */
  public static LinearObjective minimize(double... coefficients) {
    return minimize(RationalVector.exactly(coefficients));
  }

  /**
   * {@return the objective of making {@code <coefficients, x>} as large as possible}
   *
   * @param coefficients one for each coordinate
   */
  public static LinearObjective maximize(double... coefficients) {
    return maximize(RationalVector.exactly(coefficients));
  }

  /**
   * {@return a copy with a constant added}
   *
   * @param term what to add to every value
   */
  public LinearObjective plus(double term) {
    return plus(Rational.exactly(term));
  }

  /**
   * {@return a copy with a constant added}
   *
   * @param term what to add to every value
   */
  public LinearObjective plus(Rational term) {
    return new LinearObjective(coefficients, constant.add(term), maximize);
  }

  /** {@return the coefficient of each coordinate} */
  public RationalVector coefficients() {
    return coefficients;
  }

  /** {@return the value at the origin} */
  public Rational constant() {
    return constant;
  }

  /** {@return whether it is to be made as large as possible} */
  public boolean isMaximized() {
    return maximize;
  }

  /** The function that is minimised: this one, or its negative. */
  AffineObjective minimized() {
    return maximize
        ? new AffineObjective(coefficients.negate(), constant.negate())
        : new AffineObjective(coefficients, constant);
  }

  double fromMinimized(double value) {
    return maximize ? 0.0 - value : value;
  }

  Bounds fromMinimized(double lower, double upper) {
    return maximize ? new Bounds(0.0 - upper, 0.0 - lower) : new Bounds(lower, upper);
  }
}
