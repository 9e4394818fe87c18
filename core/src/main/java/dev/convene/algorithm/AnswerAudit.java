package dev.convene.algorithm;

import dev.convene.linalg.Vectors;
import dev.convene.spi.Atom;
import dev.convene.verify.OracleFault;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Checks that the answers of a caller's oracle or projection agree with each other. Each answer
 * says that a point minimises some linear function, so no other answer may have a lower value of
 * that function. That catches code that maximises, or only guesses.
 *
 * <p>Errors as small as those of single precision pass. Smaller contradictions are caught where
 * they would matter, between the exact bounds and members of a result.
 */
final class AnswerAudit {
  private static final double ACCURACY = 1e-6;

  private final List<Answer> answers = new ArrayList<>();
  private final int capacity;

  /** The largest absolute value of each coordinate in any answer. */
  private final double[] sizes;

  private int next;

  /**
   * One answer: a point that minimises a direction of length 1 or 0, with an error of at most
   * {@code blur}.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Answer(double[] direction, double blur, double[] point) {}

  AnswerAudit(int dimension) {
    this.capacity = Math.max(8, Math.min(64, 100_000 / dimension));
    this.sizes = new double[dimension];
  }

  void minimized(double[] direction, Atom atom) {
    if (!atom.isRay()) {
      add(new Answer(Vectors.unit(direction), 0, atom.toArray(sizes.length)), "oracle");
    }
  }

  void projected(double[] from, double[] nearest) {
    double[] step = Vectors.minus(nearest, from);
    double length = Vectors.norm(step);
    double blur =
        length == 0
            ? 0
            : ACCURACY
                * (Vectors.norm(from) + Vectors.norm(nearest) + Vectors.norm(sizes))
                / length;
    add(new Answer(Vectors.unit(step), blur, nearest.clone()), "projection");
  }

  /**
   * Checks that all answers lie in a half-space that is said to hold the set. The normal has length
   * 1.
   */
  void bounded(double[] normal, double offset) {
    for (Answer answer : answers) {
      if (offset - Vectors.dot(normal, answer.point) > allowance(normal)) {
        throw contradiction("code");
      }
    }
  }

  private void add(Answer answer, String what) {
    Arrays.setAll(sizes, j -> Math.max(sizes[j], Math.abs(answer.point[j])));
    for (Answer earlier : answers) {
      if (isUndercut(answer, earlier.point) || isUndercut(earlier, answer.point)) {
        throw contradiction(what);
      }
    }
    if (answers.size() < capacity) {
      answers.add(answer);
    } else {
      // The first answers lie furthest apart and so reveal most. They are never overwritten.
      next = (next + 1) % (capacity / 2);
      answers.set(capacity - 1 - next, answer);
    }
  }

  private boolean isUndercut(Answer answer, double[] other) {
    double[] offset = Vectors.minus(answer.point, other);
    double drop = Vectors.dot(answer.direction, offset);
    return drop > 0 && drop > allowance(answer.direction) + answer.blur * Vectors.norm(offset);
  }

  private double allowance(double[] direction) {
    return ACCURACY
        * (Vectors.dot(Vectors.map(direction, Math::abs), sizes) + 1e-3 * Vectors.norm(sizes));
  }

  private static OracleFault contradiction(String what) {
    return new OracleFault(
        "its "
            + what
            + " contradicts itself: a point that it returned is better than its answer to another"
            + " question. An oracle must minimise, and a projection must find the nearest point,"
            + " over the whole set");
  }
}
