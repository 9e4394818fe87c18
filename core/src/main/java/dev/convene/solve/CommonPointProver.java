package dev.convene.solve;

import dev.convene.algorithm.Algorithm;
import dev.convene.algorithm.ConvexCombination;
import dev.convene.algorithm.Loop;
import dev.convene.algorithm.Problem;
import dev.convene.algorithm.WolfeMinNormPoint;
import dev.convene.algorithm.projection.DouglasRachford;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.linalg.Vectors;
import dev.convene.lp.Constraints;
import dev.convene.lp.Repair;
import dev.convene.set.Evidence;
import dev.convene.sets.Lazy;
import dev.convene.spi.Atom;
import dev.convene.verify.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Turns proposed points into exact members of the sets, if possible one and the same, for the
 * findings.
 */
final class CommonPointProver {
  private static final int MOST_CANDIDATES = 4;

  /** Exact elimination on more equations than this would take minutes. */
  private static final int LARGEST_REPAIR = 100_000;

  private final Problem problem;
  private final VerifiedBounds findings;
  private final Lazy<Optional<Constraints>> linearParts = new Lazy<>();

  CommonPointProver(Problem problem, VerifiedBounds findings) {
    this.problem = problem;
    this.findings = findings;
  }

  private boolean found() {
    return findings.commonPoint().isPresent();
  }

  /** A polytope's weights give its member exactly. A curved set does better to round the point. */
  private Optional<Member> member(int set, double[] point, Optional<ConvexCombination> mixture) {
    return problem.ask(
        set,
        definition -> {
          Optional<Member> rounded =
              mixture.isPresent() && definition.isPolyhedral()
                  ? Optional.empty()
                  : definition.memberNear(point, problem.resources());
          return rounded.or(
              () ->
                  mixture.map(
                      atoms -> {
                        RationalVector weights = atoms.exactWeights();
                        return new Member(
                            Atom.combination(atoms.atoms(), weights),
                            definition.evidence(atoms.atoms(), weights, problem.resources()));
                      }));
        });
  }

  /**
   * Bounds the distance from above; with {@code hopeful}, also tries each member in the other sets.
   */
  void measure(Algorithm step, boolean hopeful) {
    double[][] points = step.points();
    List<Member> members = new ArrayList<>();
    for (int set = 0; set < points.length && !found(); set++) {
      Optional<Member> member = member(set, points[set], step.mixture(set));
      member.ifPresent(members::add);
      if (hopeful && member.isPresent() && (set < MOST_CANDIDATES || set == points.length - 1)) {
        tryInAll(member.get(), set);
      }
    }
    if (members.size() == points.length && !found()) {
      findings.offer(members);
    }
  }

  /** Tries members of the sets near one point. */
  void near(double[] point) {
    for (int set = 0; set < Math.min(problem.count(), MOST_CANDIDATES) && !found(); set++) {
      int owner = set;
      member(set, point, Optional.empty()).ifPresent(member -> tryInAll(member, owner));
    }
    repair(point);
  }

  /**
   * Sets with no interior never hold each other's rounded points, so their equations are solved
   * together.
   */
  void repair(double[] point) {
    if (!found() && problem.dimension() <= LARGEST_REPAIR) {
      linearParts
          .get(this::allLinearParts)
          .flatMap(
              constraints -> Repair.onto(constraints, Exact.onGrid(point), problem.resources()))
          .ifPresent(exact -> tryInAll(new Member(exact, Evidence.NONE), -1));
    }
  }

  private Optional<Constraints> allLinearParts() {
    List<Constraints> parts =
        IntStream.range(0, problem.count())
            .mapToObj(set -> problem.definition(set).linearPart())
            .flatMap(Optional::stream)
            .toList();
    return parts.size() < 2 ? Optional.empty() : Optional.of(Constraints.together(parts));
  }

  /** The candidate's evidence serves its owner; the other sets must find their own. */
  void tryInAll(Member candidate, int owner) {
    List<Member> members = new ArrayList<>();
    for (int set = 0; set < problem.count(); set++) {
      Optional<Evidence> evidence =
          set == owner
              ? Optional.of(candidate.evidence())
              : problem.ask(
                  set,
                  definition -> definition.evidenceFor(candidate.point(), problem.resources()));
      if (evidence.isEmpty()) {
        return;
      }
      members.add(new Member(candidate.point(), evidence.get()));
    }
    findings.offer(members);
  }

  /** Looks for exact weights on the atoms of Wolfe's method that give one point. */
  void onSupport(WolfeMinNormPoint step) {
    ExactCorral corral = new ExactCorral(problem, step.mixtures());
    if (corral.settleIfMeeting()) {
      findings.offer(corral.commonMembers());
    }
  }

  /**
   * The linear program for a common point of the hulls of the atoms seen, solved by Wolfe's method.
   */
  void amongAtoms(Algorithm step) {
    List<List<Atom>> atoms = IntStream.range(0, problem.count()).mapToObj(step::atoms).toList();
    if (!found() && atoms.stream().noneMatch(List::isEmpty)) {
      Problem hulls = problem.restrictedTo(atoms);
      WolfeMinNormPoint inner =
          new WolfeMinNormPoint(hulls, hulls.start(new double[problem.dimension()]));
      Loop.quiet(problem.resources()).run(inner, taken -> inner.bound().distance() > 0);
      if (inner.bound().distance() <= 0) {
        onSupport(inner);
      }
    }
  }

  /** A common point of slightly smaller sets has room to be rounded. */
  void inside(double[] start, double margin, long patience) {
    Algorithm step = new DouglasRachford(problem.shrunk(margin), start);
    Loop.quiet(problem.resources())
        .run(
            step,
            taken ->
                taken > patience
                    || step.bound().distance() > 0
                    || step.distance() < 1e-3 * margin / problem.dimension());
    if (step.distance() < margin) {
      measure(step, true);
      repair(Vectors.mean(step.points()));
    }
  }
}
