package dev.convene.table;

import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.linalg.Kernels;
import dev.convene.run.Resources;
import dev.convene.run.control.Budget;
import dev.convene.run.control.RunResources;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finite points, one a row, as doubles. Where the doubles are rounded from written numbers, the
 * exact rows can be recovered one at a time.
 */
public final class PointTable {
  /** Leaves room for differences and inner products to stay finite. */
  public static final double LARGEST_COORDINATE = 1e300;

  /** Numbers in a block, and in one task of a pass: too few for a humongous allocation in G1. */
  static final int BLOCK = 1 << 15;

  private static final int SCORED_AT_ONCE = 1 << 11;

  private final Storage storage;
  private final int rows;
  private final int columns;
  private final ExactRows exactRows;
  private final double[] low;
  private final double[] high;

  /**
   * Below these magnitudes, a rounding error is no longer relative. Scaling a column up raises
   * them.
   */
  private final double[] leastMagnitudes;

  /**
   * Filled on first use. Threads may race to do so, which is harmless since the value is immutable.
   */
  private @Nullable Hull3D hull3D;

  /** The values that a row of doubles stands for, each within one rounding of its double. */
  @FunctionalInterface
  public interface ExactRows {
    /** The doubles mean their own exact values. */
    ExactRows BINARY = (row, rounded) -> RationalVector.exactly(rounded);

    RationalVector row(int row, double[] rounded);
  }

  /** Takes over the storage, and checks it in one pass on up to {@code threads} threads. */
  public PointTable(Storage storage, int rows, int columns, ExactRows exactRows, int threads) {
    if (rows == 0 || columns == 0) {
      throw new IllegalArgumentException("a hull needs at least one point and one coordinate");
    }
    this.storage = storage;
    this.rows = rows;
    this.columns = columns;
    this.exactRows = exactRows;
    this.leastMagnitudes = filled(Double.MIN_NORMAL);
    this.low = filled(Double.POSITIVE_INFINITY);
    this.high = filled(Double.NEGATIVE_INFINITY);
    measure(
        new RunResources(Budget.unlimited(), Kernels.forSize((long) rows * columns), threads, 0));
  }

  /** Shares the caller's rows. */
  public static PointTable view(double[][] points) {
    int columns = commonLength(points);
    return new PointTable(
        new Blocks(points.clone(), 1, columns),
        points.length,
        columns,
        ExactRows.BINARY,
        allCores());
  }

  /** Shares the caller's array. */
  public static PointTable view(double[] rowMajor, int columns) {
    if (columns <= 0 || rowMajor.length % columns != 0) {
      throw new IllegalArgumentException(
          rowMajor.length + " numbers do not make whole points of " + columns + " coordinates");
    }
    int rows = rowMajor.length / columns;
    return new PointTable(
        new Blocks(new double[][] {rowMajor}, rows, columns),
        rows,
        columns,
        ExactRows.BINARY,
        allCores());
  }

  public static PointTable copy(double[][] points) {
    TableBuilder builder = new TableBuilder(commonLength(points));
    for (double[] point : points) {
      builder.add(point);
    }
    return builder.build(ExactRows.BINARY);
  }

  public static PointTable exact(List<RationalVector> points) {
    List<RationalVector> kept = List.copyOf(points);
    double[][] rounded = new double[kept.size()][];
    Arrays.setAll(rounded, i -> kept.get(i).toDoubles());
    int columns = commonLength(rounded);
    return new PointTable(
        new Blocks(rounded, 1, columns),
        rounded.length,
        columns,
        (row, unused) -> kept.get(row),
        1);
  }

  /** The rows of all the tables, which are shared and not copied. */
  public static PointTable stack(List<PointTable> parts) {
    Stacked stacked = new Stacked(parts);
    PointTable whole =
        new PointTable(
            stacked,
            stacked.rows(),
            parts.get(0).columns,
            (row, unused) -> stacked.exactRow(row),
            allCores());
    parts.forEach(
        part ->
            Arrays.setAll(
                whole.leastMagnitudes,
                j -> Math.max(whole.leastMagnitudes[j], part.leastMagnitudes[j])));
    return whole;
  }

  /** These rows as prepared for collision queries, if they are few and in three dimensions. */
  public @Nullable Hull3D body() {
    Hull3D known = hull3D;
    if (known == null && Hull3D.suits(this)) {
      known = new Hull3D(this);
      hull3D = known;
    }
    return known;
  }

  /** The same rows, read from a copy. */
  PointTable withStorage(Storage copy) {
    PointTable table = new PointTable(copy, rows, columns, exactRows, 1);
    System.arraycopy(leastMagnitudes, 0, table.leastMagnitudes, 0, columns);
    return table;
  }

  Storage storage() {
    return storage;
  }

  private static int allCores() {
    return Runtime.getRuntime().availableProcessors();
  }

