package dev.convene.algorithm.projection;

import dev.convene.algorithm.Problem;
import dev.convene.algorithm.SeparationCandidate;
import dev.convene.linalg.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Half-spaces around the sets that come free with projections. The step from a point to its
 * projection is a linear function that is least, over the set, at that projection. Sums of such
 * steps have known lower bounds too.
 */
final class ProjectionNormals {
  private final Problem problem;
  private final double[][] normals;
  private final double[][] outside;
  private final double[] levels;
  private final double[] origin;
  private final double unit;

  /**
   * Values are measured from {@code origin} and in {@code unit}s, so that they neither cancel nor
   * underflow.
   */
  ProjectionNormals(Problem problem, double[] origin, double unit) {
    this.problem = problem;
    this.normals = new double[problem.count()][origin.length];
    this.outside = new double[problem.count()][];
    this.levels = new double[problem.count()];
    this.origin = origin;
    this.unit = unit > 0 ? unit : 1;
    Arrays.fill(outside, origin);
  }

  /** From one projection on each set. */
  static ProjectionNormals of(Problem problem, double[][] from, double[][] nearest) {
    ProjectionNormals contacts =
        new ProjectionNormals(problem, nearest[0], Vectors.distance(from[0], nearest[0]));
    for (int set = 0; set < from.length; set++) {
      contacts.add(set, from[set], nearest[set]);
    }
    return contacts;
  }

  void add(int set, double[] from, double[] nearest) {
    double[] step = Vectors.divided(Vectors.minus(nearest, from), unit);
    Vectors.addScaled(normals[set], 1, step);
    levels[set] += Vectors.dot(step, Vectors.minus(nearest, origin));
    outside[set] = from;
  }

  /** A lower bound on the distance from a point to the intersection. */
  SeparationCandidate from(double[] target) {
    double[] sum = Vectors.combination(Vectors.filled(normals.length, 1), normals);
    double length = Vectors.norm(sum);
    return length == 0
        ? SeparationCandidate.NONE
        : bound(
            (Vectors.sum(levels) + Vectors.dot(sum, Vectors.minus(origin, target))) / length,
            length);
  }

  /**
   * The separation that these half-spaces suggest. Their normals add up to zero only in the limit.
   * A bounded set can absorb the remainder, at the cost of an oracle call. If no set is bounded,
   * the remainder's effect is estimated from the size of the points, and the bound is a guess.
   */
  SeparationCandidate separation(int tolerant) {
    double[] sum = Vectors.combination(Vectors.filled(normals.length, 1), normals);
    double total = Vectors.sum(levels);
    double[][] balanced = normals.clone();
    if (problem.definition(tolerant).isBounded() && problem.oracles().has(tolerant)) {
      balanced[tolerant] = Vectors.minus(normals[tolerant], sum);
      double[] lowest =
          problem.oracles().minimize(tolerant, balanced[tolerant]).toArray(origin.length);
      total += Vectors.dot(balanced[tolerant], Vectors.minus(lowest, origin)) - levels[tolerant];
    } else {
      double reach =
          problem.definition(tolerant).isBounded()
              ? problem.definition(tolerant).diameter()
              : Vectors.norm(origin);
      total -= Vectors.norm(sum) * (reach + unit);
    }
    double length = SeparationCandidate.length(List.of(balanced));
    return length > 0
        ? new SeparationCandidate(total / length, scaled(balanced, length), List.of(outside))
        : SeparationCandidate.NONE;
  }

  private SeparationCandidate bound(double distance, double length) {
    return new SeparationCandidate(distance, scaled(normals, length), List.of(outside));
  }

  private static List<double[]> scaled(double[][] vectors, double length) {
    return Stream.of(vectors).map(vector -> Vectors.divided(vector, length)).toList();
  }
}
