package dev.convene.linalg;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/**
 * Finds an eigenvector for the least eigenvalue of a symmetric map, by Lanczos, "An iteration
 * method for the solution of the eigenvalue problem of linear differential and integral operators".
 * Each call starts from the last answer. The answer is approximate, and no certificate rests on it.
 * For a small matrix, or many eigenvectors, use {@link Eigen}.
 */
public final class Lanczos {
  private static final int STEPS = 40;
  private static final int RESTARTS = 12;
  private static final double TOLERANCE = 1e-10;

  private final SplittableRandom random;
  private double[] last;

  public Lanczos(int order, long seed) {
    this.random = new SplittableRandom(seed);
    this.last = new double[order];
  }

  /** The best unit vector that is orthogonal to the given orthonormal ones. */
  public double[] lowest(UnaryOperator<double[]> map, List<double[]> excluded) {
    // Without noise, a start that is another eigenvector would never be left.
    double[] noise = Vectors.unit(random.doubles(last.length, -1, 1).toArray());
    last = Vectors.plusScaled(last, 1e-3, noise);
    boolean converged = false;
    for (int restart = 0; restart < RESTARTS && !converged; restart++) {
      converged = improve(map, excluded);
    }
    return last;
  }

  private boolean improve(UnaryOperator<double[]> map, List<double[]> excluded) {
    List<double[]> basis = new ArrayList<>(excluded);
    int most = Math.min(STEPS, last.length - excluded.size());
    double[] diagonal = new double[most];
    double[] beside = new double[most];
    double[] next = orthogonal(last.clone(), basis);
    double scale = 0;
    int steps = 0;
    do {
      double[] vector = Vectors.unit(next);
      basis.add(vector);
      next = map.apply(vector);
      scale = Math.max(scale, Vectors.norm(next));
      diagonal[steps] = Vectors.dot(vector, next);
      beside[steps] = Vectors.norm(orthogonal(next, basis));
      steps++;
    } while (steps < most && beside[steps - 1] > 1e-14 * scale);
    double[] tridiagonal = new double[steps * steps];
    for (int i = 0; i < steps; i++) {
      tridiagonal[i * (steps + 1)] = diagonal[i];
      if (i > 0) {
        // Only one side of the diagonal is filled, and Eigen takes the symmetric part, which
        // halves it.
        tridiagonal[i * (steps + 1) - 1] = 2 * beside[i - 1];
      }
    }
    double[] weights = new Eigen(tridiagonal, steps).vector(0);
    last = new double[last.length];
    for (int i = 0; i < steps; i++) {
      Vectors.addScaled(last, weights[i], basis.get(excluded.size() + i));
    }
    return Math.abs(weights[steps - 1]) * beside[steps - 1] <= TOLERANCE * scale;
  }

  private static double[] orthogonal(double[] owned, List<double[]> basis) {
    for (int round = 0; round < 2; round++) {
      for (double[] vector : basis) {
        Vectors.addScaled(owned, -Vectors.dot(vector, owned), vector);
      }
    }
    return owned;
  }
}