  private static int commonLength(double[][] points) {
    for (int i = 1; i < points.length; i++) {
      if (points[i].length != points[0].length) {
        throw new IllegalArgumentException(
            "point "
                + i
                + " has "
                + points[i].length
                + " coordinates, but point 0 has "
                + points[0].length);
      }
    }
    return points.length == 0 ? 0 : points[0].length;
  }

  private void measure(Resources resources) {
    // Use few, long tasks. Each starts a bounding box of its own, and a box that has seen many
    // points rarely has to be widened.
    int tasks = Math.min(taskCount(rows), 2 * resources.threads());
    resources.inParallel(
        tasks,
        task -> {
          double[] taskLow = filled(Double.POSITIVE_INFINITY);
          double[] taskHigh = filled(Double.NEGATIVE_INFINITY);
          visit(
              task,
              tasks,
              (block, offset, first, count) ->
                  Kernels.of(resources).widen(block, offset, count, taskLow, taskHigh));
          synchronized (low) {
            Kernels.of(resources).widen(taskLow, 0, 1, low, high);
            Kernels.of(resources).widen(taskHigh, 0, 1, low, high);
          }
        });
    for (int j = 0; j < columns; j++) {
      for (int i = 0; !(magnitude(j) <= LARGEST_COORDINATE) && i < rows; i++) {
        double value = row(i)[j];
        if (!(Math.abs(value) <= LARGEST_COORDINATE)) {
          throw new IllegalArgumentException(
              "coordinate "
                  + j
                  + " of point "
                  + i
                  + " is "
                  + value
                  + ", but must be a number between -1e300 and 1e300");
        }
      }
    }
  }

  public int rows() {
    return rows;
  }

  public int columns() {
    return columns;
  }

  public double[] row(int row) {
    double[] point = new double[columns];
    storage.copy(row, 1, point, 0);
    return point;
  }

  /**
   * A copy of some rows, with each column times its factor. The scan's error bound allows for that
   * second rounding.
   */
  public PointTable select(int[] chosen, double[] factors) {
    TableBuilder builder = new TableBuilder(columns);
    for (int row : chosen) {
      double[] point = row(row);
      Arrays.setAll(point, j -> point[j] * factors[j]);
      builder.add(point);
    }
    RationalVector exact = RationalVector.exactly(factors);
    PointTable selected =
        builder.build((index, rounded) -> Exact.times(exactRow(chosen[index]), exact));
    Arrays.setAll(
        selected.leastMagnitudes, j -> leastMagnitudes[j] * Math.max(1, Math.abs(factors[j])));
    return selected;
  }

  public RationalVector exactRow(int row) {
    return exactRows.row(row, row(row));
  }

  /** A bound on the absolute values in a column, and on their rounding errors times 2^52. */
  public double magnitude(int column) {
    return Math.max(
        leastMagnitudes[column], Math.max(Math.abs(low[column]), Math.abs(high[column])));
  }

  private double[] filled(double value) {
    double[] vector = new double[columns];
    Arrays.fill(vector, value);
    return vector;
  }

  /** The centre of the bounding box. */
  public double[] center() {
    return IntStream.range(0, columns).mapToDouble(j -> (low[j] + high[j]) / 2).toArray();
  }

  /** The sides of the bounding box. */
  public double[] widths() {
    return IntStream.range(0, columns).mapToDouble(j -> high[j] - low[j]).toArray();
  }

  /** Receives the scores of consecutive rows. The array is reused. */
  @FunctionalInterface
  public interface ScoreSink {
    void accept(int firstRow, double[] scores, int count);
  }

  /** The number of tasks that a pass is split into. */
  public int taskCount() {
    return taskCount(rows);
  }

  /**
   * One pass, in parallel, which multiplies every row with the direction. Each task gives the
   * scores of its rows, in order, to its own sink.
   */
  public void scan(double[] direction, Resources resources, IntFunction<ScoreSink> sinks) {
    int tasks = taskCount();
    Kernels kernels = Kernels.of(resources);
    resources.inParallel(
        tasks,
        task -> {
          resources.checkLimits();
          ScoreSink sink = sinks.apply(task);
          double[] scores = new double[Math.min(rows, SCORED_AT_ONCE)];
          visit(
              task,
              tasks,
              (block, offset, first, count) -> {
                for (int done = 0; done < count; done += scores.length) {
                  int now = Math.min(scores.length, count - done);
                  kernels.dots(block, offset + done * columns, now, direction, scores, 0);
                  sink.accept(first + done, scores, now);
                }
              });
        });
  }

  static int start(int task, int tasks, int count) {
    return (int) ((long) task * count / tasks);
  }

  int taskCount(int count) {
    return (int) Math.min(count, (long) count * columns / (4 * BLOCK) + 1);
  }

  private void visit(int task, int tasks, Storage.Visitor visitor) {
    storage.visit(start(task, tasks, rows), start(task + 1, tasks, rows), columns, visitor);
  }
}
