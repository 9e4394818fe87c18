package dev.convene.verify.sets;

import dev.convene.exact.Rational;
import dev.convene.verify.Refutation;

/** Whether a sum or a trace must reach its limit. */
public enum Total {
  EXACTLY,
  AT_MOST;

  void check(Rational total, Rational limit, String otherwise) {
    int excess = total.compareTo(limit);
    Refutation.unless(this == AT_MOST ? excess <= 0 : excess == 0, otherwise);
  }
}
