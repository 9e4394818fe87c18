package dev.convene.algorithm;

import dev.convene.spi.Atom;
import java.util.List;
import java.util.Optional;

/**
 * An iterative method that brings points of the sets together. It only proposes: points, a
 * separation and atoms, all in floating point.
 *
 * <p>It has a point in every set from the moment it is made, and still has if a limit interrupts
 * {@link #advance}.
 */
public interface Algorithm {
  void advance();

  /** Whether further steps would change nothing. */
  boolean isStalled();

  /** The distance of the current points from each other, as {@link Spread} defines it. */
  double distance();

  /** The best proposal so far for a separation of the sets. */
  SeparationCandidate bound();

  /** The Frank-Wolfe gap of the squared distance, as last known. */
  default double gap() {
    return 2 * distance() * (distance() - bound().distance());
  }

  double[][] points();

  /** One set's current point as a convex combination of its atoms, if the method keeps one. */
  Optional<ConvexCombination> mixture(int set);

  /** Atoms of a set among which to look for a common point. */
  default List<Atom> atoms(int set) {
    return mixture(set).map(ConvexCombination::atoms).orElse(List.of());
  }

  /** Whether the method wants a common point to be sought among those atoms now. */
  default boolean asksForCommonPoint() {
    return false;
  }
}
