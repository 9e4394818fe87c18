package dev.convene.verify.sets;

import dev.convene.verify.SetChecker;

/**
 * A checker of a set that is given by linear rows. If the evidence for a lower bound has {@code
 * multipliers}, one for each row, then it accepts the bound only if those show it.
 */
public interface LinearRows {
  String MULTIPLIERS = "multipliers";

  int rowCount();

  static int of(SetChecker set) {
    return set instanceof LinearRows linear ? linear.rowCount() : 0;
  }
}
