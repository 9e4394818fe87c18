package dev.convene.solve;

import dev.convene.algorithm.Problem;
import dev.convene.certificate.CommonPoint;
import dev.convene.certificate.Separation;
import dev.convene.certify.ConicProver;
import dev.convene.certify.LinearProgramProver;
import dev.convene.certify.VerifiedBounds;
import dev.convene.certify.VerifiedNearness;
import dev.convene.conic.ConicRounding;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.lp.Constraints;
import dev.convene.set.Evidence;
import dev.convene.sets.NamedSet;
import dev.convene.sets.basic.Point;
import dev.convene.sets.combined.Image;
import dev.convene.sets.linear.Polyhedron;
import dev.convene.spi.SetDefinition;
import dev.convene.verify.Member;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The exact nearest point of an intersection of polyhedra. The intersection is one polyhedron, in
 * the sets' own variables, whose oracle is the simplex method. Wolfe's method on that oracle is
 * finite, and ends in exact arithmetic.
 */
final class PolyhedralNearest {
  /** The map from the variables to the point is stored densely, up to this many entries. */
  private static final double MOST_ENTRIES = 2e7;

  private final NearestQuestion question;
  private final SetDefinition intersection;
  private final Function<Member, CommonPoint> commonPoint;
  private final BiFunction<RationalVector, RationalVector, Optional<Separation>> halfSpaces;
  private final long size;

  private PolyhedralNearest(
      NearestQuestion question,
      SetDefinition intersection,
      long size,
      Function<Member, CommonPoint> commonPoint,
      BiFunction<RationalVector, RationalVector, Optional<Separation>> halfSpaces) {
    this.question = question;
    this.intersection = intersection;
    this.size = size;
    this.commonPoint = commonPoint;
    this.halfSpaces = halfSpaces;
  }

  /** Empty unless every set has a linear description. */
  static Optional<PolyhedralNearest> of(NearestQuestion question) {
    Problem problem = question.problem;
    Optional<LinearProgramProver> linear = LinearProgramProver.of(problem);
    if (linear.isPresent()) {
      Constraints all = linear.get().constraints();
      return Optional.of(
          new PolyhedralNearest(
              question,
              new Polyhedron(all),
              all.variables(),
              member ->
                  CommonPoint.of(
                      member.point(), Collections.nCopies(problem.count(), Evidence.NONE)),
              linear.get()::halfSpaces));
    }
    return (question.conic.areComplete()
            ? question.conic.model(ConicProver::intersection)
            : Optional.<ConicProver>empty())
        .filter(
            prover ->
                prover.model().isLinear()
                    && prover.model().variableCount() > 1
                    && (double) prover.model().variableCount() * problem.dimension()
                        <= MOST_ENTRIES)
        .map(prover -> lifted(question, prover));
  }

  private static PolyhedralNearest lifted(NearestQuestion question, ConicProver prover) {
    int count = prover.model().variableCount();
    int dimension = question.problem.dimension();
    RationalVector columns =
        Exact.transpose(
            Exact.concatenate(Stream.of(prover.point()).map(form -> form.toDense(count)).toList()),
            count);
    List<RationalVector> generators =
        IntStream.range(0, count)
            .mapToObj(j -> Exact.slice(columns, j * dimension, dimension))
            .toList();
    return new PolyhedralNearest(
        question,
        new Image(
            new Polyhedron(prover.rounding().asConstraints()),
            generators.get(0),
            generators.subList(1, count)),
        (long) count + prover.model().rowCount(),
        member ->
            ConicGoals.common(
                prover.members(
                    ConicRounding.withConstant(
                        member.evidence().vector("coefficients").orElseThrow()))),
        (normal, multipliers) -> prover.halfSpaces(multipliers.negate(), normal));
  }

  /** The number of its variables and rows. */
  long size() {
    return size;
  }

  void solve() {
    Problem pair =
        new Problem(
            List.of(
                new NamedSet("intersection", intersection),
                new NamedSet("target", new Point(question.exactTarget.toVector()))),
            question.problem.resources());
    VerifiedNearness nearness = question.nearness;
    Driver driver =
        question.driver.nested(
            () ->
                new Reading(
                    nearness.lower(), nearness.upper(), nearness.upper() - nearness.lower()));
    MeetingQuestion distance =
        new MeetingQuestion(
            pair,
            question.criterion.inner(
                StoppingCriterion.Kind.EXACT_DISTANCE,
                question.criterion.tolerance(),
                Long.MAX_VALUE),
            driver);
    VerifiedBounds bounds = distance.answerBy(Planner::meeting).bounds;
    bounds.members().stream().limit(1).map(commonPoint).forEach(nearness::offer);
    bounds
        .separation()
        .flatMap(
            apart ->
                apart
                    .evidence()
                    .get(0)
                    .vector("multipliers")
                    .flatMap(multipliers -> halfSpaces.apply(apart.normals().get(0), multipliers)))
        .map(Separation::halfSpaces)
        .ifPresent(nearness::offer);
    if (nearness.upper() <= Math.nextUp(nearness.lower())) {
      question.finish();
    }
  }
}
