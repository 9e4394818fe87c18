package dev.convene.solve.correlation;

import dev.convene.exact.algebra.Semidefinite;
import dev.convene.linalg.Kernels;
import dev.convene.linalg.Lbfgs;
import dev.convene.linalg.PositivePart;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The dual of the nearest correlation matrix problem (Malick, "A dual approach to semidefinite
 * least-squares problems"). Adding the right amounts to the given entries makes the matrix's
 * positive part the answer, and the gradient is how far that part misses those entries.
 */
final class CorrelationDual {
  private final CorrelationProblem problem;
  private final Resources resources;
  private final double floor;

  /** The target's symmetric part less the floor, scaled by the weights. */
  private final double[][] shifted;

  private final double[] base;
  private final double[] wanted;

  /** The root of how often each given entry occurs, which makes the dual variables orthonormal. */
  private final double[] multiplicity;

  private final Lbfgs search;
  private @Nullable PositivePart positive;

  CorrelationDual(CorrelationProblem problem, double floor, Resources resources) {
    this.problem = problem;
    this.resources = resources;
    this.floor = floor;
    this.shifted = new double[problem.order][problem.order];
    for (int i = 0; i < problem.order; i++) {
      for (int j = 0; j < problem.order; j++) {
        shifted[i][j] =
            weight(i, j)
                * ((problem.target[i][j] + problem.target[j][i]) / 2 - (i == j ? floor : 0));
      }
    }
    this.base = ofGiven((k, i, j) -> shifted[i][j]);
    this.wanted =
        ofGiven(
            (k, i, j) -> weight(i, j) * (problem.values[k].doubleValue() - (i == j ? floor : 0)));
    this.multiplicity = ofGiven((k, i, j) -> i == j ? 1 : Math.sqrt(2));
    this.search =
        new Lbfgs(this::gradientAt, Vectors.times(Vectors.minus(wanted, base), multiplicity));
  }

  private interface GivenEntry {
    double at(int index, int row, int column);
  }

  private double[] ofGiven(GivenEntry entry) {
    return IntStream.range(0, problem.values.length)
        .mapToDouble(k -> entry.at(k, problem.rows[k], problem.columns[k]))
        .toArray();
  }

  private double weight(int i, int j) {
    return problem.roots[i] * problem.roots[j];
  }

  private double[] gradientAt(double[] duals) {
    for (int k = 0; k < duals.length; k++) {
      shifted[problem.rows[k]][problem.columns[k]] = base[k] + duals[k] / multiplicity[k];
      shifted[problem.columns[k]][problem.rows[k]] = shifted[problem.rows[k]][problem.columns[k]];
    }
    PositivePart part =
        new PositivePart(
            shifted, Kernels.of(resources), resources::inParallel, resources::checkLimits);
    positive = part;
    return ofGiven((k, i, j) -> multiplicity[k] * (part.entry(i, j) - wanted[k]));
  }

  void advance() {
    search.advance();
  }

  /** How far the positive part misses the given entries, without the weights. */
  double residual() {
    return Vectors.norm(ofGiven((k, i, j) -> search.gradient()[k] / weight(i, j)));
  }

  /** The positive part with the weights taken out and the floor added; its diagonal is about 1. */
  double[][] matrix() {
    double[][] rows = Objects.requireNonNull(positive).toRows();
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        rows[i][j] = rows[i][j] / weight(i, j) + (i == j ? floor : 0);
      }
    }
    return rows;
  }

  /**
   * A rigorous lower bound on the distance, from the half-space {@code <N, X> >= level} that holds
   * for all valid X. Here {@code N = S + Y}: S is proved semidefinite, and Y lives on the given
   * entries. The antisymmetric part of the target is at right angles to all of them, and adds to
   * the square.
   */
  double distanceBelow(double[][] matrix) {
    int order = problem.order;
    double[][] normal = new double[order][order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < order; j++) {
        normal[i][j] =
            weight(i, j) * (weight(i, j) * (matrix[i][j] - (i == j ? floor : 0)) - shifted[i][j]);
      }
    }
    double size =
        IntStream.range(0, order)
            .mapToDouble(i -> Math.abs(normal[i][i]) / (weight(i, i) * weight(i, i)))
            .max()
            .orElseThrow();
    for (double lift = 16 * (order + 4.0) * order * Vectors.EPSILON; lift < 1e-4; lift *= 100) {
      for (int i = 0; i < order; i++) {
        normal[i][i] += lift * size * weight(i, i) * weight(i, i);
      }
      if (Semidefinite.isDefinite(normal, resources)) {
        return boundFrom(normal);
      }
    }
    return 0;
  }

  private double boundFrom(double[][] normal) {
    double level = 0;
    double terms = 0;
    for (int k = 0; k < wanted.length; k++) {
      int i = problem.rows[k];
      int j = problem.columns[k];
      double semidefinite = normal[i][j];
      normal[i][j] += weight(i, j) * search.point()[k] / multiplicity[k];
      normal[j][i] = normal[i][j];
      level +=
          (i == j ? 1 : 2) * (normal[i][j] - semidefinite) * problem.values[k].doubleValue()
              + (i == j ? floor * semidefinite : 0);
      terms +=
          2
              * (Math.abs(normal[i][j]) + Math.abs(semidefinite))
              * (1 + (double) wanted.length / problem.order);
    }
    double squares = 0;
    double skew = 0;
    for (int i = 0; i < problem.order; i++) {
      double[] sums = new double[3];
      for (int j = 0; j < problem.order; j++) {
        sums[0] += normal[i][j] * problem.target[i][j];
        sums[1] += Math.pow(normal[i][j] / weight(i, j), 2);
        double apart =
            Math.abs(problem.target[i][j] - problem.target[j][i]) / 2
                - Vectors.EPSILON
                    * (Math.abs(problem.target[i][j]) + Math.abs(problem.target[j][i]));
        sums[2] += apart > 0 ? Math.pow(weight(i, j) * apart, 2) : 0;
        terms += Math.abs(normal[i][j] * problem.target[i][j]);
      }
      level -= sums[0];
      squares += sums[1];
      skew += sums[2];
    }
    double symmetric = Math.max(0, level - problem.relativeError() * terms) / Math.sqrt(squares);
    return Double.isNaN(symmetric)
        ? 0
        : Math.sqrt(symmetric * symmetric + skew) * (1 - 2 * problem.relativeError());
  }
}
