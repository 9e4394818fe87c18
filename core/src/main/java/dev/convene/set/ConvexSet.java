package dev.convene.set;

import dev.convene.Convene;
import dev.convene.LinearObjective;
import dev.convene.Optimum;
import dev.convene.Options;
import dev.convene.Result;
import dev.convene.Sets;
import dev.convene.Verdict;
import dev.convene.linalg.Vectors;
import dev.convene.spi.SetDefinition;
import java.util.List;

/** A closed convex set. It is immutable, and many runs may use it at once. */
public sealed interface ConvexSet permits DefinedSet {
  /**
   * Makes a set of a kind of your own. Its oracles are not trusted: every claim about it must pass
   * its checker.
   *
   * @param name what messages call the set
   * @param definition its checker, oracles and prover
   * @return the set
   */
  static ConvexSet of(String name, SetDefinition definition) {
    return new DefinedSet(name, definition);
  }

  /** {@return the number of coordinates of its points} */
  int dimension();

  /** {@return what messages call the set} Unless given, this is its kind, such as {@code hull}. */
  String name();

  /**
   * {@return the same set under another name}
   *
   * @param name the new name
   */
  ConvexSet named(String name);

  /** {@return its checker, oracles and prover, on which a kind of your own can build} */
  SetDefinition definition();

  /**
   * Minimises a linear function on the set.
   *
   * @param direction the function's coefficients
   * @return the status, a minimiser and proved bounds, as from {@link Convene#optimize}
   */
  default Optimum minimize(double... direction) {
    return minimize(direction, Options.defaults());
  }

  /**
   * Minimises a linear function on the set.
   *
   * @param direction the function's coefficients
   * @param options the tolerance, the limits and the method
   * @return the status, a minimiser and proved bounds, as from {@link Convene#optimize}
   */
  default Optimum minimize(double[] direction, Options options) {
    return Convene.optimize(LinearObjective.minimize(direction), List.of(this), options);
  }

  /**
   * Finds the nearest point of the set.
   *
   * @param point the point to project
   * @return a member, rounded to doubles, whose distance is proved to be least within the default
   *     tolerance
   * @throws IllegalStateException if the set is empty, or no such proof was reached
   */
  default double[] project(double... point) {
    Result result = project(point, Options.defaults());
    if (result.verdict() != Verdict.INTERSECT || result.limit().isPresent()) {
      throw new IllegalStateException(
          result.verdict() == Verdict.DISJOINT
              ? name() + " is empty"
              : "no nearest point of " + name() + " was proved: " + result);
    }
    return result.point();
  }

  /**
   * Finds the nearest point of the set, with the evidence.
   *
   * @param point the point to project
   * @param options the tolerance and the limits
   * @return the nearest point and its distance, as from {@link Convene#nearest}
   */
  default Result project(double[] point, Options options) {
    return Convene.nearest(point, List.of(this), options);
  }

  /**
   * Decides whether a point lies in the set. The boundary counts as inside.
   *
   * @param point the point, whose doubles mean their exact values
   * @return the proved answer
   * @throws IllegalStateException if neither answer was proved, which can happen on a curved
   *     boundary
   */
  default boolean contains(double... point) {
    Result result = contains(point, Options.defaults());
    if (result.proof().isEmpty()) {
      throw new IllegalStateException(
          "the point was proved neither in " + name() + " nor outside: " + result);
    }
    return result.verdict() == Verdict.INTERSECT;
  }

  /**
   * Decides whether a point lies in the set, with the evidence.
   *
   * @param point the point, whose doubles mean their exact values
   * @param options the tolerance, the limits and the method
   * @return the verdict on this set and the point, as from {@link Convene#intersect}
   */
  default Result contains(double[] point, Options options) {
    return Convene.intersect(this, Sets.point(point), options);
  }

  /**
   * Decides whether the set is bounded. An empty set is.
   *
   * @return the answer
   * @throws IllegalStateException if neither answer was reached
   */
  default boolean isBounded() {
    return isBounded(Options.defaults());
  }

  /**
   * Decides whether the set is bounded. Unless its diameter is known, this minimises each
   * coordinate, and maximises their sum.
   *
   * @param options the limits, which apply to each of those
   * @return the answer
   * @throws IllegalStateException if neither answer was reached
   */
  default boolean isBounded(Options options) {
    int dimension = dimension();
    boolean allBounded = true;
    for (int axis = -1; axis < dimension && Double.isInfinite(definition().diameter()); axis++) {
      Optimum optimum =
          minimize(
              axis < 0 ? Vectors.filled(dimension, -1) : Vectors.axis(dimension, axis), options);
      if (optimum.status() == Optimum.Status.INFEASIBLE
          || (optimum.status() == Optimum.Status.UNBOUNDED && optimum.isProved())) {
        return optimum.status() == Optimum.Status.INFEASIBLE;
      }
      allBounded &= optimum.witnesses().halfSpaces().isPresent();
    }
    if (!allBounded) {
      throw new IllegalStateException(name() + " was proved neither bounded nor unbounded");
    }
    return true;
  }
}
