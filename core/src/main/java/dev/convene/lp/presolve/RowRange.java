package dev.convene.lp.presolve;

/**
 * The range of a row's sum within the bounds of its variables. Infinite terms are counted apart, so
 * that any one term can be left out again.
 */
final class RowRange {
  private double least;
  private double most;
  private int openBelow;
  private int openAbove;
  private double largestCoefficient;

  void add(double coefficient, double lower, double upper) {
    double low = coefficient * (coefficient > 0 ? lower : upper);
    double high = coefficient * (coefficient > 0 ? upper : lower);
    if (Double.isFinite(low)) {
      least += low;
    } else {
      openBelow++;
    }
    if (Double.isFinite(high)) {
      most += high;
    } else {
      openAbove++;
    }
    largestCoefficient = Math.max(largestCoefficient, Math.abs(coefficient));
  }

  /** The least sum for side -1, and the greatest for side 1. */
  double end(int side) {
    return endWithout(side, 0);
  }

  /** The same without a term, whose own end on that side is given. */
  double endWithout(int side, double term) {
    boolean finite = Double.isFinite(term);
    if ((side < 0 ? openBelow : openAbove) > (finite ? 0 : 1)) {
      return side * Double.POSITIVE_INFINITY;
    }
    return (side < 0 ? least : most) - (finite ? term : 0);
  }

  double largestCoefficient() {
    return largestCoefficient;
  }
}
