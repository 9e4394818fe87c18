package dev.convene.sets.spectral;

import dev.convene.conic.Cone;
import dev.convene.conic.Form;
import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.algebra.Rounding;
import dev.convene.exact.algebra.Semidefinite;
import dev.convene.linalg.Eigen;
import dev.convene.linalg.Kernels;
import dev.convene.linalg.Lanczos;
import dev.convene.linalg.Vectors;
import dev.convene.lp.Constraints;
import dev.convene.run.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What the sets of symmetric matrices share. */
final class Symmetric {
  /** Below this order a full decomposition is faster than Lanczos. */
  static final int LANCZOS_ORDER = 60;

  private Symmetric() {}

  /** The equations that make a block symmetric. */
  static List<SparseVector> equations(int dimension, int offset, int order) {
    List<SparseVector> rows = new ArrayList<>();
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < i; j++) {
        rows.add(
            SparseVector.of(
                dimension,
                Map.of(
                    offset + i * order + j,
                    Rational.ONE,
                    offset + j * order + i,
                    Rational.of(-1))));
      }
    }
    return rows;
  }

  /** The symmetric matrices whose trace lies in a range. */
  static Constraints withTrace(int order, Interval trace) {
    List<SparseVector> rows = equations(order * order, 0, order);
    List<Interval> ranges =
        new ArrayList<>(Collections.nCopies(rows.size(), Interval.at(Rational.ZERO)));
    rows.add(Constraints.sumOf(order * order, 0, order + 1, order));
    ranges.add(trace);
    return new Constraints(rows, ranges, Constraints.free(order * order));
  }

  /** Finds eigenvectors for the {@code count} least eigenvalues of a matrix's symmetric part. */
  static Function<double[], double[][]> lowestEigenvectors(
      int order, int count, Resources resources) {
    if (order < LANCZOS_ORDER * count) {
      return matrix ->
          IntStream.range(0, count)
              .mapToObj(new Eigen(matrix, order)::vector)
              .toArray(double[][]::new);
    }
    List<Lanczos> searches =
        IntStream.range(0, count).mapToObj(k -> new Lanczos(order, resources.seed() + k)).toList();
    return matrix -> {
      double[] moderate = Vectors.unit(matrix);
      double[] doubled = new double[matrix.length];
      Arrays.setAll(doubled, at -> moderate[at] + moderate[at % order * order + at / order]);
      List<double[]> found = new ArrayList<>();
      for (Lanczos search : searches) {
        found.add(search.lowest(vector -> times(doubled, order, vector, resources), found));
      }
      return found.toArray(double[][]::new);
    };
  }

  static double[] times(double[] matrix, int rows, double[] vector, Resources resources) {
    double[] product = new double[rows];
    Kernels.of(resources).dots(matrix, 0, rows, vector, product, 0);
    return product;
  }

  /**
   * A number just below an estimate of a matrix's least eigenvalue that is proved to be below it.
   */
  static Rational provedBelow(RationalVector matrix, int order, Resources resources) {
    Rational unit = Rational.ONE.divide(Rounding.normalizer(matrix));
    Rational estimate = Rational.exactly(new Eigen(Rounding.direction(matrix), order).values()[0]);
    for (int exponent = -55; ; exponent += 5) {
      Rational shift =
          estimate
              .subtract(matrix.isZero() ? Rational.ZERO : Rounding.powerOfTwo(exponent))
              .multiply(unit);
      if (Semidefinite.surelyHolds(
          matrix.subtract(Exact.identity(order, shift)), order, resources)) {
        return shift;
      }
    }
  }

  /**
   * A whole matrix, row after row, from the forms of its lower triangle. An entry and its mirror
   * image are the same form.
   */
  static Form[] mirrored(Form[] lower, int order) {
    Form[] matrix = new Form[order * order];
    Arrays.setAll(matrix, at -> lower[Cone.place(at / order, at % order)]);
    return matrix;
  }

  static Form trace(Form[] lower, int order) {
    return Form.sum(
        IntStream.range(0, order).mapToObj(i -> lower[Cone.place(i, i)]).toArray(Form[]::new));
  }
}
