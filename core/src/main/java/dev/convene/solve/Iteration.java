package dev.convene.solve;

import dev.convene.algorithm.Algorithm;
import dev.convene.linalg.Vectors;

/**
 * Advances an algorithm that brings points of the sets together, until it stalls or has done
 * enough.
 */
abstract class Iteration implements Activity {
  /**
   * An algorithm has stalled if it improved no bound for this many steps, plus as many as it ran
   * before.
   */
  private static final int PATIENCE = 300;

  final Algorithm algorithm;
  private double lower = Double.NEGATIVE_INFINITY;
  private double upper = Double.POSITIVE_INFINITY;
  private long taken;
  private long lastGain;

  Iteration(Algorithm algorithm) {
    this.algorithm = algorithm;
  }

  abstract boolean isEnough(long steps);

  @Override
  public final boolean isOver(long steps) {
    return algorithm.isStalled() || steps > 2 * lastGain + PATIENCE || isEnough(steps);
  }

  @Override
  public final Reading step() {
    algorithm.advance();
    double distance = algorithm.distance();
    double bound = algorithm.bound().distance();
    lastGain = distance < upper || bound > lower ? taken : lastGain;
    taken++;
    lower = Math.max(lower, bound);
    upper = Math.min(upper, distance);
    return new Reading(Vectors.clamp(bound, 0, distance), distance, algorithm.gap());
  }
}
