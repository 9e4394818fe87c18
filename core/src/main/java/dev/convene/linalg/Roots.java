package dev.convene.linalg;

import java.util.function.DoubleUnaryOperator;

/** Finds where a continuous, decreasing function of one variable is zero. */
public final class Roots {
  private Roots() {}

  /**
   * The Illinois method of Dowell and Jarratt, "A modified regula falsi method for computing the
   * root of an equation", with bisection when that is slow.
   *
   * @return a point near the root at which the function is not positive, or else {@code high}
   */
  public static double ofDecreasing(DoubleUnaryOperator function, double low, double high) {
    double left = low;
    double right = high;
    double above = function.applyAsDouble(left);
    double below = function.applyAsDouble(right);
    int lastSide = 0;
    for (int step = 0;
        step < 400 && above > 0 && below < 0 && right - left > 2 * Math.ulp(right);
        step++) {
      double guess = left + (right - left) * (above / (above - below));
      guess = step % 4 == 3 || !(guess > left && guess < right) ? left + (right - left) / 2 : guess;
      double value = function.applyAsDouble(guess);
      if (value > 0) {
        left = guess;
        above = value;
        below /= lastSide > 0 ? 2 : 1;
      } else {
        right = guess;
        below = value;
        above /= lastSide < 0 ? 2 : 1;
      }
      lastSide = value > 0 ? 1 : -1;
    }
    return above > 0 ? right : left;
  }
}
