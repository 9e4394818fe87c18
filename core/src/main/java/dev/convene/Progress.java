package dev.convene;

import java.time.Duration;

/** The state of a run after one iteration. */
public final class Progress {
  private final long iteration;
  private final Bounds bounds;
  private final double gap;
  private final long oracleCalls;
  private final Duration elapsed;

  Progress(long iteration, Bounds bounds, double gap, long oracleCalls, Duration elapsed) {
    this.iteration = iteration;
    this.bounds = bounds;
    this.gap = gap;
    this.oracleCalls = oracleCalls;
    this.elapsed = elapsed;
  }

  /** {@return the number of this iteration, counted from 1} */
  public long iteration() {
    return iteration;
  }

  /**
   * {@return the method's floating-point estimates of the distance or the objective} Only a
   * result's bounds are rigorous.
   */
  public Bounds bounds() {
    return bounds;
  }

  /**
   * {@return the method's own measure of what is left: the Frank-Wolfe gap of the squared distance
   * or of a smooth function, or a program's relative residual} Infinite until it is first known.
   */
  public double gap() {
    return gap;
  }

  /** {@return the number of calls so far, to all sets together} */
  public long oracleCalls() {
    return oracleCalls;
  }

  /** {@return the time since the run began} */
  public Duration elapsed() {
    return elapsed;
  }

  @Override
  public String toString() {
    return "iteration " + iteration + ": " + bounds;
  }
}
