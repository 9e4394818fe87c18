package dev.convene.verify;

import dev.convene.exact.Rational;
import dev.convene.set.Evidence;

/**
 * The claim that a linear function is at least some value on the whole of a set.
 *
 * @param value the bound
 * @param evidence what the set's checker needs to confirm it
 */
public record LowerBound(Rational value, Evidence evidence) {
  /**
   * A bound that the checker can confirm unaided.
   *
   * @param value the bound
   */
  public LowerBound(Rational value) {
    this(value, Evidence.NONE);
  }
}
