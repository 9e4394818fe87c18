package dev.convene.spark.load;

import dev.convene.formats.text.Messages;
import dev.convene.formats.text.WrittenNumber;
import dev.convene.table.PointTable;
import java.io.Serializable;
import java.text.Normalizer;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.SpecializedGetters;

/** Checks and converts one row after another, as {@link Selected#blocks} lays them out. */
final class RowReader {
  private static final int KEY = 0;
  private static final int KEY_TEXT = 1;
  private static final int LABEL = 2;
  private static final int CORRUPT = 3;
  private static final int FIRST_CELL = 4;

  private final Plan plan;
  private final Cell[] cells;
  private final WrittenNumber number = new WrittenNumber();
  private final StringBuilder spelled = new StringBuilder();
  private int commas;
  private double[] point = new double[0];

  /** It travels in a closure, which Java's own serialisation copies. */
  record Plan(List<String> point, String key, String label, boolean isArray, List<Cell> cells)
      implements Serializable {}

  RowReader(Plan plan) {
    this.plan = plan;
    this.cells = plan.cells().toArray(Cell[]::new);
  }

  /**
   * The result is overwritten by the next call. A bad row is an {@link IllegalArgumentException}.
   */
  double[] point(InternalRow row) {
    if (row.isNullAt(KEY)) {
      throw fault(row, plan.key(), "is empty, but is the key");
    }
    if (!row.isNullAt(CORRUPT)
        && row.getUTF8String(CORRUPT).numBytes() > 0
        && !row.isNullAt(row.numFields() - 1)) {
      throw fault(
          row,
          plan.point().get(cells.length - 1),
          "stands in a line with too many or too few cells");
    }
    spelled.setLength(0);
    commas = 0;
    if (plan.isArray()) {
      int width = row.isNullAt(FIRST_CELL) ? 0 : row.getArray(FIRST_CELL).numElements();
      if (width == 0) {
        throw fault(row, plan.point().get(0), "is empty");
      }
      read(row, row.getArray(FIRST_CELL), 0, width);
    } else {
      read(row, row, FIRST_CELL, cells.length);
    }
    return point;
  }

  private void read(InternalRow row, SpecializedGetters source, int first, int width) {
    point = point.length == width ? point : new double[width];
    for (int j = 0; j < width; j++) {
      int column = plan.isArray() ? 0 : j;
      try {
        point[j] = value(source, first + j, cells[column], j) + 0.0;
      } catch (NumberFormatException bad) {
        throw fault(
            row,
            plan.point().get(column),
            (plan.isArray() ? "has an entry " + j + " that " : "") + bad.getMessage());
      }
    }
  }

  private double value(SpecializedGetters source, int at, Cell cell, int coordinate) {
    if (source.isNullAt(at)) {
      throw new NumberFormatException("is empty");
    }
    if (cell == Cell.BINARY) {
      double value = source.getDouble(at);
      if (!(Math.abs(value) <= PointTable.LARGEST_COORDINATE)) {
        throw new NumberFormatException(
            "is " + value + ", but must be a number between -1e300 and 1e300");
      }
      return value;
    }
    if (cell == Cell.WHOLE) {
      long value = source.getLong(at);
      if (Math.abs((double) value) >= 0x1p53) {
        spell(coordinate, Long.toString(value));
      }
      return (double) value;
    }
    return written(source.getUTF8String(at).toString().strip(), coordinate);
  }

  private double written(String text, int coordinate) {
    try {
      number.scan(text);
    } catch (NumberFormatException bad) {
      throw new NumberFormatException("is " + Messages.quote(text) + ", which " + bad.getMessage());
    }
    if (!number.isShort()) {
      spell(coordinate, text);
    }
    return number.value();
  }

  private void spell(int coordinate, String text) {
    for (; commas < coordinate; commas++) {
      spelled.append(',');
    }
    spelled.append(text);
  }

  /** The last point's numbers that their doubles do not determine. */
  String longNumbers() {
    return spelled.isEmpty() ? "" : spelled.toString();
  }

  long key(InternalRow row) {
    return row.getLong(KEY);
  }

  String label(InternalRow row) {
    if (plan.label().isEmpty()) {
      return "";
    }
    String label =
        row.isNullAt(LABEL)
            ? ""
            : Normalizer.normalize(
                row.getUTF8String(LABEL).toString().strip(), Normalizer.Form.NFC);
    if (label.isEmpty()) {
      throw fault(row, plan.label(), "is empty, but is the label");
    }
    // Labels that differ only in bytes that were lost would merge into one class.
    if (label.indexOf('\uFFFD') >= 0) {
      throw fault(row, plan.label(), "is not valid text; name the file's encoding with --encoding");
    }
    return label;
  }

  String describe(InternalRow row) {
    if (row.isNullAt(KEY) || plan.key().isEmpty()) {
      String start =
          row.isNullAt(FIRST_CELL) || plan.isArray()
              ? ""
              : " that starts with "
                  + Messages.quote(String.valueOf(row.get(FIRST_CELL, cells[0].type)));
      return "a row"
          + start
          + (row.isNullAt(KEY)
              ? ""
              : " (key " + key(row) + ", a hash, since no key column was named)");
    }
    String text = row.getUTF8String(KEY_TEXT).toString();
    String key = Long.toString(key(row));
    return "the row with key " + (text.isEmpty() || text.equals(key) ? key : Messages.quote(text));
  }

  private IllegalArgumentException fault(InternalRow row, String column, String cause) {
    return new IllegalArgumentException(
        "column " + Messages.quote(column) + " of " + describe(row) + " " + cause);
  }
}
