package dev.convene.sets.spectral;

import dev.convene.conic.Cone;
import dev.convene.conic.Form;
import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.algebra.Semidefinite;
import dev.convene.exact.systems.Grid;
import dev.convene.linalg.Eigen;
import dev.convene.linalg.Thresholds;
import dev.convene.linalg.Vectors;
import dev.convene.lp.Constraints;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.sets.ConicDescription;
import dev.convene.sets.ConvexBody;
import dev.convene.sets.Embedding;
import dev.convene.sets.Require;
import dev.convene.sets.SetStructure;
import dev.convene.sets.basic.Point;
import dev.convene.spi.Atom;
import dev.convene.spi.Oracle;
import dev.convene.spi.Projector;
import dev.convene.verify.LowerBound;
import dev.convene.verify.SetChecker;
import dev.convene.verify.sets.FantopeChecker;
import dev.convene.verify.sets.Total;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The symmetric matrices with eigenvalues between 0 and 1 that add up to {@code rank}, or to at
 * most 1. At rank 1 this is the spectrahedron.
 *
 * <p>A lower bound is a dual solution: if {@code C + F F^T - t I} is semidefinite, then {@code <C,
 * X>} is at least {@code rank * t - |F|^2}. At rank 1 no {@code F} is needed, and {@code t} is the
 * offset.
 */
public final class Fantope implements ConvexBody, SetStructure {
  private final int order;
  private final int rank;
  private final boolean atMost;

  private Fantope(int order, int rank, boolean atMost) {
    this.order = Require.order(order);
    this.rank = Require.between(rank, 1, order, "rank");
    this.atMost = atMost;
  }

  public static Fantope ofRank(int order, int rank) {
    return new Fantope(order, rank, false);
  }

  /** The trace is at most 1. */
  public static Fantope solidSpectrahedron(int order) {
    return new Fantope(order, 1, true);
  }

  @Override
  public int dimension() {
    return order * order;
  }

  @Override
  public double diameter() {
    return Math.sqrt(2.0 * rank);
  }

  @Override
  public Optional<Constraints> linearPart() {
    return Optional.of(
        Symmetric.withTrace(
            order, Interval.of(atMost ? null : Rational.of(rank), Rational.of(rank))));
  }

  @Override
  public Optional<Oracle> oracle(Resources resources) {
    Function<double[], double[][]> search = Symmetric.lowestEigenvectors(order, rank, resources);
    Atom zero = new LowRankAtom(new double[0][], new double[0][], this, resources);
    return Optional.of(
        direction -> {
          double[][] vectors = search.apply(direction);
          Atom atom = new LowRankAtom(vectors, vectors, this, resources);
          return atMost && atom.dot(direction) >= 0 ? zero : atom;
        });
  }

  @Override
  public Projector newProjector(Resources resources) {
    double[] vertex = new double[order];
    Arrays.fill(vertex, order - rank, order, 1);
    return point -> {
      Eigen eigen = new Eigen(point, order);
      return eigen.compose(
          rank == 1
              ? (atMost
                  ? Thresholds.ontoSolidSimplex(eigen.values())
                  : Thresholds.ontoSimplex(eigen.values()))
              : Thresholds.ontoOrderings(eigen.values(), vertex));
    };
  }

  @Override
  public RationalVector center() {
    return Exact.identity(order, Rational.of(rank, order + (atMost ? 1 : 0)));
  }

  @Override
  public RationalVector flatten(RationalVector point) {
    Rational missing =
        atMost ? Rational.ZERO : Rational.of(rank).subtract(Exact.trace(point, order));
    return Exact.symmetricPart(point, order)
        .add(Exact.identity(order, missing.divide(Rational.of(order))));
  }

  @Override
  public Optional<LowerBound> lowerBound(RationalVector normal, Resources resources) {
    RationalVector matrix = Exact.symmetricPart(normal, order);
    if (rank == 1) {
      Rational least = Symmetric.provedBelow(matrix, order, resources);
      return Optional.of(new LowerBound(atMost ? least.min(Rational.ZERO) : least));
    }
    Eigen eigen = new Eigen(matrix.toDoubles(), order);
    double[] values = eigen.values();
    double[][] lifts = new double[rank - 1][];
    Arrays.setAll(
        lifts, k -> Vectors.scaled(eigen.vector(k), Math.sqrt(values[rank - 1] - values[k])));
    RationalVector factor = Grid.round(Vectors.concatenate(lifts));
    Rational shift =
        Symmetric.provedBelow(
            matrix.add(Exact.outerProducts(factor, order, factor, order)), order, resources);
    return Optional.of(
        new LowerBound(
            shift.multiply(Rational.of(rank)).subtract(factor.dot(factor)),
            Evidence.NONE.with("factor", factor)));
  }

  private boolean hasRightTrace(RationalVector point) {
    int excess = Exact.trace(point, order).compareTo(Rational.of(rank));
    return excess == 0 || (atMost && excess < 0);
  }

  private RationalVector complement(RationalVector point) {
    return Exact.identity(order, Rational.ONE).subtract(point);
  }

  @Override
  public Optional<Evidence> evidenceFor(RationalVector point, Resources resources) {
    boolean inside =
        hasRightTrace(point)
            && Semidefinite.surelyHolds(point, order, resources)
            && (rank == 1 || Semidefinite.surelyHolds(complement(point), order, resources));
    return inside ? Optional.of(Evidence.NONE) : Optional.empty();
  }

  @Override
  public SetChecker checker() {
    return new FantopeChecker(order, rank, atMost ? Total.AT_MOST : Total.EXACTLY);
  }

  @Override
  public Optional<ConicDescription> conicDescription() {
    if (rank == order && !atMost) {
      return new Point(center())
          .conicDescription()
          .map(identity -> model -> Embedding.of(this, model, identity.embed(model).point()));
    }
    return Optional.of(
        model -> {
          Form[] lower = model.variables(Cone.semidefinite(order));
          Form room = model.constant(Rational.of(rank)).minus(Symmetric.trace(lower, order));
          model.require(new Cone(atMost ? Cone.Kind.NON_NEGATIVE : Cone.Kind.ZERO, 1), room);
          if (rank > 1) {
            Form[] complement = Stream.of(lower).map(Form.ZERO::minus).toArray(Form[]::new);
            IntStream.range(0, order)
                .map(i -> Cone.place(i, i))
                .forEach(at -> complement[at] = complement[at].plus(model.one()));
            model.require(Cone.semidefinite(order), complement);
          }
          return Embedding.of(this, model, Symmetric.mirrored(lower, order));
        });
  }
}
