package dev.convene.sets.linear;

import dev.convene.exact.Interval;
import dev.convene.exact.SparseVector;
import dev.convene.linalg.SparseMatrix;
import dev.convene.linalg.Vectors;
import dev.convene.lp.Constraints;
import dev.convene.run.Resources;
import dev.convene.sets.Require;
import dev.convene.spi.Projector;
import dev.convene.spi.SetDefinition;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Ranges for rows that share no coordinate, so that each can be projected on by itself: a
 * half-space, a hyperplane, a slab, or the row or column sums of a matrix.
 */
public final class Slabs extends Polyhedron {
  private final SparseMatrix units;
  private final double[] lengths;
  private final double[] lower;
  private final double[] upper;

  public Slabs(int dimension, List<SparseVector> rows, List<Interval> ranges) {
    super(new Constraints(rows, Require.ordered(ranges), Constraints.free(dimension)));
    Constraints all = constraints().orElseThrow();
    SparseMatrix matrix = all.matrix();
    this.lengths =
        IntStream.range(0, rows.size())
            .mapToDouble(row -> Math.max(Double.MIN_NORMAL, Vectors.norm(matrix.values(row))))
            .toArray();
    double[] reciprocals = Vectors.map(lengths, length -> 1 / length);
    this.units = matrix.scaled(reciprocals, Vectors.filled(dimension, 1));
    this.lower =
        Vectors.times(Arrays.copyOfRange(all.ends(-1), dimension, all.variables()), reciprocals);
    this.upper =
        Vectors.times(Arrays.copyOfRange(all.ends(1), dimension, all.variables()), reciprocals);
  }

  public static Slabs rowSums(int rows, int columns, List<Interval> ranges) {
    int cells = Require.cells(rows, columns);
    return sums(rows, row -> Constraints.sumOf(cells, row * columns, 1, columns), ranges);
  }

  public static Slabs columnSums(int rows, int columns, List<Interval> ranges) {
    int cells = Require.cells(rows, columns);
    return sums(columns, column -> Constraints.sumOf(cells, column, columns, rows), ranges);
  }

  private static Slabs sums(int count, IntFunction<SparseVector> line, List<Interval> ranges) {
    Require.size(ranges.size(), count, "lower and upper");
    List<SparseVector> lines = IntStream.range(0, count).mapToObj(line).toList();
    return new Slabs(lines.get(0).size(), lines, ranges);
  }

  @Override
  public boolean mayBeEmpty() {
    return IntStream.range(0, lengths.length).anyMatch(row -> units.indices(row).length == 0);
  }

  @Override
  public Optional<Projector> projector(double margin, Resources resources) {
    return Optional.of(
        point -> {
          double[] nearest = point.clone();
          for (int row = 0; row < lengths.length; row++) {
            double level = units.dot(row, point);
            units.addRow(
                row, Vectors.clamp(level, lower[row], upper[row], margin) - level, nearest);
          }
          return nearest;
        });
  }

  @Override
  Optional<double[]> multipliersFor(double[] normal, Resources resources) {
    return Optional.of(
        Vectors.times(units.times(normal), Vectors.map(lengths, length -> -1 / length)));
  }

  @Override
  public Optional<SetDefinition> recessionCone() {
    Constraints cone = constraints().orElseThrow().recession();
    return Optional.of(new Slabs(dimension(), cone.rows(), cone.ranges()));
  }
}
