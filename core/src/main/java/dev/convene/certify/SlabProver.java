package dev.convene.certify;

import dev.convene.algorithm.Problem;
import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.algebra.Rounding;
import dev.convene.lp.Constraints;
import dev.convene.set.Evidence;
import dev.convene.sets.linear.Polyhedron;
import dev.convene.sets.linear.Slabs;
import dev.convene.spi.Atom;
import dev.convene.spi.ExactOracle;
import dev.convene.spi.SupportingHalfSpace;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import java.util.List;
import java.util.Optional;

/**
 * Decides a bounded set against a half-space, a hyperplane or a slab. The set's extremes along the
 * normal settle that, so it takes one call of the oracle for each side of the slab.
 */
public final class SlabProver {
  private final Problem problem;
  private final VerifiedBounds bounds;
  private final int body;
  private final Constraints slab;
  private final RationalVector normal;

  private SlabProver(Problem problem, VerifiedBounds bounds, int body, Constraints slab) {
    this.problem = problem;
    this.bounds = bounds;
    this.body = body;
    this.slab = slab;
    this.normal =
        slab.reduced(RationalVector.zero(slab.dimension()), RationalVector.of(Rational.ONE));
  }

  /** Empty unless the problem is two such sets. */
  public static Optional<SlabProver> of(Problem problem, VerifiedBounds bounds) {
    for (int body = 0; body < 2 && problem.count() == 2; body++) {
      if (problem.definition(1 - body) instanceof Slabs slabs
          && !slabs.mayBeEmpty()
          && problem.definition(body).isBounded()
          && problem.oracles().has(body)) {
        Constraints slab = slabs.constraints().orElseThrow();
        return slab.rows().size() == 1 && !slab.ranges().get(0).equals(Interval.ALL)
            ? Optional.of(new SlabProver(problem, bounds, body, slab))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  public void decide() {
    Interval range = slab.ranges().get(0);
    int side = range.upper().isPresent() ? 1 : -1;
    Atom first = extreme(side);
    if (bounds.hasVerdict()) {
      return;
    }
    Rational value = normal.dot(first.exact());
    if (Exact.end(range, -side).filter(end -> side * value.compareTo(end) < 0).isPresent()) {
      // It lies beyond the slab's other side, so the segment to the opposite extreme may cross the
      // slab.
      Atom second = extreme(-side);
      Rational width = normal.dot(second.exact()).subtract(value);
      if (!bounds.hasVerdict() && width.signum() != 0) {
        Rational share = Exact.end(range, -side).orElseThrow().subtract(value).divide(width);
        offer(List.of(first, second), RationalVector.of(Rational.ONE.subtract(share), share));
      }
    }
  }

  /**
   * The set's point that reaches furthest towards one end of the slab. Offers it, and the
   * separation if it falls short.
   */
  private Atom extreme(int side) {
    problem.resources().budget().enforce();
    RationalVector direction = normal.multiply(Rational.of(side));
    Optional<ExactOracle.Lowest> exact =
        problem.definition(body).isPolyhedral()
            ? Optional.of(problem.oracles().exact(body).minimize(direction))
            : Optional.empty();
    Atom atom =
        exact
            .map(ExactOracle.Lowest::atom)
            .orElseGet(() -> problem.oracles().minimize(body, Rounding.direction(direction)));
    Rational end = Exact.end(slab.ranges().get(0), side).orElseThrow().multiply(Rational.of(side));
    if (!atom.isRay() && direction.dot(atom.exact()).compareTo(end) > 0) {
      exact
          .flatMap(ExactOracle.Lowest::lowerBound)
          .or(
              () ->
                  problem.ask(
                      body, definition -> definition.lowerBound(direction, problem.resources())))
          .ifPresent(
              bound -> {
                LowerBound own =
                    Polyhedron.lowerBound(
                            slab, direction.negate(), RationalVector.of(Rational.of(side)))
                        .orElseThrow();
                bounds.offer(
                    SeparationProver.separation(
                        inOrder(
                            new SupportingHalfSpace(direction, bound),
                            new SupportingHalfSpace(direction.negate(), own))));
              });
    }
    problem.resources().budget().enforce();
    offer(List.of(atom), RationalVector.of(Rational.ONE));
    return atom;
  }

  /** Offers a member of the set, with its nearest point of the slab. */
  private void offer(List<Atom> atoms, RationalVector weights) {
    if (atoms.stream().anyMatch(Atom::isRay) || !Exact.isNonNegative(weights)) {
      return;
    }
    RationalVector point =
        RationalVector.combination(weights, atoms.stream().map(Atom::exact).toList());
    Rational value = normal.dot(point);
    Interval range = slab.ranges().get(0);
    Rational clamped =
        value
            .max(range.lower().orElse(value))
            .min(range.upper().orElse(value.max(range.lower().orElse(value))));
    RationalVector nearest =
        point.add(normal.multiply(clamped.subtract(value).divide(normal.dot(normal))));
    bounds.offer(
        inOrder(
            new Member(
                point,
                problem.ask(
                    body, definition -> definition.evidence(atoms, weights, problem.resources()))),
            new Member(nearest, Evidence.NONE)));
  }

  private <T> List<T> inOrder(T ofBody, T ofSlab) {
    return body == 0 ? List.of(ofBody, ofSlab) : List.of(ofSlab, ofBody);
  }
}
