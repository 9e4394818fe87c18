package dev.convene.lp;

import dev.convene.exact.Interval;
import dev.convene.exact.RationalVector;
import dev.convene.exact.systems.Grid;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The relaxation method of Agmon, Motzkin and Schoenberg: it reflects, nearly, in each violated
 * inequality. On a set with an interior that ends after finitely many sweeps, each as cheap as one
 * product, where the simplex method's factors may fill in.
 */
public final class AgmonMotzkin {
  private static final double STEP = 1.9;

  /** How far inside, in the scaled model, a step aims. It leaves room to round the point. */
  private static final double MARGIN = 1e-7;

  /** It gives up unless the violation halves within this many sweeps. */
  private static final int PATIENCE = 1000;

  private AgmonMotzkin() {}

  /**
   * A point that seems to meet the constraints; empty if there are equations, or none comes soon.
   */
  public static Optional<RationalVector> interiorPoint(
      Constraints constraints, Resources resources) {
    if (constraints.ranges().stream().anyMatch(Interval::isPoint) || constraints.hasCrossedEnds()) {
      return Optional.empty();
    }
    ScaledModel model = new ScaledModel(constraints);
    // The slack variables stay zero, so that a row's product is its level.
    double[] point = new double[constraints.variables()];
    double[] squares =
        IntStream.range(0, model.rows.rows())
            .mapToDouble(
                row ->
                    Math.max(1e-9, Vectors.dot(model.rows.values(row), model.rows.values(row)) - 1))
            .toArray();
    double goal = Double.POSITIVE_INFINITY;
    for (int left = PATIENCE; left > 0; left--) {
      resources.checkLimits();
      double violation = sweep(model, squares, point);
      if (violation == 0) {
        return Optional.of(Grid.round(model.toPoint(point)));
      }
      if (violation < goal) {
        goal = violation / 2;
        left = PATIENCE;
      }
    }
    return Optional.empty();
  }

  /** Returns the sum of the violations that it met. */
  private static double sweep(ScaledModel model, double[] squares, double[] point) {
    int dimension = point.length - squares.length;
    double violation = 0;
    for (int v = 0; v < point.length; v++) {
      double level = v < dimension ? point[v] : model.rows.dot(v - dimension, point);
      double needed = Vectors.clamp(level, model.lower[v], model.upper[v], MARGIN / 2) - level;
      if (needed != 0) {
        violation += Math.abs(needed);
        double step =
            Vectors.clamp(level + STEP * needed, model.lower[v], model.upper[v], MARGIN) - level;
        if (v < dimension) {
          point[v] += step;
        } else {
          model.rows.addRow(v - dimension, step / squares[v - dimension], point);
          point[v] = 0;
        }
      }
    }
    return violation;
  }
}
