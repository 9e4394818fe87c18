package dev.convene.cli.report;

import dev.convene.Result;
import dev.convene.linalg.Vectors;
import dev.convene.set.ConvexSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The sets' shadows on a plane, with the separating line or the common point. */
public final class SetsPicture {
  private static final int CORNERS = 120;
  private static final int MOST_SETS = 6;

  private final Result result;
  private final double[][] points;
  private final List<SetSampler> shadows;
  private final double reach;
  private final List<List<double[]>> samples;
  private final double[] across;
  private final double[] up;

  private SetsPicture(List<ConvexSet> sets, Result result) {
    this.result = result;
    this.points = result.points();
    double[] center = Vectors.mean(points);
    this.shadows = sets.stream().limit(MOST_SETS).map(set -> new SetSampler(set, center)).toList();
    double gap = Vectors.distance(points[0], center);
    this.reach = gap > 1e-6 * Vectors.norm(center) ? 6 * gap : Math.max(1, Vectors.norm(center));
    this.samples = shadows.stream().map(shadow -> shadow.samples(reach)).toList();
    int dimension = center.length;
    this.across = dimension <= 2 ? Vectors.axis(dimension, 0) : firstAxis(dimension);
    this.up =
        dimension == 1 ? new double[1] : dimension == 2 ? Vectors.axis(2, 1) : spreadAcross(across);
  }

  /**
   * Nothing if the result has no points, as when a set is empty, or if each corner would take a
   * pass over a cluster.
   */
  public static List<Figure> draw(List<ConvexSet> sets, Result result, List<String> columnNames) {
    return result.points().length < sets.size()
            || sets.stream().anyMatch(set -> set.definition().isRemote())
        ? List.of()
        : List.of(new SetsPicture(sets, result).figure(sets, columnNames));
  }

  private double[] firstAxis(int dimension) {
    double[] direction = new double[dimension];
    if (result instanceof Result.Disjoint apart) {
      direction = apart.certificate().normals().get(0).toDoubles();
    } else if (samples.size() > 1 && samples.stream().noneMatch(List::isEmpty)) {
      direction = Vectors.minus(mean(samples.get(1)), mean(samples.get(0)));
    }
    return Vectors.norm(direction) > 0 ? Vectors.unit(direction) : spreadAcross(direction);
  }

  private static double[] mean(List<double[]> points) {
    return Vectors.mean(points.toArray(double[][]::new));
  }

  /** The samples' main direction at right angles to a given one, by power iteration. */
  private double[] spreadAcross(double[] axis) {
    List<double[]> all =
        Stream.concat(Stream.of(points), samples.stream().flatMap(List::stream)).toList();
    double[] middle = mean(all);
    double[][] offsets =
        all.stream()
            .map(point -> orthogonal(Vectors.minus(point, middle), axis))
            .toArray(double[][]::new);
    double[] direction =
        Vectors.unit(orthogonal(new Random(0).doubles(axis.length).toArray(), axis));
    for (int round = 0; round < 30; round++) {
      double[] products = Vectors.products(offsets, direction);
      if (Vectors.norm(products) > 0) {
        direction =
            Vectors.unit(orthogonal(Vectors.combination(Vectors.unit(products), offsets), axis));
      }
    }
    return direction;
  }

  private static double[] orthogonal(double[] vector, double[] axis) {
    return Vectors.plusScaled(vector, -Vectors.dot(vector, axis), axis);
  }

  private double[] flat(double[] point) {
    return new double[] {Vectors.dot(point, across), Vectors.dot(point, up)};
  }

  private List<double[]> outline(SetSampler shadow, double stretch, double far) {
    List<double[]> directions =
        IntStream.range(0, CORNERS)
            .mapToDouble(k -> 2 * Math.PI * (k + 0.5) / CORNERS)
            .mapToObj(
                angle ->
                    Vectors.unit(
                        Vectors.plusScaled(
                            Vectors.scaled(across, Math.cos(angle)),
                            stretch * Math.sin(angle),
                            up)))
            .toList();
    return shadow.extremes(directions, far).stream().map(this::flat).toList();
  }

