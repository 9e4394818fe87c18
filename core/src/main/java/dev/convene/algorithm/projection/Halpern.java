package dev.convene.algorithm.projection;

/**
 * Speeds up the iteration of a firmly nonexpansive map. Each new point is a weighted mean of the
 * reflected point and an anchor, whose weight falls with every step. A restart moves the anchor to
 * the current point: when the residual has fallen enough, has begun to rise, or the last restart
 * was long ago. See Lu and Yang, "Restarted Halpern PDHG for linear programming".
 */
public final class Halpern {
  private double[] anchor;
  private double first = Double.NaN;
  private double previous;
  private long steps;
  private long total;

  public Halpern(double[] start) {
    this.anchor = start;
  }

  /** Call once for each iteration, with the distance from its point to that point's image. */
  public boolean isRestartDue(double residual) {
    first = steps == 0 ? residual : first;
    boolean due =
        steps > 0
            && (residual <= 0.2 * first
                || (residual <= 0.8 * first && residual > previous)
                || steps >= 0.36 * total + 10);
    previous = residual;
    total++;
    return due;
  }

  public double[] restartAt(double[] point) {
    anchor = point;
    steps = 0;
    return point;
  }

  /** The next point, given the current one and its displacement under the map. */
  public double[] next(double[] point, double[] displacement) {
    double pull = 1.0 / (++steps + 1);
    double[] next = new double[point.length];
    for (int j = 0; j < next.length; j++) {
      double reflected = point[j] + 2 * displacement[j];
      next[j] = reflected + pull * (anchor[j] - reflected);
    }
    return next;
  }
}
