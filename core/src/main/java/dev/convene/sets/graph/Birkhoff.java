package dev.convene.sets.graph;

import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.algebra.Rounding;
import dev.convene.exact.systems.Grid;
import dev.convene.lp.Constraints;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.sets.ConvexBody;
import dev.convene.sets.Require;
import dev.convene.sets.SetStructure;
import dev.convene.sets.SparseAtom;
import dev.convene.spi.Atom;
import dev.convene.spi.ExactOracle;
import dev.convene.spi.Oracle;
import dev.convene.spi.Projector;
import dev.convene.verify.LowerBound;
import dev.convene.verify.SetChecker;
import dev.convene.verify.sets.BirkhoffChecker;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The doubly stochastic matrices, which are the hull of the permutation matrices. */
public final class Birkhoff implements ConvexBody, SetStructure {
  private static final String POTENTIALS = "potentials";

  private final int order;

  public Birkhoff(int order) {
    this.order = Require.order(order);
  }

  @Override
  public int dimension() {
    return order * order;
  }

  @Override
  public double diameter() {
    return Math.sqrt(2.0 * order);
  }

  @Override
  public Optional<Constraints> constraints() {
    List<SparseVector> lines = new ArrayList<>();
    for (int i = 0; i < order; i++) {
      lines.add(Constraints.sumOf(dimension(), i * order, 1, order));
      lines.add(Constraints.sumOf(dimension(), i, order, order));
    }
    return Optional.of(
        new Constraints(
            lines,
            Collections.nCopies(lines.size(), Interval.at(Rational.ONE)),
            Constraints.nonNegative(dimension())));
  }

  private Atom permutation(int[] columnOf) {
    return new SparseAtom(
        dimension(), IntStream.range(0, order).map(row -> row * order + columnOf[row]).toArray());
  }

  @Override
  public Optional<Oracle> oracle(Resources resources) {
    return Optional.of(
        direction -> permutation(new Assignment(direction, order, resources).columnOf));
  }

  @Override
  public boolean isPolyhedral() {
    return true;
  }

  @Override
  public Optional<ExactOracle> exactOracle(Resources resources) {
    return Optional.of(
        direction -> {
          int[] columnOf = new Assignment(Rounding.direction(direction), order, resources).columnOf;
          RationalVector potentials = ExactAssignment.improve(columnOf, direction, resources);
          Atom cheapest = permutation(columnOf);
          return new ExactOracle.Lowest(
              cheapest,
              Optional.of(
                  new LowerBound(
                      direction.dot(cheapest.exact()),
                      Evidence.NONE.with(POTENTIALS, potentials))));
        });
  }

  @Override
  public Projector newProjector(Resources resources) {
    return new DoublyStochasticProjector(order, resources);
  }

  /**
   * Any column potentials give a lower bound in one pass; those of the cheapest assignment give the
   * best.
   */
  @Override
  public Optional<LowerBound> lowerBound(RationalVector normal, Resources resources) {
    double[] estimate = new Assignment(Rounding.direction(normal), order, resources).potentials;
    RationalVector potentials =
        Grid.round(estimate).multiply(Rational.ONE.divide(Rounding.normalizer(normal)));
    return Optional.of(
        new LowerBound(
            lowerBoundFrom(potentials, normal), Evidence.NONE.with(POTENTIALS, potentials)));
  }

  private Rational lowerBoundFrom(RationalVector potentials, RationalVector normal) {
    RationalVector reduced =
        normal.subtract(
            Exact.over(
                potentials.denominator(), dimension(), at -> potentials.numerator(at % order)));
    BigInteger sum = BigInteger.ZERO;
    for (int row = 0; row < order; row++) {
      BigInteger least = reduced.numerator(row * order);
      for (int column = 1; column < order; column++) {
        least = least.min(reduced.numerator(row * order + column));
      }
      sum = sum.add(least);
    }
    return Rational.of(sum, reduced.denominator()).add(potentials.sum());
  }

  @Override
  public RationalVector center() {
    return Exact.constant(dimension(), Rational.of(1, order));
  }

  /** The numerators of the row sums, then of the column sums, less 1. */
  private BigInteger[] excess(RationalVector matrix) {
    BigInteger[] sums = new BigInteger[2 * order];
    Arrays.fill(sums, matrix.denominator().negate());
    for (int at = 0; at < matrix.size(); at++) {
      sums[at / order] = sums[at / order].add(matrix.numerator(at));
      sums[order + at % order] = sums[order + at % order].add(matrix.numerator(at));
    }
    return sums;
  }

  @Override
  public RationalVector flatten(RationalVector point) {
    BigInteger[] excess = excess(point);
    BigInteger size = BigInteger.valueOf(order);
    BigInteger total = Stream.of(excess).limit(order).reduce(BigInteger.ZERO, BigInteger::add);
    BigInteger[] shifts = new BigInteger[2 * order];
    Arrays.setAll(
        shifts,
        line -> excess[line].multiply(size).subtract(line < order ? total : BigInteger.ZERO));
    BigInteger square = size.multiply(size);
    return Exact.over(
        point.denominator().multiply(square),
        dimension(),
        at ->
            point
                .numerator(at)
                .multiply(square)
                .subtract(shifts[at / order])
                .subtract(shifts[order + at % order]));
  }

  @Override
  public SetChecker checker() {
    return new BirkhoffChecker(order);
  }
}
