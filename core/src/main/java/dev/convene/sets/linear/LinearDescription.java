package dev.convene.sets.linear;

import dev.convene.conic.ConicModel;
import dev.convene.conic.Form;
import dev.convene.exact.Interval;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.lp.Constraints;
import dev.convene.set.Evidence;
import dev.convene.sets.ConicDescription;
import dev.convene.sets.Embedding;
import dev.convene.spi.SupportingHalfSpace;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;

/** Linear constraints within a conic model. */
public record LinearDescription(Constraints constraints) implements ConicDescription {
  /**
   * The model's rows for the two ends of some ranges. An equation has only the first, and -1 means
   * none.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Ends(int[] lower, int[] upper) {
    /** One multiplier for each range, which is positive where it presses against the upper end. */
    RationalVector multipliers(RationalVector ofRows) {
      IntFunction<BigInteger> of = row -> row < 0 ? BigInteger.ZERO : ofRows.numerator(row);
      return Exact.over(
          ofRows.denominator(), lower.length, k -> of.apply(upper[k]).subtract(of.apply(lower[k])));
    }
  }

  /** A coordinate is measured from one of its bounds, which then needs no row. */
  @Override
  public Embedding embed(ConicModel model) {
    Form[] point = new Form[constraints.dimension()];
    for (int j = 0; j < point.length; j++) {
      Interval range = constraints.bounds().get(j);
      if (range.equals(Interval.ALL)) {
        point[j] = model.free(1)[0];
      } else if (range.isPoint()) {
        point[j] = model.constant(range.lower().orElseThrow());
      } else {
        Form offset = model.nonNegative(1)[0];
        point[j] =
            range
                .lower()
                .map(end -> offset.plus(model.constant(end)))
                .orElseGet(() -> model.constant(range.upper().orElseThrow()).minus(offset));
        if (range.lower().isPresent() && range.upper().isPresent()) {
          model.requireNonNegative(model.constant(range.upper().get()).minus(point[j]));
        }
      }
    }
    Ends rows = rows(point, model);
    return new Embedding(
        point,
        values -> Evidence.NONE,
        (normal, multipliers) ->
            Polyhedron.lowerBound(constraints, normal, rows.multipliers(multipliers)));
  }

  /**
   * Imposes the constraints on a point that is in the model already. Returns the way from its
   * multipliers to this set's half-space.
   */
  public Function<RationalVector, Optional<SupportingHalfSpace>> constrain(
      Form[] point, ConicModel model) {
    Ends rows = rows(point, model);
    Ends bounds = within(j -> point[j], constraints.bounds(), model);
    return multipliers -> {
      RationalVector own = rows.multipliers(multipliers);
      RationalVector normal = constraints.reduced(bounds.multipliers(multipliers), own).negate();
      return Polyhedron.lowerBound(constraints, normal, own)
          .map(bound -> new SupportingHalfSpace(normal, bound));
    };
  }

  private Ends rows(Form[] point, ConicModel model) {
    return within(
        i -> Form.combination(constraints.rows().get(i), point), constraints.ranges(), model);
  }

  private static Ends within(IntFunction<Form> forms, List<Interval> ranges, ConicModel model) {
    Ends ends = new Ends(new int[ranges.size()], new int[ranges.size()]);
    Arrays.fill(ends.lower, -1);
    Arrays.fill(ends.upper, -1);
    // An entry of a symmetric matrix and its mirror image are one form, and need only one row.
    IdentityHashMap<Form, Interval> seen = new IdentityHashMap<>();
    for (int k = 0; k < ranges.size(); k++) {
      Interval range = ranges.get(k);
      if (range.equals(Interval.ALL)) {
        continue;
      }
      Form form = forms.apply(k);
      if (range.equals(seen.put(form, range))) {
        continue;
      }
      if (range.lower().isPresent()) {
        Form above = form.minus(model.constant(range.lower().get()));
        ends.lower[k] =
            range.isPoint() ? model.requireZero(above) : model.requireNonNegative(above);
      }
      if (range.upper().isPresent() && !range.isPoint()) {
        ends.upper[k] = model.requireNonNegative(model.constant(range.upper().get()).minus(form));
      }
    }
    return ends;
  }
}
