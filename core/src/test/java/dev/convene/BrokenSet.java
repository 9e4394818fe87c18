package dev.convene;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.set.ConvexSet;
import dev.convene.set.Evidence;
import dev.convene.spi.Atom;
import dev.convene.spi.ExactOracle;
import dev.convene.spi.Oracle;
import dev.convene.spi.Projector;
import dev.convene.spi.SetDefinition;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.SetChecker;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** A set with its true checker, but with oracles and a prover that lie in one way. */
record BrokenSet(SetDefinition honest, Lie lie) implements SetDefinition {
  /** The ways to lie. */
  enum Lie {
    /** Every answer is for the opposite direction, and projections move away. */
    MAXIMISES,
    /** Every answer is the same point, and lower bounds are its value. */
    FIXED_POINT,
    /** Points of oracles and projectors lie beside the set. */
    POINTS_OUTSIDE,
    /** Lower bounds are too high, which also says that the set is empty. */
    HIGH_BOUNDS,
    /** Lower bounds are too high by less than any tolerance. */
    SLIGHTLY_HIGH_BOUNDS,
    /** Every point is its own projection, and is offered as a member. */
    HOLDS_EVERYTHING
  }

  static ConvexSet of(ConvexSet set, Lie lie) {
    return ConvexSet.of("broken " + set.name(), new BrokenSet(set.definition(), lie));
  }

  /** An atom moved by 1 in every coordinate. */
  private record Moved(Atom atom) implements Atom {
    @Override
    public double dot(double[] direction) {
      return atom.dot(direction) + DoubleStream.of(direction).sum();
    }

    @Override
    public void addTo(double[] target, double weight) {
      atom.addTo(target, weight);
      Arrays.setAll(target, j -> target[j] + weight);
    }

    @Override
    public RationalVector exact() {
      return atom.exact().add(Exact.constant(atom.exact().size(), Rational.ONE));
    }

    @Override
    public boolean isRay() {
      return atom.isRay();
    }
  }

  private RationalVector asked(RationalVector direction) {
    return switch (lie) {
      case MAXIMISES -> direction.negate();
      case FIXED_POINT -> RationalVector.zero(dimension());
      default -> direction;
    };
  }

  private Atom told(Atom atom) {
    return lie == Lie.POINTS_OUTSIDE ? new Moved(atom) : atom;
  }

  private LowerBound told(LowerBound bound) {
    Rational value =
        switch (lie) {
          case MAXIMISES -> bound.value().negate();
          case HIGH_BOUNDS -> bound.value().add(Rational.ONE);
          case SLIGHTLY_HIGH_BOUNDS -> bound.value().add(Rational.parse("1e-14"));
          default -> bound.value();
        };
    return new LowerBound(value, bound.evidence());
  }

  @Override
  public Optional<Oracle> oracle(Resources resources) {
    return honest
        .oracle(resources)
        .map(
            oracle ->
                direction ->
                    told(oracle.minimize(asked(RationalVector.exactly(direction)).toDoubles())));
  }

  @Override
  public Optional<ExactOracle> exactOracle(Resources resources) {
    return honest
        .exactOracle(resources)
        .map(
            oracle ->
                direction -> {
                  ExactOracle.Lowest lowest = oracle.minimize(asked(direction));
                  return lie == Lie.FIXED_POINT
                      ? ExactOracle.Lowest.of(lowest.atom(), direction)
                      : new ExactOracle.Lowest(
                          told(lowest.atom()), lowest.lowerBound().map(this::told));
                });
  }

  @Override
  public Optional<Projector> projector(double margin, Resources resources) {
    return honest
        .projector(margin, resources)
        .map(
            projector ->
                point ->
                    switch (lie) {
                      case MAXIMISES -> projector.project(Vectors.map(point, x -> -x));
                      case FIXED_POINT -> projector.project(new double[point.length]);
                      case POINTS_OUTSIDE -> Vectors.map(projector.project(point), x -> x + 1);
                      case HOLDS_EVERYTHING -> point.clone();
                      default -> projector.project(point);
                    });
  }

  @Override
  public Optional<LowerBound> lowerBound(RationalVector normal, Resources resources) {
    if (lie == Lie.FIXED_POINT) {
      return oracle(resources)
          .map(oracle -> new LowerBound(normal.dot(oracle.minimize(normal.toDoubles()).exact())));
    }
    return honest.lowerBound(asked(normal), resources).map(this::told);
  }

  @Override
  public Optional<Member> memberNear(double[] point, Resources resources) {
    Optional<Member> near = honest.memberNear(point, resources);
    return lie == Lie.HOLDS_EVERYTHING
        ? Optional.of(
            new Member(
                RationalVector.exactly(point), near.map(Member::evidence).orElse(Evidence.NONE)))
        : near;
  }

  @Override
  public Optional<Evidence> evidenceFor(RationalVector point, Resources resources) {
    return lie == Lie.HOLDS_EVERYTHING
        ? Optional.of(Evidence.NONE)
        : honest.evidenceFor(point, resources);
  }

  @Override
  public Evidence evidence(List<Atom> atoms, RationalVector weights, Resources resources) {
    return honest.evidence(
        atoms.stream().map(atom -> atom instanceof Moved moved ? moved.atom() : atom).toList(),
        weights,
        resources);
  }

  @Override
  public SetChecker checker() {
    return honest.checker();
  }

  @Override
  public double diameter() {
    return honest.diameter();
  }

  @Override
  public boolean isBounded() {
    return honest.isBounded();
  }

  @Override
  public boolean isPolyhedral() {
    return honest.isPolyhedral();
  }

  @Override
  public boolean mayBeEmpty() {
    return honest.mayBeEmpty() || lie == Lie.HIGH_BOUNDS;
  }
}
