package dev.convene.algorithm.frankwolfe;

import dev.convene.algorithm.Spread;
import dev.convene.linalg.Vectors;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The square of the {@link Spread}: for two sets, {@code |x - y|^2}. */
public record SquaredSpread(int sets, int dimension) implements Objective {
  @Override
  public double value(double[] x) {
    double spread = Spread.of(Vectors.split(x, sets));
    return spread * spread;
  }

  @Override
  public double[] gradient(double[] x, int from, int to) {
    double[] mean = new double[dimension];
    for (int start = dimension; start < x.length; start += dimension) {
      for (int j = 0; j < dimension; j++) {
        mean[j] += (x[start + j] - x[j]) / sets;
      }
    }
    double[] gradient = new double[to - from];
    for (int start = from; start < to; start += dimension) {
      for (int j = 0; j < dimension; j++) {
        gradient[start - from + j] = 4 * (x[start + j] - x[j] - mean[j]);
      }
    }
    return gradient;
  }

  @Override
  public double smoothness(int from, int to) {
    return to - from == dimension ? 4.0 * (sets - 1) / sets : 4;
  }

  @Override
  public Optional<UnaryOperator<double[]>> root() {
    return Optional.of(
        x ->
            sets == 2
                ? Vectors.scaled(gradient(x, 0, dimension), 0.5)
                : Vectors.scaled(gradient(x, 0, x.length), Math.sqrt(2) / 4));
  }
}
