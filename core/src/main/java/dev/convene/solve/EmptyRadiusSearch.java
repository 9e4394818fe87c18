package dev.convene.solve;

import dev.convene.algorithm.Problem;
import dev.convene.certificate.HalfSpaces;
import dev.convene.certificate.Separation;
import dev.convene.certify.VerifiedEmptiness;
import dev.convene.exact.Rational;
import dev.convene.sets.basic.EuclideanBall;
import dev.convene.sets.combined.Homothety;
import java.util.List;
import java.util.Optional;

/**
 * Some sets do not meet, and yet no rational hyperplane separates them: they approach each other at
 * infinity, or their only separating hyperplane is irrational. Cut off by a ball, they are strictly
 * apart. So this separates them from each other within ever larger balls, and keeps the half-spaces
 * that show the largest empty radius.
 */
final class EmptyRadiusSearch {
  private static final double GROWTH = 30;
  private static final int MOST_BALLS = 14;

  /**
   * A common point this far beyond the size of the problem's numbers would be lost in their
   * rounding.
   */
  private static final double CONVINCING = 1e3;

  private EmptyRadiusSearch() {}

  /**
   * The size is that of the problem's own numbers. A common point that turns up on the way is
   * offered.
   */
  static void run(MeetingQuestion question, double size) {
    Problem problem = question.problem;
    Optional<VerifiedEmptiness> best = Optional.empty();
    double radius = size;
    for (int ball = 0, failures = 0;
        ball < MOST_BALLS && failures < 2 && radius < 1e290 && !question.bounds.hasVerdict();
        ball++) {
      Problem bounded =
          problem.with(
              Homothety.scaled(new EuclideanBall(problem.dimension()), Rational.exactly(radius)),
              "ball");
      MeetingQuestion inner =
          new MeetingQuestion(bounded, question.criterion, question.driver.quiet());
      inner.driver.run(
          inner.plan(
              List.of(
                  inner.conic.new Solve(new ConicGoals.Meeting(inner))
                      .ifWorkIsAtMost(ConicStages.MOST_WORK))));
      inner
          .bounds
          .commonPoint()
          .ifPresent(common -> question.bounds.offer(Sublists.first(problem.count(), common)));
      Optional<HalfSpaces> own =
          inner
              .bounds
              .separation()
              .map(apart -> Sublists.first(problem.count(), apart.halfSpaces()));
      own.ifPresent(
          halfSpaces ->
              question.bounds.offer(
                  Separation.of(
                      halfSpaces.normals(), halfSpaces.offsets(), halfSpaces.evidence())));
      Optional<VerifiedEmptiness> shown =
          own.flatMap(halfSpaces -> VerifiedEmptiness.of(problem, halfSpaces));
      best = shown.isPresent() ? shown : best;
      failures += shown.isPresent() ? 0 : 1;
      // After a failure, the next ball lies between the last one that worked and that one.
      radius = shown.map(proved -> GROWTH * proved.radius()).orElse(radius / Math.sqrt(GROWTH));
    }
    if (!question.bounds.hasVerdict()) {
      question.emptiness = best.filter(proved -> proved.radius() >= CONVINCING * size);
    }
  }
}
