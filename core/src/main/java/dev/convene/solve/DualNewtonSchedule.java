package dev.convene.solve;

import dev.convene.algorithm.conic.DualNewton;
import dev.convene.certificate.CommonPoint;
import dev.convene.certificate.Separation;
import dev.convene.certify.LinearProgramProver;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.linalg.Vectors;
import dev.convene.lp.Constraints;
import dev.convene.lp.Repair;
import dev.convene.set.Evidence;
import java.util.Collections;

/**
 * Runs Newton's method for the nearest point within linear constraints, and rounds its answer on
 * the active set.
 */
final class DualNewtonSchedule implements Activity {
  private static final int MOST_STEPS = 300;

  private final NearestQuestion question;
  private final LinearProgramProver linear;
  private final DualNewton newton;
  private long nextAttempt;

  DualNewtonSchedule(NearestQuestion question, LinearProgramProver linear) {
    this.question = question;
    this.linear = linear;
    this.newton =
        new DualNewton(linear.constraints(), question.target, question.problem.resources());
  }

  @Override
  public Reading step() {
    newton.advance();
    return new Reading(question.nearness.lower(), question.nearness.upper(), newton.error());
  }

  @Override
  public boolean isOver(long steps) {
    double distance = Vectors.distance(newton.point(), question.target);
    double enough =
        Math.max(
            0.01 * question.criterion.tolerance() * distance,
            16 * Vectors.EPSILON * Vectors.largestMagnitude(question.target));
    if (steps == MOST_STEPS || (newton.error() <= enough && steps >= nextAttempt)) {
      nextAttempt = 2 * steps + 1;
      prove();
    }
    return question.isAnswered() || steps == MOST_STEPS;
  }

  private void prove() {
    double[] point = newton.point();
    if (!Double.isFinite(
        Vectors.largestMagnitude(point) + Vectors.largestMagnitude(newton.multipliers()))) {
      return;
    }
    Constraints constraints = linear.constraints();
    RationalVector multipliers = RationalVector.exactly(newton.multipliers());
    // The exact nearest point within the bounds for these multipliers gives the normal that they
    // prove best.
    RationalVector target = question.exactTarget.toVector();
    RationalVector free = constraints.reduced(target.negate(), multipliers).negate();
    RationalVector clamped =
        Exact.vector(
            free.size(),
            j -> {
              int side = Exact.side(free, j, constraints.bounds().get(j));
              return side == 0
                  ? free.get(j)
                  : Exact.end(constraints.bounds().get(j), side).orElseThrow();
            });
    linear
        .halfSpaces(clamped.subtract(target), multipliers)
        .map(Separation::halfSpaces)
        .ifPresent(question.nearness::offer);
    Repair.onto(constraints, clamped, question.problem.resources())
        .ifPresent(
            exact ->
                question.nearness.offer(
                    CommonPoint.of(
                        exact, Collections.nCopies(question.problem.count(), Evidence.NONE))));
  }
}
