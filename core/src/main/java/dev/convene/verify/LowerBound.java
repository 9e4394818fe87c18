package dev.convene.verify;

import dev.convene.exact.Rational;
import dev.convene.set.Evidence;

/** The claim that a linear function is at least {@code value} on a set. */
public record LowerBound(Rational value, Evidence evidence) {
  public LowerBound(Rational value) {
    this(value, Evidence.NONE);
  }
}
