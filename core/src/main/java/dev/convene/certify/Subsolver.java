package dev.convene.certify;

import dev.convene.algorithm.Algorithm;
import java.util.function.LongPredicate;

/**
 * Runs an algorithm for a prover. That work keeps to the run's clock, but is neither counted nor
 * reported.
 */
@FunctionalInterface
public interface Subsolver {
  /** Advances until the algorithm stalls, or the number of its steps is enough. */
  void solve(Algorithm algorithm, LongPredicate isEnough);
}
