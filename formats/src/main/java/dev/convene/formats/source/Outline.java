package dev.convene.formats.source;

import dev.convene.formats.Description;
import java.util.List;
import java.util.OptionalLong;

/**
 * A reader's part of a {@link Description}, which explains the components.
 *
 * @param headerLine 0 if there is none
 */
public record Outline(
    String dialect,
    OptionalLong rows,
    long headerLine,
    List<Description.SkippedRows> skippedRows,
    List<Description.SkippedColumn> skippedColumns,
    List<String> absentColumns,
    double rounding) {
  public static final Outline NONE =
      new Outline("", OptionalLong.empty(), 0, List.of(), List.of(), List.of(), 0);

  public Outline withRows(long count) {
    return new Outline(
        dialect,
        OptionalLong.of(count),
        headerLine,
        skippedRows,
        skippedColumns,
        absentColumns,
        rounding);
  }

  public Outline withRounding(double estimate) {
    return new Outline(
        dialect, rows, headerLine, skippedRows, skippedColumns, absentColumns, estimate);
  }

  public Outline withSkipped(List<Description.SkippedRows> skipped) {
    return new Outline(dialect, rows, headerLine, skipped, skippedColumns, absentColumns, rounding);
  }

  public Outline withAbsent(List<String> absent) {
    return new Outline(dialect, rows, headerLine, skippedRows, skippedColumns, absent, rounding);
  }

  public Outline withDialect(String words) {
    return new Outline(
        words, rows, headerLine, skippedRows, skippedColumns, absentColumns, rounding);
  }
}
