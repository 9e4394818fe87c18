package dev.convene.algorithm.frankwolfe;

import dev.convene.linalg.Roots;
import dev.convene.linalg.Vectors;

/** How far one block goes along a direction of descent. */
public final class StepLength {
  /** The rules that {@code dev.convene.StepRule} offers to callers. */
  public enum Rule {
    AGNOSTIC,
    SHORT,
    LINE_SEARCH,
    ADAPTIVE
  }

  private final Rule rule;

  /** How many blocks move from the same point at once. */
  private final int movers;

  private long steps;
  private double estimate;

  StepLength(Rule rule, int movers) {
    this.rule = rule;
    this.movers = movers;
  }

  /** The length of the step. {@code descent} is minus the derivative along the direction. */
  double choose(Slice slice, double[] direction, double descent, double most) {
    if (rule == Rule.AGNOSTIC) {
      return Math.min(most, 2.0 / (2 + steps++));
    }
    double squared = Vectors.dot(direction, direction);
    // An oracle that returns the current point gives 0/0, and the step is then 0.
    if (!(descent > 0 && squared > 0 && Double.isFinite(descent + squared))) {
      return 0;
    }
    if (rule == Rule.SHORT) {
      return Math.min(
          most, descent / ((movers > 1 ? slice.jointSmoothness() : slice.smoothness()) * squared));
    }
    // By convexity, the mean of several descents is a descent.
    return (rule == Rule.ADAPTIVE
            ? adaptive(slice, direction, descent / squared, most)
            : search(slice, direction, descent, most))
        / movers;
  }

  private static double search(Slice slice, double[] direction, double descent, double most) {
    if (slice.isQuadratic()) {
      double[] image = slice.image(direction);
      return Math.min(most, descent / (2 * Vectors.dot(image, image)));
    }
    return Roots.ofDecreasing(step -> -slice.slopeAt(step, direction), 0, most);
  }

  /**
   * A short step for a smoothness estimate that falls slowly, and doubles whenever it overshoots.
   */
  private double adaptive(Slice slice, double[] direction, double ratio, double most) {
    estimate = estimate > 0 ? 0.9 * estimate : ratio / most;
    for (int attempt = 0; attempt < 80; attempt++, estimate *= 2) {
      double step = Math.min(most, ratio / estimate);
      if (slice.slopeAt(step, direction) <= 0) {
        return step;
      }
    }
    estimate = 0;
    return 0;
  }
}
