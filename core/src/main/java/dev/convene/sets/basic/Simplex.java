package dev.convene.sets.basic;

import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.linalg.Thresholds;
import dev.convene.linalg.Vectors;
import dev.convene.lp.Constraints;
import dev.convene.run.Resources;
import dev.convene.sets.ConvexBody;
import dev.convene.sets.GreedyPolytope;
import dev.convene.sets.Require;
import dev.convene.sets.SetStructure;
import dev.convene.sets.SparseAtom;
import dev.convene.spi.Atom;
import dev.convene.spi.Projector;
import dev.convene.verify.SetChecker;
import dev.convene.verify.sets.SimplexChecker;
import dev.convene.verify.sets.Total;
import java.util.List;
import java.util.Optional;

/** {@code x >= 0} whose coordinates add up to 1, or to at most 1. */
public final class Simplex implements GreedyPolytope, ConvexBody, SetStructure {
  private final int dimension;
  private final boolean atMost;

  public static Simplex of(int dimension) {
    return new Simplex(dimension, false);
  }

  /** The coordinates add up to at most 1. */
  public static Simplex solid(int dimension) {
    return new Simplex(dimension, true);
  }

  private Simplex(int dimension, boolean atMost) {
    this.dimension = Require.dimension(dimension);
    this.atMost = atMost;
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public double diameter() {
    return Math.sqrt(2);
  }

  @Override
  public Optional<Constraints> constraints() {
    return Optional.of(
        new Constraints(
            List.of(Constraints.sumOf(dimension, 0, 1, dimension)),
            List.of(Interval.of(atMost ? null : Rational.ONE, Rational.ONE)),
            Constraints.nonNegative(dimension)));
  }

  @Override
  public Atom greedyVertex(double[] direction) {
    int best = Vectors.argMin(direction, dimension);
    return new SparseAtom(
        dimension, atMost && direction[best] >= 0 ? new int[0] : new int[] {best});
  }

  @Override
  public RationalVector center() {
    return Exact.constant(dimension, Rational.of(1, dimension + (atMost ? 1 : 0)));
  }

  @Override
  public RationalVector flatten(RationalVector point) {
    Rational total = point.sum();
    // Scaling, unlike shifting, leaves the zeros alone.
    return total.signum() <= 0 || (atMost && total.compareTo(Rational.ONE) <= 0)
        ? point
        : point.multiply(Rational.ONE.divide(total));
  }

  @Override
  public Projector newProjector(Resources resources) {
    return point -> (atMost ? Thresholds.ontoSolidSimplex(point) : Thresholds.ontoSimplex(point));
  }

  @Override
  public SetChecker checker() {
    return new SimplexChecker(dimension, atMost ? Total.AT_MOST : Total.EXACTLY);
  }
}
