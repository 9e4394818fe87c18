package dev.convene.formats.table;

import dev.convene.formats.text.WrittenNumber;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells numbers, and failed attempts at numbers, from names. */
public final class Cells {
  /** Stands for a spreadsheet formula whose value was never saved. No file can hold this text. */
  public static final String UNCALCULATED = "\0=";

  private static final Pattern DATE_OR_TIME =
      Pattern.compile(
          "([0-9]{4}([-/.])[0-9]{1,2}\\2[0-9]{1,2}|[0-9]{1,2}([-/.])[0-9]{1,2}\\3([0-9]{2}){1,2}|[0-9]{4}-[01][0-9]|[0-9]{4}-?[QWM][0-9]{1,2}|[0-9]{1,2}[-"
              + " ]\\p{L}{3}[- ][0-9]{2,4})?([T ]?[0-9]{1,2}:[0-9]{2}(:[0-9]{2}([.,][0-9]+)?)?("
              + " ?[AP]M| ?UTC|Z| ?[+-][0-9:]{2,5})?)?");

  private static final Pattern SHORT_DATE =
      Pattern.compile(
          "[0-9]{2}/[0-9]{2}|(0?[1-9]|1[0-2])/(19|20)[0-9]{2}|(19|20)[0-9]{2}/((19|20)[0-9]{2}|[0-9]{1,2})");

  private static final Set<String> MISSING =
      Set.of("nan", "na", "n/a", "null", "none", "inf", "infinity", "?", "<na>", "nat");

  /** Excel translates these: #N/A is #NV in German, #N/D in Spanish and #N/B in Dutch. */
  private static final Pattern SPREADSHEET_ERROR =
      Pattern.compile(
          "#(N/[ABD]|NV|I/T|\u041d/\u0414|SAKNAS|PUUTTUU|YOK|[\u00a1\u00bf]?[\\p{Lu}/0][\\p{Lu}/0.]*[!?])");

  private static final Set<String> TOTALS =
      Set.of("total", "totals", "total:", "grand total", "sum");

  private Cells() {}

  /** Whether a cell is a name. What only resembles a number is not, so that it is never skipped. */
  static boolean isText(String cell) {
    if (cell.isEmpty()
        || WrittenNumber.isWellFormed(cell)
        || isMissing(cell)
        || cell.equals(UNCALCULATED)) {
      return false;
    }
    if (cell.startsWith("#")
        || cell.startsWith("...")
        || (Character.isDigit(cell.charAt(0)) && DATE_OR_TIME.matcher(cell).matches())) {
      return true;
    }
    int letters = 0;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      boolean exponent =
          (c == 'e' || c == 'E')
              && i > 0
              && (Character.isDigit(cell.charAt(i - 1)) || cell.charAt(i - 1) == '.');
      letters += Character.isLetter(c) && !exponent ? 1 : 0;
    }
    // A leading digit with a few letters is a measurement with its unit, such as 12 kg.
    int start = cell.startsWith("-") || cell.startsWith("+") ? 1 : 0;
    boolean leadingDigit = start < cell.length() && Character.isDigit(cell.charAt(start));
    return leadingDigit ? letters > 3 : letters > 0 || !hasDigit(cell);
  }

  /** Whether all cells are fractions in the shape of dates, and some are unlikely as fractions. */
  static boolean mayBeDates(List<String> cells) {
    boolean unlikely = false;
    for (String cell : cells) {
      if (!cell.isEmpty() && !SHORT_DATE.matcher(cell).matches()) {
        return false;
      }
      unlikely |=
          cell.matches("0[0-9]/.*|.*/0[0-9]")
              || (cell.matches("[0-9]{4}/.*|.*/[0-9]{4}")
                  && !cell.endsWith("/2000")
                  && !cell.endsWith("/2048"));
    }
    return unlikely;
  }

  static boolean hasDigit(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (Character.isDigit(cell.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Whether a cell is one of the usual words for a missing or infinite value, or a spreadsheet
   * error.
   */
  static boolean isMissing(String cell) {
    String word = cell.toLowerCase(Locale.ROOT);
    return MISSING.contains(word.startsWith("-") || word.startsWith("+") ? word.substring(1) : word)
        || isSpreadsheetError(cell);
  }

  /** Whether a label or category is missing. "None" is a level like any other. */
  static boolean isMissingLevel(String cell) {
    return cell.isEmpty()
        || (isMissing(cell) && !isInfinite(cell) && !cell.equalsIgnoreCase("none"));
  }

  static boolean isMissingNumber(String cell) {
    return cell.isEmpty()
        || (!Character.isDigit(cell.charAt(cell.length() - 1))
            && isMissing(cell)
            && !isInfinite(cell));
  }

  /** Whether a cell is a number with either decimal mark. */
  public static boolean isNumber(String cell) {
    return plain(cell) != null;
  }

  private static @Nullable String plain(String cell) {
    if (WrittenNumber.isWellFormed(cell)) {
      return cell;
    }
    for (DecimalMark mark : hasDigit(cell) ? DecimalMark.values() : new DecimalMark[0]) {
      String plain = mark.plain(cell);
      if (plain != null && WrittenNumber.isWellFormed(plain)) {
        return plain;
      }
    }
    return null;
  }

  /** Roughly, as evidence for the layout. NaN for fractions and for what is no number. */
  static double value(String cell) {
    String plain = plain(cell);
    return plain == null || plain.contains("/") ? Double.NaN : Double.parseDouble(plain);
  }

  /** Whether a cell is digits alone. */
  static boolean isWhole(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) < '0' || cell.charAt(i) > '9') {
        return false;
      }
    }
    return !cell.isEmpty() && cell.length() < 19;
  }

  /** Whether the cells go up by one from 0 or 1. */
  static boolean isCounting(List<String> cells) {
    for (int i = 0; i < cells.size(); i++) {
      if (!cells.get(i).equals(Integer.toString(cells.get(0).equals("0") ? i : i + 1))) {
        return false;
      }
    }
    return !cells.isEmpty();
  }

  static boolean isBoolean(String cell) {
    return cell.equalsIgnoreCase("true") || cell.equalsIgnoreCase("false");
  }

  /** Without blanks at either end. */
  public static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isBlank(cell.charAt(start))) {
      start++;
    }
    while (end > start && isBlank(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  /**
   * Includes no-break and zero-width spaces, a stray byte-order mark and the DOS end-of-file mark.
   */
  private static boolean isBlank(char c) {
    return c == ' '
        || c == '\t'
        || c == 0x1a
        || (c > 0x7f && (Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF'));
  }

  public static boolean isTotal(String cell) {
    return TOTALS.contains(cell.toLowerCase(Locale.ROOT));
  }

  static boolean isInfinite(String cell) {
    return cell.matches("(?i)[+-]?inf(inity)?");
  }

  private static boolean isSpreadsheetError(String cell) {
    return cell.startsWith("#") && SPREADSHEET_ERROR.matcher(cell).matches();
  }
}
