package dev.convene.algorithm.correlation;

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
 * least-squares problems"). It has one variable for each prescribed entry, which is added to that
 * entry of the target. At the dual optimum, the positive semidefinite part of that sum is the
 * answer. The gradient is how far that part misses the prescribed entries.
 *
 * <p>Each evaluation costs one eigendecomposition, as a step of Dykstra's method does, but a
 * quasi-Newton method on this dual needs fewer of them.
 */
public final class CorrelationDual {
  private final CorrelationProblem problem;
  private final Resources resources;
  private final double leastEigenvalue;

  /**
   * The target's symmetric part, less the least eigenvalue on its diagonal, scaled by the weights.
   */
  private final double[][] shifted;

  private final double[] base;
  private final double[] wanted;

  /**
   * The square root of how often each given entry occurs in the matrix, once or twice. Scaling by
   * it makes the dual variables orthonormal.
   */
  private final double[] multiplicity;

  private final Lbfgs search;
  private @Nullable PositivePart positive;

  public CorrelationDual(CorrelationProblem problem, double leastEigenvalue, Resources resources) {
    this.problem = problem;
    this.resources = resources;
    this.leastEigenvalue = leastEigenvalue;
    this.shifted = new double[problem.order][problem.order];
    for (int i = 0; i < problem.order; i++) {
      for (int j = 0; j < problem.order; j++) {
        shifted[i][j] =
            weight(i, j)
                * ((problem.target[i][j] + problem.target[j][i]) / 2
                    - (i == j ? leastEigenvalue : 0));
      }
    }
    this.base = ofGiven((k, i, j) -> shifted[i][j]);
    this.wanted =
        ofGiven(
            (k, i, j) ->
                weight(i, j) * (problem.values[k].doubleValue() - (i == j ? leastEigenvalue : 0)));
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

  public void advance() {
    search.advance();
  }

  /** How far the positive part misses the given entries, without the weights. */
  public double residual() {
    return Vectors.norm(ofGiven((k, i, j) -> search.gradient()[k] / weight(i, j)));
  }

  /**
   * The current answer: the positive part with the weights taken out and the least eigenvalue added
   * back. Its diagonal is about 1.
   */
  public double[][] matrix() {
    double[][] rows = Objects.requireNonNull(positive).toRows();
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        rows[i][j] = rows[i][j] / weight(i, j) + (i == j ? leastEigenvalue : 0);
      }
    }
    return rows;
  }

  /**
   * The normal of the cone at the {@link #matrix}: what the projection added. It is semidefinite up
   * to rounding.
   */
  public double[][] coneNormal() {
    double[][] added = Objects.requireNonNull(positive).toRows();
    double size = 0;
    double noise = 0;
    for (int i = 0; i < added.length; i++) {
      Vectors.addScaled(added[i], -1, shifted[i]);
      size = Math.max(size, added[i][i]);
      noise =
          Math.max(noise, 8 * Vectors.EPSILON * Math.sqrt(added.length) * Vectors.norm(shifted[i]));
    }
    // Where little was added, the subtraction leaves mostly rounding. Cutting off small eigenvalues
    // removes that.
    if (noise > 1e-12 * size * Math.max(1, added.length / 10.0)) {
      for (int i = 0; i < added.length; i++) {
        added[i][i] -= noise;
      }
      added =
          new PositivePart(
                  added, Kernels.of(resources), resources::inParallel, resources::checkLimits)
              .toRows();
    }
    for (int i = 0; i < added.length; i++) {
      for (int j = 0; j < added.length; j++) {
        added[i][j] *= weight(i, j);
      }
    }
    return added;
  }

  /**
   * The normal of the given entries: one number for each, which also stands at its mirror image.
   */
  public double[] entryNormal() {
    return ofGiven((k, i, j) -> weight(i, j) * search.point()[k] / multiplicity[k]);
  }

  /** The factor of a diagonal entry in the normals, which is small where its weight is. */
  public double diagonalScale(int i) {
    return weight(i, i) * weight(i, i);
  }
}
