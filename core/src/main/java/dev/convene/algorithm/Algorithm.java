package dev.convene.algorithm;

import dev.convene.spi.Atom;
import java.util.List;
import java.util.Optional;

/**
 * One algorithm's state. It has a point in every set from the moment it is made, and a limit that
 * strikes in the middle of {@link #advance} leaves it so.
 */
public interface Algorithm {
  void advance();

  /** Whether further steps would change nothing. */
  boolean isStalled();

  /** The distance of the current points from each other, as {@link Spread} defines it. */
  double distance();

  /** The most promising separation, in floating point. */
  SeparationCandidate bound();

  /** The Frank-Wolfe gap of the squared distance, as last known. */
  default double gap() {
    return 2 * distance() * (distance() - bound().distance());
  }

  double[][] points();

  /** A point as a convex combination of its set's atoms, where the method keeps one. */
  Optional<ConvexCombination> mixture(int set);

  /** Atoms of a set among which to look for a common point. */
  default List<Atom> atoms(int set) {
    return mixture(set).map(ConvexCombination::atoms).orElse(List.of());
  }

  /** Whether the method itself calls for that search now. */
  default boolean asksForCommonPoint() {
    return false;
  }
}