  private static Chart.Range range(List<double[]> points, int axis) {
    return Chart.Range.around(points.stream().mapToDouble(at -> at[axis]));
  }

  private Figure figure(List<ConvexSet> sets, List<String> columnNames) {
    List<double[]> shown =
        new ArrayList<>(
            Stream.of(
                    Stream.of(points),
                    result.target().stream(),
                    samples.stream().flatMap(List::stream))
                .flatMap(part -> part)
                .map(this::flat)
                .toList());
    double width = range(shown, 0).length();
    double height = range(shown, 1).length();
    List<List<double[]>> outlines =
        shadows.stream()
            .map(shadow -> outline(shadow, width / height, 20 * (width + height)))
            .toList();
    IntStream.range(0, shadows.size())
        .filter(set -> shadows.get(set).isBounded())
        .forEach(set -> shown.addAll(outlines.get(set)));
    Chart chart = new Chart(range(shown, 0), range(shown, 1), 380);
    for (int set = 0; set < shadows.size(); set++) {
      String colour = Chart.COLOURS.get(set);
      chart.legend(sets.get(set).name(), colour);
      chart.path(
          "polygon",
          outlines.get(set),
          "fill-opacity='.12' stroke='" + colour + "' fill='" + colour + "'");
      shadows
          .get(set)
          .rows()
          .forEach(row -> chart.dot(flat(row), 2.5, "fill-opacity='.7' fill='" + colour + "'"));
      shadows
          .get(set)
          .rows(result.support(set).keySet())
          .forEach(row -> chart.dot(flat(row), 6, "fill='none' stroke='" + colour + "'"));
    }
    String caption =
        mark(chart, range(shown, 0), range(shown, 1))
            + " Rings mark the rows that decide the answer."
            + (across.length > 2
                ? " The sets are projected on a plane, where shadows can overlap even if the sets"
                    + " do not."
                : "");
    if (across.length > 2) {
      return new Figure(
          caption,
          chart.svg(
              result instanceof Result.Disjoint
                  ? "along the separating direction"
                  : "from one set towards the other",
              "along the main spread"));
    }
    List<String> names = columnNames.isEmpty() ? List.of("x1", "x2") : columnNames;
    return new Figure(caption, chart.svg(names.get(0), across.length == 2 ? names.get(1) : ""));
  }

  /** Draws the answer, and says what is drawn. */
  private String mark(Chart chart, Chart.Range horizontal, Chart.Range vertical) {
    String ink = "fill='" + Chart.INK + "'";
    result
        .target()
        .ifPresent(target -> chart.dot(flat(target), 4, "fill='#fff' stroke='" + Chart.INK + "'"));
    if (result instanceof Result.Intersect meeting) {
      chart.dot(flat(meeting.point()), 4, ink);
      return "The black dot lies in every set.";
    }
    Stream.of(points).forEach(point -> chart.dot(flat(point), 3, ink));
    if (!(result instanceof Result.Disjoint apart)
        || points.length != 2
        || apart.certificate().normals().get(0).isZero()) {
      return "The black dots are the nearest points found.";
    }
    double[] normal = flat(apart.certificate().normals().get(0).toDoubles());
    double offset =
        apart
                .certificate()
                .offsets()
                .get(0)
                .subtract(apart.certificate().offsets().get(1))
                .doubleValue()
            / 2;
    boolean steep =
        Math.abs(normal[0]) * horizontal.length() > Math.abs(normal[1]) * vertical.length();
    Chart.Range along = steep ? vertical : horizontal;
    List<double[]> ends =
        DoubleStream.of(along.low(), along.high())
            .mapToObj(
                end ->
                    steep
                        ? new double[] {(offset - normal[1] * end) / normal[0], end}
                        : new double[] {end, (offset - normal[0] * end) / normal[1]})
            .toList();
    chart.path("polyline", ends, "stroke-dasharray='6 4' stroke='" + Chart.INK + "'");
    return "The dashed line separates the sets, and the black dots are their nearest points found.";
  }
}
