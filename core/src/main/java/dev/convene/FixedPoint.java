package dev.convene;

import dev.convene.linalg.Vectors;
import dev.convene.sets.Require;
import dev.convene.solve.Activity;
import dev.convene.solve.Plan;
import dev.convene.solve.Reading;
import dev.convene.solve.Stage;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The outcome of the Krasnoselskii-Mann iteration, which finds a fixed point of a nonexpansive map.
 */
public final class FixedPoint {
  private final double[] point;
  private final double residual;
  private final Statistics statistics;

  private FixedPoint(double[] point, double residual, Statistics statistics) {
    this.point = point;
    this.residual = residual;
    this.statistics = statistics;
  }

  /**
   * Repeats {@code x = (1 - weight) x + weight map(x)} until {@code |map(x) - x|} is within the
   * tolerance, relative to {@code |x|} or to its first value. That converges if the map has a fixed
   * point.
   *
   * @param map a map that brings no two points further apart
   * @param start the first point
   * @param weight the share of each step to take, strictly between 0 and 1
   * @param options the tolerance, the limits and the listener
   * @return the last point, with its residual
   */
  public static FixedPoint find(
      UnaryOperator<double[]> map, double[] start, double weight, Options options) {
    Require.that(
        weight > 0 && weight < 1, "the weight must lie strictly between 0 and 1, but is " + weight);
    Require.that(Double.isFinite(Vectors.largestMagnitude(start)), "the start must be finite");
    Setting.allowOnly(options, "a fixed point");
    Run run = new Run(List.of(), options);
    Averaging averaging = new Averaging(map, start.clone(), weight, options.tolerance());
    boolean ended =
        run.completes(
            new Plan(
                List.of(Stage.of("krasnoselskii-mann", () -> averaging)), () -> false, () -> {}));
    return new FixedPoint(
        averaging.point,
        Vectors.norm(averaging.displacement),
        run.statistics(run.driver.methods(), ended ? null : run.limit()));
  }

  /**
   * Repeats {@code x = (1 - weight) x + weight map(x)} until {@code |map(x) - x|} is within the
   * tolerance, relative to {@code |x|} or to its first value. That converges if the map has a fixed
   * point.
   *
   * @param map a map that brings no two points further apart
   * @param start the first point
   * @param weight the share of each step to take, strictly between 0 and 1
   * @return the last point, with its residual
   */
  public static FixedPoint find(UnaryOperator<double[]> map, double[] start, double weight) {
    return find(map, start, weight, Options.defaults());
  }

  private static final class Averaging implements Activity {
    final double[] point;
    double[] displacement;
    private final UnaryOperator<double[]> map;
    private final double weight;
    private final double tolerance;
    private final double first;

    Averaging(UnaryOperator<double[]> map, double[] point, double weight, double tolerance) {
      this.map = map;
      this.point = point;
      this.weight = weight;
      this.tolerance = tolerance;
      this.displacement = displacement(map, point);
      this.first = Vectors.norm(displacement);
    }

    @Override
    public boolean isOver(long steps) {
      return Vectors.norm(displacement) <= tolerance * Math.max(first, Vectors.norm(point));
    }

    @Override
    public Reading step() {
      Vectors.addScaled(point, weight, displacement);
      displacement = displacement(map, point);
      return new Reading(0, Vectors.norm(displacement), Vectors.norm(displacement));
    }
  }

  private static double[] displacement(UnaryOperator<double[]> map, double[] point) {
    double[] image = map.apply(point.clone());
    Require.that(
        image.length == point.length && Double.isFinite(Vectors.largestMagnitude(image)),
        "the map must return " + point.length + " finite numbers");
    return Vectors.minus(image, point);
  }

  /** {@return the last iterate} */
  public double[] point() {
    return point.clone();
  }

  /** {@return how far the map moves the point} */
  public double residual() {
    return residual;
  }

  /** {@return the number of steps that were taken} */
  public long iterations() {
    return statistics.iterations();
  }

  /** {@return what ended the run before the residual was small, if anything did} */
  public Optional<Limit> limit() {
    return Optional.ofNullable(statistics.limit());
  }
}
