package dev.convene.conic;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.integer.Euclid;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * An exact linear function of a model's variables. Variable 0 is the constant 1, so it may be
 * affine too. Immutable.
 */
public final class Form {
  public static final Form ZERO = new Form(new int[0], RationalVector.zero(0));
  private static final RationalVector UNIT = RationalVector.of(Rational.ONE);
  public static final Form ONE = variable(0);

  /** All different. */
  final int[] variables;

  final RationalVector coefficients;

  private Form(int[] variables, RationalVector coefficients) {
    this.variables = variables;
    this.coefficients = coefficients;
  }

  static Form variable(int index) {
    return new Form(new int[] {index}, UNIT);
  }

  /** The number of its terms. */
  public int count() {
    return variables.length;
  }

  public Form times(Rational factor) {
    return factor.signum() == 0
        ? ZERO
        : factor.equals(Rational.ONE) ? this : new Form(variables, coefficients.multiply(factor));
  }

  public Form plus(Form other) {
    return other.count() == 0
        ? this
        : combination(RationalVector.exactly(1, 1), k -> k == 0 ? this : other);
  }

  public Form minus(Form other) {
    return combination(RationalVector.exactly(1, -1), k -> k == 0 ? this : other);
  }

  public static Form sum(Form[] forms) {
    return combination(Exact.constant(forms.length, Rational.ONE), k -> forms[k]);
  }

  public static Form combination(SparseVector weights, Form[] forms) {
    return combination(weights.values(), k -> forms[weights.index(k)]);
  }

  /** The sum of each weight times its form. */
  public static Form combination(RationalVector weights, IntFunction<Form> forms) {
    BigInteger common = BigInteger.ONE;
    for (int k = 0; k < weights.size(); k++) {
      common =
          weights.signum(k) == 0
              ? common
              : Euclid.lcm(common, forms.apply(k).coefficients.denominator());
    }
    Map<Integer, BigInteger> terms = new LinkedHashMap<>();
    for (int k = 0; k < weights.size(); k++) {
      if (weights.signum(k) != 0) {
        Form form = forms.apply(k);
        BigInteger factor =
            weights.numerator(k).multiply(common.divide(form.coefficients.denominator()));
        for (int term = 0; term < form.count(); term++) {
          terms.merge(
              form.variables[term],
              factor.multiply(form.coefficients.numerator(term)),
              BigInteger::add);
        }
      }
    }
    terms.values().removeIf(numerator -> numerator.signum() == 0);
    return new Form(
        terms.keySet().stream().mapToInt(Integer::intValue).toArray(),
        RationalVector.of(
            terms.values().toArray(new BigInteger[0]), common.multiply(weights.denominator())));
  }

  /** The value of each form at some values of all variables. */
  public static RationalVector values(Form[] forms, RationalVector at) {
    BigInteger common =
        Stream.of(forms)
            .map(form -> form.coefficients.denominator())
            .reduce(BigInteger.ONE, Euclid::lcm);
    return Exact.over(
        common.multiply(at.denominator()), forms.length, k -> forms[k].numerator(at, common));
  }

  private BigInteger numerator(RationalVector at, BigInteger common) {
    BigInteger sum = BigInteger.ZERO;
    for (int term = 0; term < variables.length; term++) {
      BigInteger coefficient = coefficients.numerator(term);
      sum =
          sum.add(
              coefficient.equals(BigInteger.ONE)
                  ? at.numerator(variables[term])
                  : coefficient.multiply(at.numerator(variables[term])));
    }
    return common.equals(coefficients.denominator())
        ? sum
        : sum.multiply(common.divide(coefficients.denominator()));
  }

  /** Its value at floating-point variables, which leave out the constant. */
  public double valueAt(double[] values) {
    double[] entries = coefficients.toDoubles();
    double sum = 0;
    for (int term = 0; term < entries.length; term++) {
      sum += entries[term] * (variables[term] == 0 ? 1 : values[variables[term] - 1]);
    }
    return sum;
  }

  /** The coefficient of each of this many variables, starting with the constant. */
  public RationalVector toDense(int count) {
    BigInteger[] numerators = new BigInteger[count];
    Arrays.fill(numerators, BigInteger.ZERO);
    for (int term = 0; term < variables.length; term++) {
      numerators[variables[term]] = coefficients.numerator(term);
    }
    return RationalVector.of(numerators, coefficients.denominator());
  }

  /** The coefficient of each variable that it uses. */
  Map<Integer, Rational> terms() {
    Map<Integer, Rational> terms = new HashMap<>();
    for (int term = 0; term < variables.length; term++) {
      terms.put(variables[term], coefficients.get(term));
    }
    return terms;
  }
}
