package dev.convene.certify;

import dev.convene.algorithm.correlation.CorrelationDual;
import dev.convene.algorithm.correlation.CorrelationProblem;
import dev.convene.certificate.CommonPoint;
import dev.convene.certificate.HalfSpaces;
import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.integer.Euclid;
import dev.convene.linalg.Vectors;
import dev.convene.set.Evidence;
import dev.convene.sets.NamedSet;
import dev.convene.sets.basic.Box;
import dev.convene.sets.combined.Homothety;
import dev.convene.sets.spectral.SemidefiniteCone;
import dev.convene.spi.SetDefinition;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Turns a floating-point correlation matrix and its dual solution into evidence about the given
 * entries and the cone.
 */
public final class CorrelationProver {
  private static final int BITS = 61;

  private final CorrelationProblem problem;
  private final int order;

  public CorrelationProver(CorrelationProblem problem) {
    this.problem = problem;
    this.order = problem.order();
  }

  /** The given entries, and the cone. */
  public List<NamedSet> sets() {
    Interval[] entries = new Interval[order * order];
    Arrays.fill(entries, Interval.ALL);
    for (int k = 0; k < problem.givenCount(); k++) {
      place(entries, k, Interval.at(problem.value(k)));
    }
    SetDefinition cone = new SemidefiniteCone(new int[] {order});
    Rational least = problem.leastEigenvalue();
    return List.of(
        new NamedSet("fixed-entries", new Box(List.of(entries))),
        new NamedSet(
            "psd",
            least.signum() == 0
                ? cone
                : Homothety.of(cone, Rational.ONE, Exact.identity(order, least))));
  }

  private <T> void place(T[] matrix, int given, T entry) {
    matrix[problem.row(given) * order + problem.column(given)] = entry;
    matrix[problem.column(given) * order + problem.row(given)] = entry;
  }

  /** The lower triangle times a power of two, rounded to whole numbers and mirrored. */
  private BigInteger[] symmetric(double[][] matrix, int exponent, BigInteger factor) {
    BigInteger[] numerators = new BigInteger[order * order];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j <= i; j++) {
        BigInteger entry = BigInteger.valueOf(Math.round(Math.scalb(matrix[i][j], exponent)));
        numerators[i * order + j] = factor.equals(BigInteger.ONE) ? entry : entry.multiply(factor);
        numerators[j * order + i] = numerators[i * order + j];
      }
    }
    return numerators;
  }

  /** A matrix with entries of at most 1, rounded to 53 bits, with the given entries exact. */
  public CommonPoint point(double[][] matrix) {
    BigInteger grid = BigInteger.ONE.shiftLeft(53);
    BigInteger common =
        IntStream.range(0, problem.givenCount())
            .mapToObj(k -> problem.value(k).denominator())
            .reduce(Euclid.lcm(grid, problem.leastEigenvalue().denominator()), Euclid::lcm);
    BigInteger[] numerators = symmetric(matrix, 53, common.divide(grid));
    for (int k = 0; k < problem.givenCount(); k++) {
      place(
          numerators,
          k,
          problem.value(k).numerator().multiply(common.divide(problem.value(k).denominator())));
    }
    return point(RationalVector.of(numerators, common));
  }

  public static CommonPoint point(RationalVector matrix) {
    return CommonPoint.of(matrix, List.of(Evidence.NONE, Evidence.NONE));
  }

  /**
   * The half-spaces of the dual solution. The cone's normal is singular, so its diagonal is raised
   * by the share {@code lift} of its size, which lets a Cholesky factorisation prove it
   * semidefinite.
   */
  public HalfSpaces halfSpaces(CorrelationDual dual, double[][] coneNormal, double lift) {
    double[] entryNormal = dual.entryNormal();
    double size =
        IntStream.range(0, order)
            .mapToDouble(i -> Math.abs(coneNormal[i][i]) / dual.diagonalScale(i))
            .max()
            .orElseThrow();
    double largest =
        Math.max(
            Vectors.largestMagnitude(entryNormal),
            Stream.of(coneNormal).mapToDouble(Vectors::largestMagnitude).max().orElseThrow()
                + lift * size);
    int exponent = BITS - Math.getExponent(largest);
    BigInteger[] cone = symmetric(coneNormal, exponent, BigInteger.ONE);
    BigInteger[] entries = new BigInteger[order * order];
    Arrays.fill(entries, BigInteger.ZERO);
    Rational[] terms = new Rational[entryNormal.length];
    for (int k = 0; k < entryNormal.length; k++) {
      int row = problem.row(k);
      BigInteger entry = BigInteger.valueOf(Math.round(Math.scalb(entryNormal[k], exponent)));
      if (row == problem.column(k)) {
        // The diagonal is given, so its normal takes back what the cone's gains, and their sum
        // keeps its direction.
        BigInteger raise =
            BigInteger.valueOf(
                (long) Math.ceil(Math.scalb(lift * size * dual.diagonalScale(row), exponent)));
        cone[row * (order + 1)] = cone[row * (order + 1)].add(raise);
        entry = entry.subtract(raise);
      }
      place(entries, k, entry);
      terms[k] =
          problem
              .value(k)
              .multiply(Rational.of(row == problem.column(k) ? entry : entry.shiftLeft(1)));
    }
    RationalVector normal = RationalVector.of(cone, BigInteger.ONE);
    return new HalfSpaces(
        List.of(RationalVector.of(entries, BigInteger.ONE), normal),
        List.of(
            RationalVector.of(terms).sum(),
            Exact.trace(normal, order).multiply(problem.leastEigenvalue())),
        List.of(Evidence.NONE, Evidence.NONE));
  }
}
