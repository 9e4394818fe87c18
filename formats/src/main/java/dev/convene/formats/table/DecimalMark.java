package dev.convene.formats.table;

import org.jspecify.annotations.Nullable;

/** The two ways of writing a number such as twelve hundred and a half. */
enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private final char mark;
  private final char other;

  DecimalMark(char mark, char other) {
    this.mark = mark;
    this.other = other;
  }

  static DecimalMark of(char mark) {
    return mark == '.' ? POINT : COMMA;
  }

  /** The cell with a decimal point and no separators; null if it is not written this way. */
  @Nullable String plain(String cell) {
    boolean simple = true;
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      simple &= c != other && c != ' ' && c != '\'' && c < 0x80;
    }
    if (simple) {
      return cell.replace(mark, '.');
    }
    String text =
        narrow(cell).replace('\u2212', '-').replaceAll("[\u00A0\u202F\u2009'\u2019]", " ");
    if (text.indexOf(other) < 0 && text.indexOf(' ') < 0) {
      return text.replace(mark, '.');
    }
    boolean grouped =
        text.matches(
            "[+-]?[1-9][0-9]{0,2}([ "
                + other
                + "])[0-9]{3}(?:\\1[0-9]{3}){0,100}(?:["
                + mark
                + "][0-9]*)?");
    return grouped
        ? text.replace(" ", "").replace(String.valueOf(other), "").replace(mark, '.')
        : null;
  }

  /**
   * The mark that a cell shows. Null if it has none, or fits both, as {@code 1,234} does.
   *
   * @param usual the mark that the delimiter suggests; a point then settles {@code 1.234}
   */
  static @Nullable DecimalMark shownBy(String cell, DecimalMark usual) {
    if (!hasMark(cell)) {
      return null;
    }
    if ((usual == POINT && cell.indexOf(',') < 0) || COMMA.plain(cell) == null) {
      return POINT;
    }
    return POINT.plain(cell) == null ? COMMA : null;
  }

  /** East Asian keyboards write digits and signs in full width. */
  private static String narrow(String cell) {
    char[] characters = cell.toCharArray();
    for (int i = 0; i < characters.length; i++) {
      if (characters[i] >= '\uFF0B' && characters[i] <= '\uFF19') {
        characters[i] = (char) (characters[i] - '\uFF10' + '0');
      }
    }
    return new String(characters);
  }

  static boolean hasMark(String cell) {
    return cell.indexOf(',') >= 0 || cell.indexOf('.') >= 0;
  }
}
