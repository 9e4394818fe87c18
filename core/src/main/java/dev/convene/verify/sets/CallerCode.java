package dev.convene.verify.sets;

import dev.convene.exact.RationalVector;
import dev.convene.set.ExactLinearOracle;
import dev.convene.table.PointTable;
import dev.convene.verify.OracleFault;
import dev.convene.verify.Refutation;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Calls a caller's oracle or projection, and refuses answers that are no points. */
public final class CallerCode {
  /**
   * The relative error that is allowed to code in floating point, so that tangency never counts as
   * a gap.
   */
  public static final double SLACK = 0x1.ffp-45;

  private CallerCode() {}

  /**
   * The code gets a copy with no negative zero, which evidence could not record. Its answer is
   * copied too.
   */
  public static double[] ask(UnaryOperator<double[]> code, double[] question, String what) {
    return checked(
        code.apply(DoubleStream.of(question).map(x -> x + 0.0).toArray()), question.length, what);
  }

  public static RationalVector ask(ExactLinearOracle oracle, RationalVector direction) {
    RationalVector point = oracle.minimize(direction);
    checked(point == null ? null : point.toDoubles(), direction.size(), "oracle");
    return point;
  }

  private static double[] checked(double @Nullable [] answer, int dimension, String what) {
    if (answer == null || answer.length != dimension) {
      throw new OracleFault(
          "its "
              + what
              + " returned "
              + (answer == null ? "null" : answer.length + " coordinates")
              + " instead of "
              + dimension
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
        DoubleStream.of(rounded).allMatch(Double::isFinite),
        "a number in the evidence is too large");
    return rounded;
  }
}
