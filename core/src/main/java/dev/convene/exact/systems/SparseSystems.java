package dev.convene.exact.systems;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.linalg.SparseMatrix;
import dev.convene.linalg.lu.Field;
import dev.convene.linalg.lu.SparseLu;
import dev.convene.run.Resources;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Exact solutions of sparse linear systems of any shape and rank. Where there is a choice of
 * unknowns, elimination in floating point picks some with large pivots, so that a small right side
 * has a small solution.
 */
public final class SparseSystems {
  private static final int FEW_PER_ROW = 4;

  /** The least share of its equation's largest coefficient that a pivot may have. */
  private static final double LOOSE_THRESHOLD = 0.3;

  /** This one causes more fill, but keeps chains of pivots from magnifying the solution. */
  private static final double STRICT_THRESHOLD = 0.9;

  /** A solution counts as small up to this many bits beyond what one equation alone calls for. */
  private static final int GROWTH_BITS = 10;

  private SparseSystems() {}

  /**
   * A solution in which free unknowns are zero; empty if there is none.
   *
   * @param equations the non-zero coefficients of each equation, by unknown
   */
  public static Optional<RationalVector> solve(
      List<Map<Integer, Rational>> equations,
      RationalVector right,
      int unknowns,
      Resources resources) {
    if (right.isZero()) {
      return Optional.of(RationalVector.zero(unknowns));
    }
    List<SparseVector> rows = new ArrayList<>();
    BigInteger[] wholeRight = new BigInteger[equations.size()];
    for (int i = 0; i < wholeRight.length; i++) {
      resources.checkLimits();
      rows.add(SparseVector.of(unknowns, equations.get(i)));
      wholeRight[i] = right.numerator(i).multiply(rows.get(i).values().denominator());
    }
    return solve(IntegerMatrix.numeratorsOf(rows, unknowns), wholeRight, resources)
        .map(x -> x.multiply(Rational.of(BigInteger.ONE, right.denominator())));
  }

  /** The same for whole numbers. */
  public static Optional<RationalVector> solve(
      IntegerMatrix matrix, BigInteger[] right, Resources resources) {
    // A few unknowns from each equation usually span them all, and keep a wide system's fill low.
    Optional<RationalVector> narrow =
        usedColumns(matrix) > 2L * matrix.height()
            ? onLargePivots(matrix.keepColumns(shortlist(matrix)::get), right, resources)
            : Optional.empty();
    return narrow
        .or(() -> onLargePivots(matrix, right, resources))
        .or(() -> SparseDixonSolver.solve(matrix, right, resources));
  }

  /** A sparse vector in the form that {@link #solve} takes. */
  public static Map<Integer, Rational> entries(SparseVector vector) {
    Map<Integer, Rational> entries = new HashMap<>();
    for (int k = 0; k < vector.count(); k++) {
      entries.put(vector.index(k), vector.values().get(k));
    }
    return entries;
  }

  private static Optional<RationalVector> onLargePivots(
      IntegerMatrix matrix, BigInteger[] right, Resources resources) {
    Optional<RationalVector> quick = onPivots(matrix, right, LOOSE_THRESHOLD, resources);
    int needed =
        IntStream.range(0, right.length)
            .filter(row -> right[row].signum() != 0)
            .map(row -> right[row].bitLength() - longest(matrix.values()[row]))
            .max()
            .orElse(0);
    if (quick.isEmpty()
        || usedColumns(matrix) <= matrix.height()
        || exponent(quick.get()) <= needed + GROWTH_BITS) {
      return quick;
    }
    return onPivots(matrix, right, STRICT_THRESHOLD, resources)
        .filter(careful -> exponent(careful) < exponent(quick.get()))
        .or(() -> quick);
  }

  private static long usedColumns(IntegerMatrix matrix) {
    return Arrays.stream(matrix.columnCounts()).filter(count -> count > 0).count();
  }

  private static int longest(BigInteger[] numbers) {
    return Arrays.stream(numbers).mapToInt(BigInteger::bitLength).max().orElse(0);
  }

  /** About the binary logarithm of the largest entry. */
  private static int exponent(RationalVector vector) {
    return IntStream.range(0, vector.size())
            .map(j -> vector.numerator(j).bitLength())
            .max()
            .orElse(0)
        - vector.denominator().bitLength();
  }

  private static Optional<RationalVector> onPivots(
      IntegerMatrix matrix, BigInteger[] right, double threshold, Resources resources) {
    double[][] values = new double[matrix.height()][];
    Arrays.setAll(values, row -> normalized(matrix.values()[row]));
    // The equations serve as columns, so that a pivot is compared with its own equation.
    SparseLu factors =
        SparseLu.of(
            new SparseMatrix(matrix.width(), matrix.indices(), values),
            Field.REALS,
            threshold,
            resources);
    BitSet chosen = new BitSet();
    Arrays.stream(factors.rows(), 0, factors.rank()).forEach(chosen::set);
    return SparseDixonSolver.solve(matrix.keepColumns(chosen::get), right, resources);
  }

  /** Doubles in about the same proportions, of which the largest is near 1 and none is zero. */
  private static double[] normalized(BigInteger[] equation) {
    int longest = longest(equation);
    double[] values = new double[equation.length];
    for (int k = 0; k < values.length; k++) {
      int dropped = Math.max(0, equation[k].bitLength() - 62);
      double leading = (double) equation[k].shiftRight(dropped).longValue();
      values[k] = Math.scalb(leading, Math.max(-400, dropped - longest));
    }
    return values;
  }

  /** Each equation adds a few unknowns that are large in it and occur in few others. */
  private static BitSet shortlist(IntegerMatrix matrix) {
    int[] counts = matrix.columnCounts();
    SplittableRandom random = new SplittableRandom(1);
    BitSet listed = new BitSet();
    for (int row = 0; row < matrix.height(); row++) {
      int[] unknowns = matrix.indices()[row];
      double[] merits = normalized(matrix.values()[row]);
      // Chance breaks ties, since neighbouring unknowns often have columns that depend on each
      // other.
      Arrays.setAll(
          merits, k -> merits[k] * merits[k] * (1 + random.nextDouble()) / counts[unknowns[k]]);
      for (int round = 0; round < FEW_PER_ROW; round++) {
        int best = -1;
        for (int k = 0; k < unknowns.length; k++) {
          best = !listed.get(unknowns[k]) && (best < 0 || merits[k] > merits[best]) ? k : best;
        }
        if (best >= 0) {
          listed.set(unknowns[best]);
        }
      }
    }
    return listed;
  }
}
