package dev.convene.solve;

import dev.convene.algorithm.Algorithm;

/**
 * The proof attempts for an algorithm that only converges. A common point is tried at powers of
 * two, once the points are near.
 */
final class IterateSchedule extends ProofSchedule {
  /**
   * Beyond this many coordinates, a solve over the atoms seen costs more than the steps that it
   * saves.
   */
  private static final int MANY_COORDINATES = 500;

  private IterateSchedule(MeetingQuestion question, Algorithm algorithm) {
    super(question, algorithm);
  }

  static IterateSchedule start(MeetingQuestion question, Algorithm algorithm) {
    IterateSchedule schedule = new IterateSchedule(question, algorithm);
    question.begin(schedule);
    return schedule;
  }

  /** More steps would never make the distance exact, so that is left to a later stage. */
  @Override
  boolean endsAfterSeparating() {
    return question.isSettled()
        || question.criterion.kind() == StoppingCriterion.Kind.EXACT_DISTANCE;
  }

  @Override
  boolean endsWithoutVerdict(long steps) {
    if (endsClose(steps)) {
      return true;
    }
    boolean promising =
        algorithm.bound().distance() <= 0 && isNear() && steps >= 8 && Long.bitCount(steps) == 1;
    if (question.criterion.exactArithmetic()
        && !question.bounds.hasVerdict()
        && (promising || algorithm.asksForCommonPoint())) {
      seekCommonPoint();
    }
    return question.isSettled();
  }

  @Override
  void seekCommonPoint() {
    seekNearPoints();
    if (algorithm.asksForCommonPoint()
        || (isNear() && question.problem.dimension() <= MANY_COORDINATES)) {
      question.commonPoints.amongAtoms(algorithm, question.driver);
    }
  }
}
