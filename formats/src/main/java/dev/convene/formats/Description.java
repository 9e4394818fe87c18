package dev.convene.formats;

import dev.convene.formats.source.Labels;
import java.util.List;
import java.util.OptionalLong;

/** What was understood of a file: its format, its size, and what was left out. Immutable. */
public final class Description {
  private final String file;
  private final String format;
  private final int columns;
  private final Labels labels;
  private final List<Description> parts;

  /**
   * Rows that were left out for one reason.
   *
   * @param count how many there are
   * @param places the first thousand of them: lines, or in an array rows counted from 0
   * @param reason such as "comment" or "missing value"
   */
  public record SkippedRows(long count, List<Long> places, String reason) {}

  /**
   * A column that is no coordinate.
   *
   * @param position counted from 1
   * @param name empty if it has none
   * @param reason such as "holds text"
   */
  public record SkippedColumn(int position, String name, String reason) {}

  Description(String file, String format, int columns, Labels labels, List<Description> parts) {
    this.file = file;
    this.format = format;
    this.columns = columns;
    this.labels = labels;
    this.parts = List.copyOf(parts);
  }

  /** {@return the file's name, as messages give it} */
  public String file() {
    return file;
  }

  /** {@return the name of the format, such as "text table" or "MPS"} */
  public String format() {
    return format;
  }

  /** {@return how the format is used here, such as "semicolons, decimal commas"; may be empty} */
  public String dialect() {
    return labels.outline().dialect();
  }

  /** {@return the number of points, or of a model's constraints; empty for a file of sets} */
  public OptionalLong rows() {
    return labels.outline().rows();
  }

  /** {@return the number of coordinates} */
  public int columns() {
    return columns;
  }

  /** {@return the line with the column names, if there is one} */
  public OptionalLong headerLine() {
    long line = labels.outline().headerLine();
    return line > 0 ? OptionalLong.of(line) : OptionalLong.empty();
  }

  /** {@return the names of the coordinates, or an empty list if the file gives none} */
  public List<String> columnNames() {
    return labels.columns();
  }

  /** {@return the rows that were left out, by reason} */
  public List<SkippedRows> skippedRows() {
    return labels.outline().skippedRows();
  }

  /** {@return the columns that are no coordinates} */
  public List<SkippedColumn> skippedColumns() {
    return labels.outline().skippedColumns();
  }

  /** {@return the columns that the options name, but that the file lacks} */
  public List<String> absentColumns() {
    return labels.outline().absentColumns();
  }

  /**
   * {@return an estimate of how far rounding has moved a number, judged from the digits of the
   * first ones} Whole numbers count as exact.
   */
  public double rounding() {
    return labels.outline().rounding();
  }

  /** {@return what was skipped or assumed, one sentence each} */
  public List<String> notes() {
    return labels.notes();
  }

  /** {@return the files that a problem file refers to} */
  public List<Description> parts() {
    return parts;
  }
}
