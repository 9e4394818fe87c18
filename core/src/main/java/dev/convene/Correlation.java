package dev.convene;

import dev.convene.exact.Rational;
import dev.convene.linalg.Vectors;
import dev.convene.set.ConvexSet;
import dev.convene.sets.Require;
import dev.convene.solve.StoppingCriterion;
import dev.convene.solve.correlation.CorrelationProblem;
import dev.convene.solve.correlation.NearestCorrelation;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * The nearest correlation matrix: symmetric, positive semidefinite, with ones on the diagonal.
 * Immutable; each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Result result = Correlation.of(matrix).withLeastEigenvalue(1e-6).solve(Options.defaults());
 * double[] nearest = ((Result.Intersect) result).point(); // row after row
 * }</pre>
 */
public final class Correlation {
  private final double[][] matrix;
  private final SortedMap<Integer, Rational> fixed;
  private final double[] weights;
  private final Rational leastEigenvalue;

  private Correlation(
      double[][] matrix,
      SortedMap<Integer, Rational> fixed,
      double[] weights,
      Rational leastEigenvalue) {
    this.matrix = matrix;
    this.fixed = fixed;
    this.weights = weights;
    this.leastEigenvalue = leastEigenvalue;
  }

  /** For a square matrix, which need not be symmetric. */
  public static Correlation of(double[][] matrix) {
    Require.order(matrix.length);
    for (double[] row : matrix) {
      Require.size(row.length, matrix.length, "each row of the matrix");
      Require.that(
          Vectors.largestMagnitude(row) <= 1e50,
          "the matrix must hold numbers between -1e50 and 1e50");
    }
    return new Correlation(
        Stream.of(matrix).map(double[]::clone).toArray(double[][]::new),
        new TreeMap<>(),
        Vectors.filled(matrix.length, 1),
        Rational.ZERO);
  }

  /** Keeps the entries off the diagonal where the mask is true, and their mirror images. */
  public Correlation withFixed(boolean[][] mask) {
    return withFixed(mask, (row, column) -> Rational.exactly(matrix[row][column]));
  }

  /** The same, with the exact value of each such entry by its row and column. */
  public Correlation withFixed(boolean[][] mask, BiFunction<Integer, Integer, Rational> values) {
    int order = matrix.length;
    Require.size(mask.length, order, "the mask");
    SortedMap<Integer, Rational> entries = new TreeMap<>();
    for (int i = 0; i < order; i++) {
      Require.size(mask[i].length, order, "each row of the mask");
      for (int j = 0; j < order; j++) {
        if (mask[i][j] && i != j) {
          Rational value = values.apply(i, j);
          Rational mirrored = entries.put(Math.max(i, j) * order + Math.min(i, j), value);
          Require.that(
              mirrored == null || mirrored.equals(value),
              "the fixed entry in row "
                  + (i + 1)
                  + " and column "
                  + (j + 1)
                  + " differs from its mirror image");
        }
      }
    }
    return new Correlation(matrix, entries, weights, leastEigenvalue);
  }

  /**
   * One positive weight for each variable: the change of an entry counts in the squared distance
   * with the weights of its row and its column. The largest weight counts as 1.
   */
  public Correlation withWeights(double... weights) {
    Require.size(weights.length, matrix.length, "the weights");
    double largest = Vectors.largestMagnitude(weights);
    Require.that(
        DoubleStream.of(weights).allMatch(weight -> weight > 0 && weight / largest >= 1e-6),
        "the weights must be positive, and within a factor of a million of each other");
    return new Correlation(matrix, fixed, weights.clone(), leastEigenvalue);
  }

  /** Any positive value makes the answer pass a Cholesky factorisation. The default is 0. */
  public Correlation withLeastEigenvalue(double least) {
    Require.that(
        least >= 0 && least < 1,
        "the least eigenvalue must be at least 0 and below 1, but is " + least);
    return new Correlation(matrix, fixed, weights, Rational.exactly(least));
  }

  /** The sets that a result's certificate is about. */
  public List<ConvexSet> sets() {
    return problem().sets();
  }

  private CorrelationProblem problem() {
    return new CorrelationProblem(matrix, fixed, weights, leastEigenvalue);
  }

  /**
   * As {@link Convene#nearest}. The verdict is disjoint if no correlation matrix has the fixed
   * entries.
   */
  public Result solve(Options options) {
    Require.that(
        options.values().method == Method.AUTO,
        "the nearest correlation matrix has a method of its own, so leave the method at auto");
    CorrelationProblem problem = problem();
    Run run = Run.on(problem.sets(), options, Bounds::new);
    Methods.stage(options, run.problem);
    NearestCorrelation nearest =
        new NearestCorrelation(
            problem, run.problem, run.goal(StoppingCriterion.Kind.DISTANCE), run.loop);
    double[] target = Vectors.concatenate(matrix);
    AtomicBoolean roomy = new AtomicBoolean();
    run.completes(() -> roomy.set(nearest.findInterior()));
    if (!roomy.get()) {
      Optional<Result> refusal = Questions.unlessTheyMeet(run, Questions.feasibility(run), target);
      if (refusal.isPresent()) {
        return refusal.get();
      }
    }
    if (!run.completes(nearest::run)) {
      run.completes(nearest::finish);
    }
    return Questions.nearestResult(run, nearest, target, "dual-quasi-newton");
  }
}
