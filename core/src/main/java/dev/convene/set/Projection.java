package dev.convene.set;

/** A closed convex set, known only by its nearest points. */
@FunctionalInterface
public interface Projection {
  /**
   * {@return the nearest point of the set} The answer is copied. A verdict needs the same point to
   * get the same answer.
   *
   * @param point the point to project, which the projection may change
   */
  double[] project(double[] point);
}
