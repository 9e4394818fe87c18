package dev.convene.lp;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.integer.Euclid;
import dev.convene.exact.systems.IntegerMatrix;
import dev.convene.exact.systems.SparseDixonSolver;
import dev.convene.lp.simplex.Basis;
import dev.convene.lp.simplex.Edge;
import dev.convene.run.Resources;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The linear systems of one basis, solved exactly. Only the rows that rest on a bound are
 * equations, and only the basic coordinates are unknowns.
 */
final class ExactBasis {
  private final Constraints constraints;
  private final Basis basis;
  private final Resources resources;
  private final int dimension;
  private final boolean[] isBasic;
  private final int[] tightRows;
  private final int[] basicColumns;

  /** The numerators of the tight rows, whole and on the basic coordinates. */
  private final IntegerMatrix tight;

  private final IntegerMatrix square;

  /** The basis is singular, which floating point could not see. */
  static final class Singular extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /**
   * The rows' multipliers under which every basic variable has a reduced cost of zero.
   *
   * @param reduced the reduced costs of all variables
   */
  record Duals(RationalVector multipliers, RationalVector reduced) {}

  ExactBasis(Constraints constraints, Basis basis, Resources resources) {
    this.constraints = constraints;
    this.basis = basis;
    this.resources = resources;
    this.dimension = constraints.dimension();
    this.isBasic = basis.membership();
    this.tightRows =
        IntStream.range(0, basis.basic().length).filter(i -> !isBasic[dimension + i]).toArray();
    this.basicColumns = IntStream.range(0, dimension).filter(j -> isBasic[j]).toArray();
    this.tight =
        IntegerMatrix.numeratorsOf(
            IntStream.of(tightRows).mapToObj(constraints.rows()::get).toList(), dimension);
    this.square = tight.keepColumns(column -> isBasic[column]);
  }

  private BigInteger denominator(int row) {
    return constraints.rows().get(row).values().denominator();
  }

  /** The values of all variables at the basic solution. */
  RationalVector values() {
    return complete(
        Exact.vector(
            constraints.variables(),
            v ->
                basis.sides()[v] == 0
                    ? Rational.ZERO
                    : Exact.end(constraints.interval(v), basis.sides()[v]).orElse(Rational.ZERO)));
  }

  /** How all variables change along an edge. */
  RationalVector along(Edge edge) {
    return complete(axis(edge));
  }

  /** The direction of an edge, unless the edge ends. */
  Optional<RationalVector> ray(Edge edge) {
    try {
      return Optional.of(Exact.slice(along(edge), 0, dimension))
          .filter(ray -> constraints.recession().violations(ray).isEmpty());
    } catch (Singular singular) {
      return Optional.empty();
    }
  }

  RationalVector axis(Edge edge) {
    BigInteger direction = BigInteger.valueOf(edge.direction());
    return Exact.over(
        BigInteger.ONE, isBasic.length, v -> v == edge.variable() ? direction : BigInteger.ZERO);
  }

  /** Solves for the basic variables, given the others. */
  private RationalVector complete(RationalVector given) {
    BigInteger[] defects = new BigInteger[tightRows.length];
    Arrays.setAll(
        defects,
        k ->
            given
                .numerator(dimension + tightRows[k])
                .multiply(denominator(tightRows[k]))
                .subtract(tight.dot(k, given)));
    RationalVector solved =
        SparseDixonSolver.solve(square, defects, resources).orElseThrow(Singular::new);
    RationalVector values =
        Exact.over(
            given.denominator().multiply(solved.denominator()),
            isBasic.length,
            v ->
                v < dimension && isBasic[v]
                    ? solved.numerator(v)
                    : given.numerator(v).multiply(solved.denominator()));
    return withLooseRows(values);
  }

  /** Fills in the values of the rows that are basic. */
  private RationalVector withLooseRows(RationalVector values) {
    int[] loose = IntStream.of(basis.basic()).filter(v -> v >= dimension).toArray();
    IntegerMatrix rows =
        IntegerMatrix.numeratorsOf(
            IntStream.of(loose).mapToObj(v -> constraints.rows().get(v - dimension)).toList(),
            dimension);
    BigInteger common =
        IntStream.of(loose)
            .mapToObj(v -> denominator(v - dimension))
            .reduce(BigInteger.ONE, Euclid::lcm);
    BigInteger[] numerators = new BigInteger[isBasic.length];
    Arrays.setAll(numerators, v -> common.multiply(values.numerator(v)));
    for (int k = 0; k < loose.length; k++) {
      resources.checkLimits();
      numerators[loose[k]] =
          common.divide(denominator(loose[k] - dimension)).multiply(rows.dot(k, values));
    }
    return RationalVector.of(numerators, common.multiply(values.denominator()));
  }

  /** The costs are on all variables, but zero on the rows that are not basic. */
  Duals duals(RationalVector costs) {
    RationalVector known = Exact.slice(costs, dimension, basis.basic().length);
    RationalVector own = Exact.slice(costs, 0, dimension);
    RationalVector partial = known.isZero() ? own : constraints.reduced(own, known);
    BigInteger[] defects = new BigInteger[basicColumns.length];
    Arrays.setAll(defects, k -> partial.numerator(basicColumns[k]).negate());
    IntegerMatrix columns = tight.transpose();
    RationalVector solved =
        SparseDixonSolver.solve(columns.selectRows(basicColumns), defects, resources)
            .orElseThrow(Singular::new);
    BigInteger common = partial.denominator().multiply(solved.denominator());
    BigInteger[] reduced = new BigInteger[isBasic.length];
    Arrays.fill(reduced, BigInteger.ZERO);
    for (int j = 0; j < dimension; j++) {
      if (!isBasic[j]) {
        resources.checkLimits();
        reduced[j] =
            partial.numerator(j).multiply(solved.denominator()).add(columns.dot(j, solved));
      }
    }
    for (int k = 0; k < tightRows.length; k++) {
      reduced[dimension + tightRows[k]] =
          denominator(tightRows[k]).negate().multiply(solved.numerator(k));
    }
    RationalVector multipliers =
        Exact.over(common, known.size(), i -> reduced[dimension + i].negate());
    return new Duals(
        known.isZero() ? multipliers : multipliers.add(known), RationalVector.of(reduced, common));
  }

  /** Whether the objective falls as this variable leaves its end. */
  boolean improves(int variable, Duals duals) {
    int sign = duals.reduced.signum(variable);
    return sign != 0
        && basis.sides()[variable] != -sign
        && !constraints.interval(variable).isPoint();
  }

  /** -1 if a variable lies below its interval, 1 if above, and otherwise 0. */
  int violation(int variable, RationalVector values) {
    return basis.sides()[variable] == 0
        ? Exact.side(values, variable, constraints.interval(variable))
        : 0;
  }

  boolean isFeasible(RationalVector values) {
    return IntStream.range(0, isBasic.length).allMatch(v -> violation(v, values) == 0);
  }

  boolean isOptimal(Duals duals) {
    return IntStream.range(0, isBasic.length).noneMatch(v -> improves(v, duals));
  }
}
