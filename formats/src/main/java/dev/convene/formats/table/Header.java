package dev.convene.formats.table;

import dev.convene.formats.text.Messages;
import java.io.Serializable;
import java.util.List;

/**
 * The part of a table above its data.
 *
 * @param names of all columns; empty if there is no header
 * @param line where they stand, or 0
 * @param doubtful whether they come from a comment that may be prose
 * @param titles the lines that were skipped
 * @param end the last line of the header and the titles
 */
record Header(
    List<String> names,
    long line,
    boolean doubtful,
    List<Long> titles,
    long end,
    List<String> notes)
    implements Serializable {
  static Header declared(List<String> names) {
    return new Header(names, 0, false, List.of(), 0, List.of());
  }

  String name(int column) {
    return column < names.size() ? names.get(column) : "";
  }

  String describe(int column) {
    return "column "
        + (column + 1)
        + (name(column).isEmpty() ? "" : " (" + Messages.quote(name(column)) + ")");
  }
}
