package dev.convene.formats.text;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import dev.convene.exact.Rational;
import dev.convene.table.PointTable;
import java.math.BigDecimal;
import java.math.MathContext;
import org.jspecify.annotations.Nullable;

/**
 * Scans decimals and fractions, and keeps what is needed to recover the written value. Reusable.
 */
public final class WrittenNumber {
  /** The most characters of a number. */
  public static final int LONGEST_TEXT = 2000;

  /** No number but 0 may be nearer to zero than ten to this power. */
  public static final int SMALLEST_EXPONENT = -1000;

  /** A double determines any decimal of this many digits. */
  public static final int SHORT_DIGITS = 15;

  /** An unsigned long holds this many. */
  private static final int LONG_DIGITS = 19;

  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
    1e18, 1e19, 1e20, 1e21, 1e22
  };

  private double value;
  private long digits;
  private int digitCount;
  private int exponent;
  private @Nullable Rational unusual;

  /** Starts as zero. */
  public WrittenNumber() {}

  /**
   * {@return the exact value of a number that is read only once}
   *
   * @param text as for {@link #scan}
   */
  public static Rational exact(String text) {
    WrittenNumber number = new WrittenNumber();
    number.scan(text);
    // Zero may carry any exponent at all.
    return number.digitCount == 0 && number.unusual == null ? Rational.ZERO : Rational.parse(text);
  }

  /**
   * Scans a number.
   *
   * @param text with a decimal point and no separators
   * @throws NumberFormatException with a message that follows the quoted text
   */
  public void scan(String text) {
    if (text.length() > LONGEST_TEXT) {
      throw new NumberFormatException("is longer than " + LONGEST_TEXT + " characters");
    }
    unusual = null;
    if (scanDecimal(text)) {
      if (digitCount > 0 && exponent + digitCount < SMALLEST_EXPONENT) {
        throw new NumberFormatException("is nearer to zero than 1e" + SMALLEST_EXPONENT);
      }
      value = JavaDoubleParser.parseDouble(text);
      requireInRange();
      if (digitCount > LONG_DIGITS || (digitCount > 0 && Math.abs(value) < 1e-290)) {
        unusual = Rational.parse(text);
      }
    } else {
      unusual = fraction(text);
      value = unusual.doubleValue();
      requireInRange();
    }
  }

  /**
   * Scans an everyday decimal.
   *
   * @param bytes text that ends in a line break
   * @param start where the number starts
   * @return where it ends, or -1 if it is for {@link #scan} to judge
   */
  public int scanPlain(byte[] bytes, int start) {
    int at = bytes[start] == '-' || bytes[start] == '+' ? start + 1 : start;
    int first = at;
    int point = -1;
    int count = 0;
    long whole = 0;
    for (; (bytes[at] >= '0' && bytes[at] <= '9') || (bytes[at] == '.' && point < 0); at++) {
      if (bytes[at] == '.') {
        point = at;
      } else {
        whole = 10 * whole + (bytes[at] - '0');
        count += count > 0 || whole != 0 ? 1 : 0;
      }
    }
    if (at - first == (point < 0 ? 0 : 1) || at - first > 40 || count > LONG_DIGITS) {
      return -1;
    }
    exponent = point < 0 ? 0 : point + 1 - at;
    at = (bytes[at] | 0x20) == 'e' ? scanShortExponent(bytes, at + 1) : at;
    for (; count > SHORT_DIGITS && Long.remainderUnsigned(whole, 10) == 0; count--, exponent++) {
      whole = Long.divideUnsigned(whole, 10);
    }
    digits = whole;
    digitCount = count;
    unusual = null;
    if (count <= SHORT_DIGITS && exponent <= 0 && -exponent < POWERS_OF_TEN.length) {
      // Both are exact doubles, so their quotient is correctly rounded.
      value = (bytes[start] == '-' ? -1 : 1) * (whole / POWERS_OF_TEN[-exponent]);
    } else if (at >= 0) {
      value = JavaDoubleParser.parseDouble(bytes, start, at - start);
    }
    return at;
  }

  private int scanShortExponent(byte[] bytes, int start) {
    int first = bytes[start] == '-' || bytes[start] == '+' ? start + 1 : start;
    int written = 0;
    int at = first;
    for (; at < first + 2 && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
      written = 10 * written + (bytes[at] - '0');
    }
    exponent += bytes[start] == '-' ? -written : written;
    return at > first ? at : -1;
  }

  private void requireInRange() {
    if (Math.abs(value) > PointTable.LARGEST_COORDINATE) {
      throw new NumberFormatException("is beyond 1e300");
    }
  }

  private static Rational fraction(String text) {
    if (!text.matches("[+-]?[0-9]+/[0-9]+")) {
      throw new NumberFormatException("is not a number");
    }
    if (text.matches(".*/0+")) {
      throw new NumberFormatException("divides by zero");
    }
    return Rational.parse(text);
  }

  private boolean scanDecimal(String text) {
    int at = text.startsWith("-") || text.startsWith("+") ? 1 : 0;
    int seen = 0;
    int zeros = 0;
    boolean point = false;
    digits = 0;
    digitCount = 0;
    exponent = 0;
    for (; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '.' && !point) {
        point = true;
        continue;
      }
      if (c < '0' || c > '9') {
        break;
      }
      seen++;
      exponent -= point ? 1 : 0;
      if (c == '0') {
        zeros += digitCount > 0 ? 1 : 0;
      } else {
        digitCount += zeros + 1;
        for (; zeros > 0; zeros--) {
          digits *= 10;
        }
        digits = 10 * digits + (c - '0');
      }
    }
    exponent += zeros;
    return seen > 0 && (at == text.length() || scanExponent(text, at));
  }

  private boolean scanExponent(String text, int start) {
    boolean negative = text.startsWith("-", start + 1);
    int first = start + (negative || text.startsWith("+", start + 1) ? 2 : 1);
    int written = 0;
    for (int at = first; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c < '0' || c > '9') {
        return false;
      }
      written = Math.min(10 * written + (c - '0'), 1_000_000);
    }
    exponent += negative ? -written : written;
    return (text.charAt(start) == 'e' || text.charAt(start) == 'E') && first < text.length();
  }

  /** {@return the nearest double} */
  public double value() {
    return value;
  }

  /** {@return whether {@link #ofShort} recovers the number from its double} */
  public boolean isShort() {
    return unusual == null && digitCount <= SHORT_DIGITS;
  }

  /**
   * {@return the decimal of at most 15 digits that was rounded to a double}
   *
   * @param value that double
   */
  public static Rational ofShort(double value) {
    return Rational.parse(shortDecimal(value).toString());
  }

  /**
   * {@return the same as {@link #ofShort}, as a decimal}
   *
   * @param value that double
   */
  public static BigDecimal shortDecimal(double value) {
    return new BigDecimal(value).round(new MathContext(SHORT_DIGITS)).stripTrailingZeros();
  }

  /** {@return the significant digits, as an unsigned number} */
  public long digits() {
    return digits;
  }

  /** {@return how many significant digits there are} */
  public int digitCount() {
    return digitCount;
  }

  /** {@return the power of ten of the last of the {@link #digits}} */
  public int exponent() {
    return exponent;
  }

  /** {@return the exact value, if a double and {@link #digits} would not determine it} */
  public @Nullable Rational unusual() {
    return unusual;
  }

  /**
   * {@return whether the text has the form of a number, whatever its size}
   *
   * @param text as for {@link #scan}
   */
  public static boolean isWellFormed(String text) {
    return new WrittenNumber().scanDecimal(text)
        || (text.indexOf('/') > 0 && text.matches("[+-]?[0-9]+/[0-9]+"));
  }
}
