package dev.convene.formats.table;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What each column of a table is for. Positions count from 0, and -1 is no column.
 *
 * @param coordinates in their order, with the categories among them
 * @param booleans the coordinates that are written as True and False
 * @param rowNames the column that names the rows
 * @param absent the columns that options name, but that are not there
 */
record ColumnRoles(
    List<Integer> coordinates,
    Set<Integer> categories,
    Set<Integer> booleans,
    int label,
    int rowNames,
    Map<Integer, ColumnRoles.Skip> skipped,
    List<String> absent,
    List<String> notes)
    implements Serializable {
  /** Why a column is no coordinate. */
  enum Skip {
    EMPTY("is empty"),
    TEXT("holds text"),
    CATEGORIES("holds categories, for --one-hot"),
    BOOLEANS("holds True and False; list it with --keep to read them as 1 and 0"),
    ROW_NUMBERS("numbers the rows"),
    ROW_NAMES("names the rows"),
    LABELS("holds the labels"),
    UNWANTED("was left out on request");

    final String reason;

    Skip(String reason) {
      this.reason = reason;
    }
  }
}
