package dev.convene.sets.basic;

import dev.convene.conic.Form;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.linalg.Roots;
import dev.convene.linalg.Selection;
import dev.convene.linalg.Thresholds;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.sets.ConicDescription;
import dev.convene.sets.ConvexBody;
import dev.convene.sets.Embedding;
import dev.convene.sets.PlainAtom;
import dev.convene.sets.Polytope;
import dev.convene.sets.Require;
import dev.convene.sets.SetStructure;
import dev.convene.spi.Atom;
import dev.convene.spi.Projector;
import dev.convene.verify.SetChecker;
import dev.convene.verify.sets.OrderedWeightBallChecker;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * {@code sum w_i |x|_(i) <= 1}, where the weights and the magnitudes both descend. With K weights
 * of 1 it is the K-norm ball.
 */
public final class OrderedWeightBall implements Polytope, ConvexBody, SetStructure {
  private final RationalVector ascending;
  private final double[] rounded;

  public OrderedWeightBall(RationalVector weights) {
    this.ascending = Permutahedron.sorted(Require.coordinates(weights, "weights"));
    this.rounded = ascending.toDoubles();
    Require.that(
        Exact.isNonNegative(weights) && !weights.isZero(),
        "weights must not be negative, nor all zero");
    Require.that(
        IntStream.range(1, weights.size())
            .allMatch(j -> weights.numerator(j).compareTo(weights.numerator(j - 1)) <= 0),
        "weights must not increase");
  }

  @Override
  public int dimension() {
    return rounded.length;
  }

  @Override
  public double diameter() {
    double radius = 0;
    double total = 0;
    for (int count = 1; count <= rounded.length; count++) {
      total += rounded[rounded.length - count];
      radius = Math.max(radius, Math.sqrt(count) / total);
    }
    return 2 * radius;
  }

  /**
   * A vertex has equal magnitudes at the k largest entries of the direction, and zeros elsewhere.
   * This picks the best k.
   */
  @Override
  public Atom vertex(RationalVector direction, Resources resources) {
    RationalVector sizes = Exact.abs(direction);
    int[] order = Selection.sorted(sizes.size(), Comparator.comparing(sizes::numerator).reversed());
    BigInteger gain = BigInteger.ZERO;
    BigInteger weight = BigInteger.ZERO;
    BigInteger bestGain = BigInteger.ONE.negate();
    BigInteger bestWeight = BigInteger.ONE;
    int count = 0;
    for (int k = 0; k < order.length; k++) {
      gain = gain.add(sizes.numerator(order[k]));
      weight = weight.add(ascending.numerator(order.length - 1 - k));
      if (gain.multiply(bestWeight).compareTo(bestGain.multiply(weight)) > 0) {
        bestGain = gain;
        bestWeight = weight;
        count = k + 1;
      }
    }
    double[] signs = new double[order.length];
    IntStream.of(order).limit(count).forEach(j -> signs[j] = direction.signum(j) > 0 ? -1 : 1);
    return PlainAtom.point(
        RationalVector.exactly(signs).multiply(Rational.of(ascending.denominator(), bestWeight)));
  }

  @Override
  public RationalVector center() {
    return RationalVector.zero(dimension());
  }

  /**
   * The projection is the norm's proximal map, with its parameter chosen so that the answer lies on
   * the boundary.
   */
  @Override
  public Projector newProjector(Resources resources) {
    return point -> {
      double enough = 2 * Vectors.sum(Vectors.map(point, Math::abs)) / rounded[rounded.length - 1];
      return shrunk(
          point, Roots.ofDecreasing(strength -> norm(shrunk(point, strength)) - 1, 0, enough));
    };
  }

  private double[] shrunk(double[] point, double strength) {
    return Vectors.minus(
        point, Thresholds.ontoSignedOrderings(point, Vectors.scaled(rounded, strength)));
  }

  private double norm(double[] point) {
    return Vectors.dot(DoubleStream.of(point).map(Math::abs).sorted().toArray(), rounded);
  }

  @Override
  public SetChecker checker() {
    return new OrderedWeightBallChecker(ascending);
  }

  @Override
  public Optional<ConicDescription> conicDescription() {
    return Optional.of(
        model -> {
          NormDescriptions.Magnitudes magnitudes =
              NormDescriptions.Magnitudes.of(dimension(), model);
          // The norm adds up, for each step of the weights, the magnitudes from that rank up. The k
          // largest of them add up to
          // the least of k t plus their excess over t.
          Form norm = Form.sum(magnitudes.sizes()).times(ascending.get(0));
          for (int rank = 1; rank < dimension(); rank++) {
            Rational step = ascending.get(rank).subtract(ascending.get(rank - 1));
            if (step.signum() > 0) {
              Form level = model.nonNegative(1)[0];
              norm =
                  norm.plus(
                      level
                          .times(Rational.of(dimension() - rank))
                          .plus(NormDescriptions.excessOver(level, magnitudes.sizes(), model))
                          .times(step));
            }
          }
          model.requireNonNegative(model.one().minus(norm));
          return Embedding.of(this, model, magnitudes.point());
        });
  }
}
