package dev.convene.formats.split;

import java.util.List;

/**
 * One line of a table.
 *
 * @param kind what it is
 * @param cells empty unless it is a row
 */
public record Line(Line.Kind kind, List<String> cells) {
  /** What a line is. */
  public enum Kind {
    /** A point. */
    ROW,
    /** Nothing but blanks and delimiters. */
    BLANK,
    /** A comment. */
    COMMENT,
    /** A row that is left out, because a value is missing. */
    INCOMPLETE
  }
}
