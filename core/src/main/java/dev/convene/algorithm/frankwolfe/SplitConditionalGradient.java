package dev.convene.algorithm.frankwolfe;

import dev.convene.algorithm.Problem;
import dev.convene.algorithm.Spread;
import dev.convene.linalg.Vectors;

/**
 * Minimises a smooth convex function on an intersection of sets that have only oracles, by the
 * method of Woodstock and Pokutta, "Splitting the conditional gradient algorithm". It keeps a point
 * in each set, and takes one plain step on {@code f(mean) + penalty / 2 * mean |x_i - mean|^2} in
 * each iteration, while the penalty slowly grows.
 *
 * <p>It converges slowly. For one set or a product, prefer {@link BlockCoordinateFrankWolfe}.
 */
public final class SplitConditionalGradient {
  private final Problem problem;
  private final Objective objective;
  private final double[][] points;
  private final double size;
  private final double firstPenalty;
  private double penalty;
  private double lowerBound = Double.NEGATIVE_INFINITY;
  private long steps;

  public SplitConditionalGradient(Problem problem, Objective objective, double[] startDirection) {
    this.problem = problem;
    this.objective = objective;
    this.points = new double[problem.count()][];
    double widest = 0;
    for (int set = 0; set < points.length; set++) {
      points[set] =
          problem.oracles().minimizeCompact(set, startDirection).toArray(startDirection.length);
      widest =
          Math.max(
              widest,
              Vectors.distance(
                  points[set],
                  problem
                      .oracles()
                      .minimizeCompact(set, Vectors.scaled(startDirection, -1))
                      .toArray(startDirection.length)));
    }
    this.size = widest;
    // Any positive first penalty converges. With this one, the penalty's gradient is a few times
    // as long as the function's.
    double slope = Vectors.norm(objective.gradient(point(), 0, startDirection.length));
    this.firstPenalty = slope > 0 && size > 0 ? 10 * slope / size : 1;
    this.penalty = firstPenalty;
  }

  public void advance() {
    double[] mean = point();
    double[] gradient = objective.gradient(mean, 0, mean.length);
    double root = Math.sqrt((double) steps) + 2;
    double bound = objective.value(mean);
    double[][] toward = new double[points.length][];
    for (int set = 0; set < points.length; set++) {
      double[] offset = Vectors.minus(points[set], mean);
      double[] direction = Vectors.plusScaled(gradient, penalty, offset);
      toward[set] =
          Vectors.minus(
              problem.oracles().minimizeCompact(set, direction).toArray(mean.length), points[set]);
      bound +=
          (penalty / 2 * Vectors.dot(offset, offset) + Vectors.dot(direction, toward[set]))
              / points.length;
    }
    for (int set = 0; set < points.length; set++) {
      Vectors.addScaled(points[set], 2 / root, toward[set]);
    }
    lowerBound = Math.max(lowerBound, bound);
    penalty += firstPenalty / (root * root);
    steps++;
  }

  /** The mean of the sets' points. It reaches the intersection only in the limit. */
  public double[] point() {
    return Vectors.mean(points);
  }

  /** The greatest width of any set along the start direction. */
  public double size() {
    return size;
  }

  public double spread() {
    return Spread.of(points);
  }

  /** The penalised problem is a relaxation, so its Frank-Wolfe bound holds for the true one. */
  public double lowerBound() {
    return lowerBound;
  }
}
