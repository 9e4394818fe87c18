package dev.convene.sets.basic;

import dev.convene.conic.ConicModel;
import dev.convene.conic.Form;
import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.linalg.Selection;
import dev.convene.linalg.Thresholds;
import dev.convene.linalg.Vectors;
import dev.convene.lp.Constraints;
import dev.convene.run.Resources;
import dev.convene.sets.ConicDescription;
import dev.convene.sets.ConvexBody;
import dev.convene.sets.Embedding;
import dev.convene.sets.GreedyPolytope;
import dev.convene.sets.PlainAtom;
import dev.convene.sets.Require;
import dev.convene.sets.SetStructure;
import dev.convene.spi.Atom;
import dev.convene.spi.Projector;
import dev.convene.verify.SetChecker;
import dev.convene.verify.sets.PermutahedronChecker;
import dev.convene.verify.sets.SignedPermutahedronChecker;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The hull of all orderings of some values. The signed one also changes their signs: with one
 * non-zero value it is the 1-norm ball, and with K equal ones the K-sparse polytope.
 */
public final class Permutahedron implements GreedyPolytope, ConvexBody, SetStructure {
  private final RationalVector ascending;
  private final double[] rounded;
  private final boolean signed;

  public static Permutahedron of(RationalVector values) {
    return new Permutahedron(values, false);
  }

  private Permutahedron(RationalVector values, boolean signed) {
    this.ascending = sorted(Require.coordinates(values, "values"));
    this.rounded = ascending.toDoubles();
    this.signed = signed;
  }

  /** The hull of the points with {@code count} entries of 1 or -1, and zeros otherwise. */
  public static Permutahedron sparse(int dimension, int count) {
    Require.between(count, 1, Require.dimension(dimension), "k");
    return new Permutahedron(
        Exact.over(BigInteger.ONE, dimension, j -> j < count ? BigInteger.ONE : BigInteger.ZERO),
        true);
  }

  static RationalVector sorted(RationalVector values) {
    return Exact.select(
        values, Selection.sorted(values.size(), Comparator.comparing(values::numerator)));
  }

  @Override
  public int dimension() {
    return rounded.length;
  }

  @Override
  public double diameter() {
    return 2 * Vectors.distance(rounded, center().toDoubles());
  }

  @Override
  public Optional<Constraints> linearPart() {
    int size = dimension();
    return signed
        ? Optional.empty()
        : Optional.of(
            new Constraints(
                List.of(Constraints.sumOf(size, 0, 1, size)),
                List.of(Interval.at(ascending.sum())),
                Constraints.free(size)));
  }

  @Override
  public Atom greedyVertex(double[] direction) {
    int[] order = Selection.ascending(Vectors.map(direction, x -> signed ? Math.abs(x) : -x));
    int[] ranks = new int[order.length];
    double[] vertex = new double[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      int j = order[rank];
      boolean flipped = signed && direction[j] > 0;
      ranks[j] = flipped ? ~rank : rank;
      vertex[j] = flipped ? 0.0 - rounded[rank] : rounded[rank];
    }
    return new PlainAtom(
        vertex,
        () ->
            Exact.over(
                ascending.denominator(),
                ranks.length,
                j ->
                    ranks[j] < 0
                        ? ascending.numerator(~ranks[j]).negate()
                        : ascending.numerator(ranks[j])));
  }

  @Override
  public RationalVector center() {
    return Exact.constant(
        dimension(), signed ? Rational.ZERO : ascending.sum().divide(Rational.of(dimension())));
  }

  @Override
  public RationalVector flatten(RationalVector point) {
    return signed
        ? point
        : point.add(
            Exact.constant(
                dimension(),
                ascending.sum().subtract(point.sum()).divide(Rational.of(dimension()))));
  }

  @Override
  public Projector newProjector(Resources resources) {
    return point ->
        signed
            ? Thresholds.ontoSignedOrderings(point, rounded)
            : Thresholds.ontoOrderings(point, rounded);
  }

  @Override
  public SetChecker checker() {
    return signed ? new SignedPermutahedronChecker(ascending) : new PermutahedronChecker(ascending);
  }

  @Override
  public Optional<ConicDescription> conicDescription() {
    return Optional.of(
        model -> Embedding.of(this, model, signed ? signedPoint(model) : point(model)));
  }

  private Form[] signedPoint(ConicModel model) {
    NormDescriptions.Magnitudes magnitudes = NormDescriptions.Magnitudes.of(dimension(), model);
    model.requireNonNegative(model.constant(ascending.sum()).minus(Form.sum(magnitudes.sizes())));
    NormDescriptions.requireBelow(ascending, Rational.ZERO, magnitudes.sizes(), model);
    return magnitudes.point();
  }

  private Form[] point(ConicModel model) {
    Rational least = ascending.get(0);
    if (least.equals(ascending.get(dimension() - 1))) {
      return NormDescriptions.each(dimension(), j -> model.constant(least));
    }
    Form[] point =
        Stream.of(model.nonNegative(dimension()))
            .map(offset -> offset.plus(model.constant(least)))
            .toArray(Form[]::new);
    model.requireZero(Form.sum(point).minus(model.constant(ascending.sum())));
    NormDescriptions.requireBelow(ascending, least, point, model);
    return point;
  }
}
