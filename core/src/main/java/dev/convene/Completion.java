package dev.convene;

import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.set.ConvexSet;
import dev.convene.sets.Require;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Fills the gaps of a symmetric matrix so that it is positive semidefinite, or proves that none is.
 * Immutable.
 */
public final class Completion {
  private final List<ConvexSet> sets;

  private Completion(List<ConvexSet> sets) {
    this.sets = sets;
  }

  /** NaN marks a gap. An entry also fixes its mirror image. */
  public static Completion of(double[][] matrix) {
    Stream.of(matrix)
        .forEach(row -> Require.size(row.length, matrix.length, "each row of the matrix"));
    return of(
        matrix.length,
        (row, column) ->
            Double.isNaN(matrix[row][column])
                ? Optional.empty()
                : Optional.of(Rational.exactly(matrix[row][column])));
  }

  /** The same, with exact entries by row and column. */
  public static Completion of(int order, BiFunction<Integer, Integer, Optional<Rational>> entries) {
    Interval[] cells = new Interval[Require.order(order) * order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        Optional<Rational> below = entries.apply(i, j);
        Optional<Rational> above = entries.apply(j, i);
        Require.that(
            below.isEmpty() || above.isEmpty() || below.equals(above),
            "the entry in row "
                + (i + 1)
                + " and column "
                + (j + 1)
                + " differs from its mirror image");
        cells[i * order + j] = below.or(() -> above).map(Interval::at).orElse(Interval.ALL);
        cells[j * order + i] = cells[i * order + j];
      }
    }
    return new Completion(
        List.of(Sets.box(List.of(cells)).named("fixed-entries"), MatrixSets.semidefinite(order)));
  }

  /** The sets that a result's certificate is about. */
  public List<ConvexSet> sets() {
    return sets;
  }

  /**
   * The first of the result's points is the completed matrix, row after row. The verdict is close
   * where every completion is singular.
   */
  public Result solve(Options options) {
    return Convene.intersect(sets, options);
  }

  /** The same with the default options. */
  public Result solve() {
    return solve(Options.defaults());
  }
}
