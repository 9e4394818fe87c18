package dev.convene.formats.model;

import dev.convene.exact.Rational;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One end of a range in a model: a number, or an infinity.
 *
 * @param value the sign alone, if it is infinite
 */
record RangeEnd(Rational value, boolean infinite) {
  static final RangeEnd ZERO = new RangeEnd(Rational.ZERO, false);

  /** Writers say "no bound" with this much or more, up to the largest double. */
  private static final double INFINITE = 1e30;

  private static final Pattern WORD = Pattern.compile("(?i)[+-]?inf(inity)?");
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]+)?");

  static boolean isInfinity(String word) {
    return WORD.matcher(word).matches();
  }

  static RangeEnd of(Card card, int field) {
    String word = card.field(field);
    String decimal = word.replace('D', 'E').replace('d', 'e');
    boolean infinite =
        isInfinity(word)
            || (DECIMAL.matcher(decimal).matches()
                && Math.abs(Double.parseDouble(decimal)) >= INFINITE);
    return infinite
        ? new RangeEnd(Rational.of(word.startsWith("-") ? -1 : 1), true)
        : new RangeEnd(card.number(field), false);
  }

  /** Null for no bound. */
  @Nullable Rational asLower(Card place) {
    return end(place, -1, "at least");
  }

  /** Null for no bound. */
  @Nullable Rational asUpper(Card place) {
    return end(place, 1, "at most");
  }

  private @Nullable Rational end(Card place, int side, String relation) {
    if (infinite && value.signum() != side) {
      throw place.error(
          "this asks for "
              + relation
              + (side < 0 ? " infinity" : " minus infinity")
              + ", which no number is; 1e30 and more count as infinite");
    }
    return infinite ? null : value;
  }
}
