package dev.convene.solve.correlation;

import dev.convene.algorithm.Loop;
import dev.convene.algorithm.Problem;
import dev.convene.exact.algebra.Semidefinite;
import dev.convene.linalg.Vectors;
import dev.convene.solve.NearestSoFar;
import dev.convene.solve.StoppingCriterion;
import dev.convene.solve.VerifiedBounds;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Solves the dual, and turns its answer into an exact correlation matrix with bounds on the
 * distance.
 */
public final class NearestCorrelation implements NearestSoFar {
  private static final int IDLE_STEPS = 60;

  private final CorrelationProblem correlation;
  private final Problem problem;
  private final StoppingCriterion goal;
  private final Loop loop;
  private final double floor;
  private final VerifiedBounds findings;

  /**
   * A valid matrix whose eigenvalues stay {@link #room} above the floor; null while none is known.
   */
  private double @Nullable [][] interior;

  private double room;
  private @Nullable CorrelationDual dual;
  private double[][] best;
  private double lower;
  private double upper = Double.POSITIVE_INFINITY;
  private boolean converged;

  public NearestCorrelation(
      CorrelationProblem correlation, Problem problem, StoppingCriterion goal, Loop loop) {
    this.correlation = correlation;
    this.problem = problem;
    this.goal = goal;
    this.loop = loop;
    this.floor = correlation.leastEigenvalue.doubleValue();
    this.findings = new VerifiedBounds(problem);
    this.best = correlation.target;
  }

  /**
   * Returns whether it found a valid matrix with room to spare, which proves that there are any.
   */
  public boolean findInterior() {
    int order = correlation.order;
    double[][] sparse = correlation.impose(new double[order][order]);
    if (!hasFixedEntries() && floor < 1) {
      interior = sparse;
      room = 1 - floor;
    }
    for (double wanted = 0.05 * (1 - floor); interior == null && wanted > 1e-8; wanted /= 50) {
      room = wanted / 2;
      double[][] lowered = correlation.impose(new double[order][order]);
      IntStream.range(0, order).forEach(i -> lowered[i][i] -= floor + room);
      if (Semidefinite.isDefinite(lowered, problem.resources())) {
        interior = sparse;
      } else {
        CorrelationDual deeper =
            new CorrelationDual(correlation, floor + wanted, problem.resources());
        interior =
            iterate(deeper, Loop.quiet(problem.resources()), room, 300)
                ? correlation.impose(deeper.matrix())
                : null;
      }
    }
    return interior != null;
  }

  private boolean hasFixedEntries() {
    return correlation.values.length > correlation.order;
  }

  private static boolean iterate(CorrelationDual search, Loop on, double residual, long most) {
    double least = Double.POSITIVE_INFINITY;
    for (long taken = 0, lastGain = 0;
        search.residual() > residual
            && search.residual() < 1e100
            && taken < most
            && taken < 2 * lastGain + IDLE_STEPS;
        taken++) {
      on.begin();
      search.advance();
      lastGain = search.residual() < least ? taken : lastGain;
      least = Math.min(least, search.residual());
      on.end(0, Double.POSITIVE_INFINITY, search.residual());
    }
    return search.residual() <= residual;
  }

  /** A limit ends it with an exception. */
  public void run() {
    if (keepsTheTarget()) {
      converged = true;
      return;
    }
    CorrelationDual search = new CorrelationDual(correlation, floor, problem.resources());
    dual = search;
    double tolerance = Math.max(goal.tolerance(), 1e-15);
    // Rescaling the diagonal errs only to second order; overwriting fixed entries does to first.
    double residual =
        Math.min(search.residual(), 1)
            * (hasFixedEntries() ? 0.1 * tolerance : Math.sqrt(tolerance));
    for (int round = 0; round < 3 && !converged; round++, residual /= 30) {
      boolean reached =
          iterate(search, loop, Math.max(residual, 1e-14 * correlation.order), Long.MAX_VALUE);
      double width = upper - lower;
      finish();
      converged =
          upper - lower <= tolerance * upper + roundingRoom() * correlation.order
              || ((!reached || round == 2 || upper - lower >= width / 2)
                  && search.residual() < 1e-6);
    }
  }

  /** A matrix that is valid already comes back as it is. */
  private boolean keepsTheTarget() {
    double[][] target = correlation.target;
    boolean plausible =
        IntStream.range(0, target.length)
            .allMatch(
                i ->
                    target[i][i] == 1
                        && IntStream.range(0, i)
                            .allMatch(
                                j -> target[i][j] == target[j][i] && Math.abs(target[i][j]) <= 1));
    double[][] lifted =
        plausible
            ? correlation.impose(Stream.of(target).map(double[]::clone).toArray(double[][]::new))
            : new double[0][];
    IntStream.range(0, lifted.length).forEach(i -> lifted[i][i] += 1e-6);
    return plausible
        && IntStream.range(0, correlation.values.length)
            .allMatch(
                k ->
                    target[correlation.rows[k]][correlation.columns[k]]
                        == correlation.values[k].doubleValue())
        && Semidefinite.isDefinite(lifted, problem.resources())
        && offer(target);
  }

  /** What the verifier needs between the least eigenvalue and the floor. */
  private double roundingRoom() {
    return 10 * (correlation.order + 4.0) * (correlation.order + 1) * Vectors.EPSILON;
  }

  /** Makes the best of the dual's current point; also after a limit. */
  public void finish() {
    if (dual == null) {
      return;
    }
    double[][] matrix = dual.matrix();
    lower = Math.max(lower, dual.distanceBelow(matrix));
    if (!hasFixedEntries()) {
      rescale(matrix);
    }
    correlation.impose(matrix);
    best = upper == Double.POSITIVE_INFINITY ? matrix : best;
    if (interior == null || !goal.exactArithmetic()) {
      return;
    }
    for (double pull = (roundingRoom() + (hasFixedEntries() ? dual.residual() : 0)) / room;
        pull < 100;
        pull *= 100) {
      double[][] pulled = new double[matrix.length][];
      for (int i = 0; i < matrix.length; i++) {
        pulled[i] =
            Vectors.plusScaled(matrix[i], Math.min(1, pull), Vectors.minus(interior[i], matrix[i]));
      }
      if (offer(pulled)) {
        return;
      }
    }
  }

  /** Scales the part above the floor to the right diagonal, which keeps it semidefinite. */
  private void rescale(double[][] matrix) {
    double[] factors =
        IntStream.range(0, matrix.length)
            .mapToDouble(
                i ->
                    matrix[i][i] - floor > 1e-100
                        ? Math.sqrt((1 - floor) / (matrix[i][i] - floor))
                        : 0)
            .toArray();
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        matrix[i][j] *= factors[i] * factors[j];
      }
    }
  }

  private boolean offer(double[][] matrix) {
    double distance = correlation.distanceAbove(matrix);
    if (distance >= upper) {
      return true;
    }
    boolean valid = findings.offerCommonPoint(correlation.exact(matrix));
    if (valid) {
      best = matrix;
      upper = distance;
    }
    return valid;
  }

  @Override
  public VerifiedBounds findings() {
    return findings;
  }

  @Override
  public double[] point() {
    return Vectors.concatenate(best);
  }

  @Override
  public double lower() {
    return Math.min(lower, upper);
  }

  @Override
  public double upper() {
    return upper;
  }

  @Override
  public boolean hasConverged() {
    return converged;
  }
}
