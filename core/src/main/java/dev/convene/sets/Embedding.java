package dev.convene.sets;

import dev.convene.conic.ConicModel;
import dev.convene.conic.Form;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.set.Evidence;
import dev.convene.spi.SetDefinition;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * One set within a conic model, and the way back from the model's solutions to evidence.
 *
 * @param point its coordinates, as forms of the model's variables
 * @param evidence from exact values of all variables, the evidence that the point is a member
 * @param lowerBound from a normal and exact multipliers of all rows, a lower bound
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Embedding(
    Form[] point,
    Function<RationalVector, Evidence> evidence,
    BiFunction<RationalVector, RationalVector, Optional<LowerBound>> lowerBound) {
  /** For a set whose prover finds its own lower bounds. */
  public static Embedding of(
      SetDefinition set,
      ConicModel model,
      Form[] point,
      Function<RationalVector, Evidence> evidence) {
    return new Embedding(
        point, evidence, (normal, multipliers) -> set.lowerBound(normal, model.resources()));
  }

  /** The same for one whose members need no evidence. */
  public static Embedding of(SetDefinition set, ConicModel model, Form[] point) {
    return of(set, model, point, values -> Evidence.NONE);
  }

  /**
   * A convex combination of points, plus any non-negative one of rays. It is measured from the
   * first point, so that an offset that all share stays out of the coefficients.
   *
   * @param evidence from the weights of the points and then of the rays, the evidence of their
   *     combination
   */
  public static Embedding spannedBy(
      List<RationalVector> points,
      List<RationalVector> rays,
      SetDefinition set,
      ConicModel model,
      Function<RationalVector, Evidence> evidence) {
    Form[] weights = model.nonNegative(points.size() + rays.size());
    model.requireZero(Form.sum(Arrays.copyOf(weights, points.size())).minus(model.one()));
    List<RationalVector> offsets =
        Stream.concat(points.stream().map(point -> point.subtract(points.get(0))), rays.stream())
            .toList();
    return of(
        set,
        model,
        image(points.get(0), offsets, weights, model),
        values -> evidence.apply(Form.values(weights, values)));
  }

  /** {@code shift + sum forms[i] generators[i]}. */
  public static Form[] image(
      RationalVector shift, List<RationalVector> generators, Form[] forms, ConicModel model) {
    Form[] image = new Form[shift.size()];
    for (int j = 0; j < image.length; j++) {
      int coordinate = j;
      model.resources().checkLimits();
      image[j] =
          Form.combination(
                  Exact.vector(generators.size(), i -> generators.get(i).get(coordinate)),
                  i -> forms[i])
              .plus(model.constant(shift.get(j)));
    }
    return image;
  }

  public Member member(RationalVector values) {
    return new Member(Form.values(point, values), evidence.apply(values));
  }
}
