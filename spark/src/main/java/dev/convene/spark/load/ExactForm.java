package dev.convene.spark.load;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.formats.text.WrittenNumber;
import java.io.Serializable;

/** Which coordinates were written in decimals, and so mean those and not their doubles. */
public final class ExactForm implements Serializable {
  private static final long serialVersionUID = 1;

  /** An array has one entry for all its coordinates. */
  private final boolean[] decimal;

  ExactForm(boolean[] decimal) {
    this.decimal = decimal;
  }

  public RationalVector of(KeyedPoint point) {
    String[] spelled = point.spelled.split(",", -1);
    return Exact.vector(
        point.values.length,
        j -> {
          if (j < spelled.length && !spelled[j].isEmpty()) {
            return WrittenNumber.exact(spelled[j]);
          }
          return decimal[Math.min(j, decimal.length - 1)]
              ? WrittenNumber.ofShort(point.values[j])
              : Rational.exactly(point.values[j]);
        });
  }
}
