package dev.convene.solve;

import dev.convene.algorithm.ConvexCombination;
import dev.convene.algorithm.Loop;
import dev.convene.algorithm.Problem;
import dev.convene.certificate.CommonPoint;
import dev.convene.certificate.Separation;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.spi.Atom;
import dev.convene.spi.ExactOracle;
import dev.convene.spi.SupportingHalfSpace;
import dev.convene.verify.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Wolfe's method in exact arithmetic, from the floating-point support to the exact answer. */
final class ExactContinuation {
  private final Problem problem;
  private final VerifiedBounds findings;
  private final List<ExactOracle> oracles;
  private final ExactCorral corral;

  ExactContinuation(Problem problem, VerifiedBounds findings, List<ConvexCombination> start) {
    this.problem = problem;
    this.findings = findings;
    this.oracles = problem.exactOracles();
    this.corral = new ExactCorral(problem, start);
  }

  /**
   * Runs to the exact distance, or until {@code enough} holds.
   *
   * @param withClosest whether the last separation should carry the closest points
   */
  void run(Loop loop, BooleanSupplier enough, boolean withClosest) {
    boolean improved = true;
    while (improved && !enough.getAsBoolean()) {
      loop.begin();
      corral.settle();
      List<Member> members = corral.members();
      findings.offer(members);
      List<RationalVector> normals = corral.normals(members);
      improved =
          !normals.stream().allMatch(RationalVector::isZero)
              && improve(normals, withClosest ? members : List.of());
      loop.end(
          findings.lower(),
          findings.upper(),
          2 * findings.upper() * (findings.upper() - findings.lower()));
    }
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
    findings.offer(separation);
    return best != null;
  }
}
