package dev.convene.exact.systems;

import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Exact solutions of dense linear systems of any shape and rank. For a sparse one, use {@link
 * SparseSystems}.
 */
public final class LinearSystems {
  private LinearSystems() {}

  /**
   * Coefficients that combine the columns to {@code target}. Where columns are dependent, the later
   * ones get zero.
   *
   * <p>Empty if there are none. That test is made modulo two primes, so it errs if both divide the
   * determinant; no verdict rests on it.
   */
  public static Optional<RationalVector> solve(
      List<RationalVector> columns, RationalVector target, Resources resources) {
    if (columns.isEmpty() || target.isZero()) {
      return target.isZero() ? Optional.of(RationalVector.zero(columns.size())) : Optional.empty();
    }
    BigInteger[][] matrix = new BigInteger[target.size()][columns.size()];
    BigInteger[] right = new BigInteger[target.size()];
    for (int i = 0; i < right.length; i++) {
      for (int j = 0; j < columns.size(); j++) {
        matrix[i][j] = columns.get(j).numerator(i);
      }
      right[i] = target.numerator(i);
    }
    Modulus modulus = Modulus.forTerms(columns.size());
    return solve(matrix, right, modulus, resources)
        .or(() -> solve(matrix, right, modulus.next(), resources))
        .map(x -> undoScaling(x, columns, target));
  }

  /** Coefficients of a combination of the columns that is nearest to {@code target}. */
  public static RationalVector leastSquares(
      List<RationalVector> columns, RationalVector target, Resources resources) {
    int count = columns.size();
    if (count == 0) {
      return RationalVector.zero(0);
    }
    BigInteger[][] gram = new BigInteger[count][count];
    BigInteger[] right = new BigInteger[count];
    resources.inParallel(
        count,
        i -> {
          resources.checkLimits();
          for (int j = 0; j <= i; j++) {
            gram[i][j] = numeratorProduct(columns.get(i), columns.get(j));
            gram[j][i] = gram[i][j];
          }
          right[i] = numeratorProduct(columns.get(i), target);
        });
    // Normal equations always have a solution, so a failure only means an unlucky prime.
    for (Modulus modulus = Modulus.forTerms(count); ; modulus = modulus.next()) {
      Optional<RationalVector> solution = solve(gram, right, modulus, resources);
      if (solution.isPresent()) {
        return undoScaling(solution.get(), columns, target);
      }
    }
  }

  private static BigInteger numeratorProduct(RationalVector a, RationalVector b) {
    BigInteger sum = BigInteger.ZERO;
    for (int j = 0; j < a.size(); j++) {
      sum = sum.add(a.numerator(j).multiply(b.numerator(j)));
    }
    return sum;
  }

  /** Puts back the denominators that were cleared to make the system one of integers. */
  private static RationalVector undoScaling(
      RationalVector x, List<RationalVector> columns, RationalVector target) {
    BigInteger[] numerators = new BigInteger[x.size()];
    Arrays.setAll(numerators, j -> x.numerator(j).multiply(columns.get(j).denominator()));
    return RationalVector.of(numerators, x.denominator().multiply(target.denominator()));
  }

  private static Optional<RationalVector> solve(
      BigInteger[][] matrix, BigInteger[] right, Modulus modulus, Resources resources) {
    return ModularInverse.of(matrix, right, modulus, resources)
        .flatMap(part -> lift(part, matrix, right, modulus, resources));
  }

  private static Optional<RationalVector> lift(
      ModularInverse part,
      BigInteger[][] matrix,
      BigInteger[] right,
      Modulus modulus,
      Resources resources) {
    int rank = part.rows().size();
    BigInteger[][] square = new BigInteger[rank][rank];
    BigInteger[] squareRight = new BigInteger[rank];
    for (int i = 0; i < rank; i++) {
      BigInteger[] row = matrix[part.rows().get(i)];
      Arrays.setAll(square[i], j -> row[part.columns().get(j)]);
      squareRight[i] = right[part.rows().get(i)];
    }
    RationalVector basic =
        rank == 0
            ? RationalVector.zero(0)
            : new DixonSolver(square, squareRight, modulus, resources).solve(part.inverse());
    BigInteger[] numerators = new BigInteger[matrix[0].length];
    Arrays.fill(numerators, BigInteger.ZERO);
    for (int j = 0; j < rank; j++) {
      numerators[part.columns().get(j)] = basic.numerator(j);
    }
    RationalVector solution = RationalVector.of(numerators, basic.denominator());
    Set<Integer> solved = new HashSet<>(part.rows());
    for (int i = 0; i < matrix.length; i++) {
      if (!solved.contains(i)
          && !numeratorProduct(RationalVector.of(matrix[i], BigInteger.ONE), solution)
              .equals(right[i].multiply(solution.denominator()))) {
        return Optional.empty();
      }
    }
    return Optional.of(solution);
  }
}
