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

  /**
   * {@return the problem for a matrix with gaps} An entry also fixes its mirror image.
   *
   * @param matrix a square matrix in which NaN marks a gap
   */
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

  /**
   * {@return the problem for a matrix with gaps} An entry also fixes its mirror image.
   *
   * @param order the number of rows and of columns
   * @param entries gives the exact entry for a row and a column, counted from 0, or nothing for a
   *     gap
   */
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

  /** {@return the sets that a result's certificate is about} */
  public List<ConvexSet> sets() {
    return sets;
  }

  /**
   * {@return whether a completion exists} The first of the result's points is the completed matrix,
   * row after row. The verdict is close where every completion is singular.
   *
   * @param options the tolerance, the limits and the method
   */
  public Result solve(Options options) {
    return Convene.intersect(sets, options);
  }

  /**
   * {@return whether a completion exists} The first of the result's points is the completed matrix,
   * row after row. The verdict is close where every completion is singular.
   */
  public Result solve() {
    return solve(Options.defaults());
  }
}
