package dev.convene;

import dev.convene.linalg.Vectors;
import dev.convene.sets.Require;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The outcome of the Krasnoselskii-Mann iteration, which finds a fixed point of a nonexpansive map.
 */
public final class FixedPoint {
  private final double[] point;
  private final double residual;
  private final Statistics effort;

  private FixedPoint(double[] point, double residual, Statistics effort) {
    this.point = point;
    this.residual = residual;
    this.effort = effort;
  }

  /**
   * Repeats {@code x = (1 - weight) x + weight map(x)} until {@code |map(x) - x|} is within the
   * tolerance, relative to {@code |x|} or to its first value. That converges for any weight
   * strictly between 0 and 1, if the map brings no two points further apart and has a fixed point.
   * Of the options, only the tolerance, the limits and the listener apply.
   */
  public static FixedPoint find(
      UnaryOperator<double[]> map, double[] start, double weight, Options options) {
    Require.that(
        weight > 0 && weight < 1, "the weight must lie strictly between 0 and 1, but is " + weight);
    Require.that(Double.isFinite(Vectors.largestMagnitude(start)), "the start must be finite");
    Run run = new Run(List.of(), options, Bounds::new);
    double[] point = start.clone();
    double[] step = displacement(map, point);
    double first = Vectors.norm(step);
    boolean ended =
        run.completes(
            () -> {
              while (Vectors.norm(step)
                  > options.values().tolerance * Math.max(first, Vectors.norm(point))) {
                run.loop.begin();
                Vectors.addScaled(point, weight, step);
                System.arraycopy(displacement(map, point), 0, step, 0, step.length);
                run.loop.end(0, Vectors.norm(step), Vectors.norm(step));
              }
            });
    return new FixedPoint(point, Vectors.norm(step), run.effort("krasnoselskii-mann", ended));
  }

  private static double[] displacement(UnaryOperator<double[]> map, double[] point) {
    double[] image = map.apply(point.clone());
    Require.that(
        image.length == point.length && Double.isFinite(Vectors.largestMagnitude(image)),
        "the map must return " + point.length + " finite numbers");
    return Vectors.minus(image, point);
  }

  public double[] point() {
    return point.clone();
  }

  /** How far the map moves the point. */
  public double residual() {
    return residual;
  }

  public long iterations() {
    return effort.iterations();
  }

  /** What ended the run before the residual was small, if anything did. */
  public Optional<Limit> limit() {
    return Optional.ofNullable(effort.limit());
  }
}
