package dev.convene.solve;

import dev.convene.algorithm.Algorithm;
import dev.convene.algorithm.Problem;
import dev.convene.algorithm.WolfeMinNormPoint;
import dev.convene.certificate.Separation;
import dev.convene.certify.CommonPointProver;
import dev.convene.certify.SeparationProver;
import dev.convene.certify.VerifiedBounds;
import dev.convene.linalg.Vectors;
import dev.convene.sets.NamedSet;
import dev.convene.verify.Member;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Do the sets meet, and how far apart are they? It holds what is proved so far, and what the stages
 * of a plan share.
 */
public final class MeetingQuestion {
  final Problem problem;
  final StoppingCriterion criterion;
  final Driver driver;
  final VerifiedBounds bounds;
  final SeparationProver separations;
  final CommonPointProver commonPoints;

  /** The schedule of the algorithm that ran last, if any has. */
  @Nullable ProofSchedule latest;

  /** The run of Wolfe's method that exact steps would go on from, if there has been one. */
  @Nullable WolfeMinNormPoint wolfe;

  /** The algorithm that the caller named, if its last iterates are to be reported. */
  @Nullable Algorithm named;

  private double scale;

  /** A way to answer the question. */
  @FunctionalInterface
  public interface Method {
    Plan plan(MeetingQuestion question);
  }

  public MeetingQuestion(Problem problem, StoppingCriterion criterion, Driver driver) {
    this.problem = problem;
    this.criterion = criterion;
    this.driver = driver;
    this.bounds = new VerifiedBounds(problem);
    this.separations = new SeparationProver(problem, bounds);
    this.commonPoints = new CommonPointProver(problem, bounds);
    this.scale = smallestDiameter(problem.sets());
  }

  /**
   * Closeness is relative to this. Single points do not count, and it is infinite if no diameter is
   * known.
   */
  public static double smallestDiameter(List<NamedSet> sets) {
    double smallest = Double.POSITIVE_INFINITY;
    for (NamedSet set : sets) {
      double diameter = set.definition().diameter();
      smallest = diameter > 0 ? Math.min(smallest, diameter) : smallest;
    }
    return smallest;
  }

  /** Runs to the end. A limit ends it with an exception. */
  MeetingQuestion answerBy(Method method) {
    driver.run(method.plan(this));
    return this;
  }

  Plan plan(List<Stage> stages) {
    return new Plan(stages, this::isSettled, this::salvage);
  }

  /** Where no diameter is known, the first points give the size of the sets. */
  void begin(ProofSchedule schedule) {
    latest = schedule;
    if (scale == Double.POSITIVE_INFINITY) {
      scale = Math.max(schedule.algorithm.distance(), Vectors.norm(schedule.algorithm.points()[0]));
    }
  }

  double scale() {
    return scale;
  }

  private void salvage() {
    if (latest != null && bounds.commonPoint().isEmpty()) {
      latest.salvage();
    }
  }

  public boolean isSettled() {
    if (bounds.commonPoint().isPresent() || bounds.lower() == Double.POSITIVE_INFINITY) {
      return true;
    }
    Optional<Separation> proof = bounds.separation();
    return proof.isPresent()
        && (criterion.kind() == StoppingCriterion.Kind.EXACT_DISTANCE
            ? !proof.get().closestPoints().isEmpty()
            : criterion.isMetBy(bounds.lower(), bounds.upper()));
  }

  /**
   * Whether the members found are within the tolerance of each other, relative to the smallest set.
   */
  public boolean isClose() {
    return bounds.upper() < Double.POSITIVE_INFINITY
        && bounds.upper() <= criterion.tolerance() * scale;
  }

  public VerifiedBounds bounds() {
    return bounds;
  }

  /**
   * Verified members at the named algorithm's last points. Empty if there are none, or they are the
   * best members too.
   */
  public List<Member> lastIterates() {
    List<Member> iterates = named == null ? List.of() : commonPoints.members(named);
    return iterates.isEmpty()
            || bounds.members().isEmpty()
            || iterates.equals(bounds.members())
            || !bounds.areMembers(iterates)
        ? List.of()
        : iterates;
  }
}
