package dev.convene.sets.basic;

import dev.convene.conic.Cone;
import dev.convene.conic.ConicModel;
import dev.convene.conic.Form;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The conic forms of norms and of majorisation (Ben-Tal and Nemirovski, "Lectures on Modern Convex
 * Optimization").
 */
final class NormDescriptions {
  private NormDescriptions() {}

  /** Coordinates, with forms that are at least their absolute values. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Magnitudes(Form[] point, Form[] sizes) {
    static Magnitudes of(int dimension, ConicModel model) {
      Form[] parts = model.nonNegative(2 * dimension);
      return new Magnitudes(
          each(dimension, j -> parts[j].minus(parts[dimension + j])),
          each(dimension, j -> parts[j].plus(parts[dimension + j])));
    }
  }

  static Form[] each(int count, IntFunction<Form> form) {
    return IntStream.range(0, count).mapToObj(form).toArray(Form[]::new);
  }

  /** A form that is at least the total by which the entries exceed a level. */
  static Form excessOver(Form level, Form[] entries, ConicModel model) {
    Form[] excess = model.nonNegative(entries.length);
    model.requireNonNegative(each(entries.length, j -> excess[j].plus(level).minus(entries[j])));
    return Form.sum(excess);
  }

  /**
   * Above each level among the values, from the {@code least} on, the entries may exceed it by no
   * more than the values do.
   */
  static void requireBelow(
      RationalVector ascending, Rational least, Form[] entries, ConicModel model) {
    Rational largest = ascending.get(ascending.size() - 1);
    for (int rank = 0; rank < ascending.size(); rank++) {
      Rational level = ascending.get(rank);
      if (level.compareTo(least) > 0
          && !level.equals(largest)
          && (rank == 0 || !level.equals(ascending.get(rank - 1)))) {
        Rational allowed =
            Exact.slice(ascending, rank, ascending.size() - rank)
                .sum()
                .subtract(level.multiply(Rational.of(ascending.size() - rank)));
        model.requireNonNegative(
            model.constant(allowed).minus(excessOver(model.constant(level), entries, model)));
      }
    }
    // Where the other values are all the least, the sum alone bounds each entry.
    if (ascending.size() > 1 && ascending.get(ascending.size() - 2).compareTo(least) > 0) {
      model.requireNonNegative(
          each(entries.length, j -> model.constant(largest).minus(entries[j])));
    }
  }

  /**
   * A form between 0 and the geometric mean of some forms, each taken so many times. The counts add
   * up to a power of two.
   */
  static Form geometricMean(List<Form> forms, int[] counts, ConicModel model) {
    int total = IntStream.of(counts).sum();
    int[] first = new int[counts.length];
    int[] second = counts.clone();
    int left = total / 2;
    for (int k = 0; k < counts.length; k++) {
      if (counts[k] == total) {
        return forms.get(k);
      }
      first[k] = Math.min(left, counts[k]);
      second[k] -= first[k];
      left -= first[k];
    }
    // With a + b and a - b as two of its entries, the cone says that the third is at most twice the
    // root of a b.
    Form one = geometricMean(forms, first, model);
    Form other = geometricMean(forms, second, model);
    Form mean = model.nonNegative(1)[0];
    model.require(
        Cone.secondOrder(3), one.plus(other), one.minus(other), mean.times(Rational.of(2)));
    return mean;
  }
}
