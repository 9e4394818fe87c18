package dev.convene.solve;

import dev.convene.algorithm.ConvexCombination;
import dev.convene.algorithm.Problem;
import dev.convene.certificate.CommonPoint;
import dev.convene.certificate.Separation;
import dev.convene.certify.ExactCorral;
import dev.convene.certify.SeparationProver;
import dev.convene.certify.VerifiedBounds;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.spi.Atom;
import dev.convene.spi.ExactOracle;
import dev.convene.spi.SupportingHalfSpace;
import dev.convene.verify.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Wolfe's method in exact arithmetic, from the floating-point support to the exact answer. */
final class ExactContinuation implements Activity {
  private final MeetingQuestion question;
  private final Problem problem;
  private final VerifiedBounds bounds;
  private final List<ExactOracle> oracles;
  private final ExactCorral corral;
  private boolean improved = true;

  ExactContinuation(MeetingQuestion question, List<ConvexCombination> start) {
    this.question = question;
    this.problem = question.problem;
    this.bounds = question.bounds;
    this.oracles = IntStream.range(0, problem.count()).mapToObj(problem.oracles()::exact).toList();
    this.corral = new ExactCorral(problem, start);
  }

  @Override
  public boolean isOver(long steps) {
    return !improved || question.isSettled();
  }

  @Override
  public Reading step() {
    corral.settle();
    List<Member> members = corral.members();
    bounds.offer(members);
    List<RationalVector> normals = corral.normals(members);
    boolean wantsClosest =
        question.criterion.kind() == StoppingCriterion.Kind.EXACT_DISTANCE && members.size() == 2;
    improved =
        !normals.stream().allMatch(RationalVector::isZero)
            && improve(normals, wantsClosest ? members : List.of());
    return new Reading(
        bounds.lower(), bounds.upper(), 2 * bounds.upper() * (bounds.upper() - bounds.lower()));
  }

  /**
   * Offers the separation that the normals give, and adds the atom that gains most, if any does.
   */
  private boolean improve(List<RationalVector> normals, List<Member> closest) {
    List<SupportingHalfSpace> supports = new ArrayList<>();
    int bestSet = -1;
    Atom best = null;
    Rational bestGain = Rational.ZERO;
    for (int set = 0; set < problem.count(); set++) {
      RationalVector normal = normals.get(set);
      ExactOracle.Lowest lowest = oracles.get(set).minimize(normal);
      if (lowest.lowerBound().isEmpty()) {
        corral.add(set, lowest.atom());
        return true;
      }
      supports.add(new SupportingHalfSpace(normal, lowest.lowerBound().get()));
      Rational gain = normal.dot(corral.anchor(set)).subtract(lowest.lowerBound().get().value());
      if (gain.compareTo(bestGain) > 0) {
        bestSet = set;
        best = lowest.atom();
        bestGain = gain;
      }
    }
    Separation separation = SeparationProver.separation(supports);
    if (best != null) {
      corral.add(bestSet, best);
    } else if (!closest.isEmpty()) {
      separation =
          separation.withClosestPoints(
              closest.stream()
                  .map(member -> CommonPoint.of(member.point(), List.of(member.evidence())))
                  .toList());
    }
    bounds.offer(separation);
    return best != null;
  }
}
