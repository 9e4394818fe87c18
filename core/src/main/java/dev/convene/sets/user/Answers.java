package dev.convene.sets.user;

import dev.convene.exact.RationalVector;
import dev.convene.linalg.Vectors;
import dev.convene.table.PointTable;
import dev.convene.verify.OracleFault;
import dev.convene.verify.Refutation;
import java.util.function.UnaryOperator;

/** Checks what a caller's code returns. */
final class Answers {
  /** Allows for code that works in floating point: tangency is never a gap. */
  static final double SLACK = 0x1p-44;

  private Answers() {}

  /**
   * Calls with a copy that has no negative zero, which evidence could not record, and copies the
   * answer.
   */
  static double[] ask(UnaryOperator<double[]> code, double[] question, String what) {
    double[] answer = code.apply(Vectors.map(question, x -> x + 0.0));
    if (answer == null || answer.length != question.length) {
      throw new OracleFault(
          "its "
              + what
              + " returned "
              + (answer == null ? "null" : answer.length + " coordinates")
              + " instead of "
              + question.length
              + " coordinates");
    }
    double[] copy = answer.clone();
    for (int j = 0; j < copy.length; j++) {
      if (!(Math.abs(copy[j]) <= PointTable.LARGEST_COORDINATE)) {
        throw new OracleFault("its " + what + " returned " + copy[j] + " in coordinate " + j);
      }
    }
    return copy;
  }

  /** A question that evidence records, as doubles. */
  static double[] recorded(RationalVector question) {
    double[] rounded = question.toDoubles();
    Refutation.unless(
        Double.isFinite(Vectors.largestMagnitude(rounded)),
        "a number in the evidence is too large");
    return rounded;
  }
}
