package dev.convene.formats.table;

import dev.convene.formats.InputException;
import dev.convene.formats.ReadOptions;
import dev.convene.formats.source.FileName;
import dev.convene.formats.text.Messages;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a table is to be read. It is decided once, from the first rows and before any number is read,
 * and then holds for every row, on one machine as on a cluster.
 *
 * @param delimiter null unless the rows are lines of text
 * @param firstLine of the data
 * @param mark null if neither an option nor the first rows show it
 */
record Layout(
    FileName file,
    @Nullable Delimiter delimiter,
    Header header,
    long firstLine,
    int width,
    ColumnRoles columns,
    Layout.MarkedLines markedLines,
    @Nullable DecimalMark mark)
    implements Serializable {
  static final int SAMPLE_ROWS = 200;

  /** What a line is that starts with {@code #}, but otherwise reads as a row. */
  enum MarkedLines {
    COMMENTS,
    ROWS,
    UNCLEAR
  }

  /** The rows that a layout is judged from. */
  static List<Row> sample(Rows rows, Purpose purpose) throws IOException {
    List<Row> sample = new ArrayList<>();
    int unmarked = 0;
    int widest = 0;
    for (Row row = rows.next(); row != null; row = rows.next()) {
      sample.add(row);
      unmarked += row.isMarked() ? 0 : 1;
      // A triangle shows its width only in its last row, and a list of sums may have one range.
      boolean growing =
          purpose.allowsGaps()
              && widest - SAMPLE_ROWS < purpose.mostColumns()
              && (row.width() > widest || widest <= 3);
      widest = Math.max(widest, row.isMarked() ? 0 : row.width());
      if ((unmarked >= SAMPLE_ROWS && !growing) || sample.size() - unmarked > 50 * SAMPLE_ROWS) {
        break;
      }
    }
    return sample;
  }

  static Layout of(
      FileName file, Rows source, List<Row> sample, ReadOptions options, Purpose purpose) {
    MarkedLines markedLines = markedLines(sample, options);
    List<Row> rows = new ArrayList<>();
    List<Row> marked = new ArrayList<>();
    for (Row row : sample) {
      (row.isMarked() && !(markedLines == MarkedLines.ROWS && startsWithTag(row)) ? marked : rows)
          .add(row);
    }
    Optional<Rows.Declaration> declared = source.declaration();
    Header header =
        declared.isPresent()
            ? Header.declared(declared.get().names())
            : new HeaderSearch(file, rows, marked, options, purpose).header();
    List<Row> data = new ArrayList<>();
    int widest = 0;
    for (Row row : rows) {
      if (row.line() > header.end()) {
        data.add(row);
        widest = Math.max(widest, row.width());
      }
    }
    if (data.isEmpty()) {
      throw file.error("there are no rows");
    }
    int width =
        !header.names().isEmpty()
            ? header.names().size()
            : purpose.allowsGaps() || options.skipsIncompleteRows() ? widest : data.get(0).width();
    ColumnRoles columns =
        new ColumnSearch(file, header, data, width, options, purpose)
            .roles(declared.isPresent() ? declared.get().categories() : Set.of());
    purpose.requireWithinLimit(file, columns.coordinates().size());
    Delimiter delimiter = source.delimiter().orElse(null);
    DecimalMark mark =
        options.decimalMark().isPresent()
            ? DecimalMark.of(options.decimalMark().get())
            : markIn(data, columns, usualMark(delimiter));
    return new Layout(
        file, delimiter, header, data.get(0).line(), width, columns, markedLines, mark);
  }

  /** Where most rows start with {@code #}, as colours and ranks do, they are the data. */
  private static MarkedLines markedLines(List<Row> sample, ReadOptions options) {
    if (options.comments().isPresent()) {
      return options.comments().get() ? MarkedLines.COMMENTS : MarkedLines.ROWS;
    }
    int tagged = 0;
    int others = 0;
    for (Row row : sample) {
      tagged += startsWithTag(row) ? 1 : 0;
      String last = row.cell(Math.max(0, row.width() - 1));
      others += !row.isMarked() && Cells.hasDigit(last + row.cell(1)) ? 1 : 0;
    }
    boolean afterText =
        sample.stream().noneMatch(row -> !row.isMarked() && Cells.isNumber(row.cell(0)));
    return tagged > others && afterText ? MarkedLines.ROWS : MarkedLines.UNCLEAR;
  }

  /** Such as {@code #12,4.5}. A comment has a space after its mark, or no number. */
  private static boolean startsWithTag(Row row) {
    return row.isMarked()
        && row.marked().matches("#[^\\s#,;|].*")
        && row.count(Cells::isNumber) > 0;
  }

  private static DecimalMark usualMark(@Nullable Delimiter delimiter) {
    return delimiter == Delimiter.SEMICOLON || delimiter == Delimiter.TAB
        ? DecimalMark.COMMA
        : DecimalMark.POINT;
  }

  private static @Nullable DecimalMark markIn(
      List<Row> rows, ColumnRoles columns, DecimalMark usual) {
    for (Row row : rows) {
      for (int column : columns.coordinates()) {
        DecimalMark shown =
            row.asNumber().get(column) || columns.categories().contains(column)
                ? null
                : DecimalMark.shownBy(row.cell(column), usual);
        if (shown != null) {
          return shown;
        }
      }
    }
    return null;
  }

  /** The decimal mark that a row shows, or null. */
  @Nullable DecimalMark markIn(Row row) {
    return markIn(List.of(row), columns, usualMark(delimiter));
  }

  /** For a row that shows no mark: the complaint about a cell that needs one, or null. */
  @Nullable InputException ambiguityIn(Row row) {
    for (int column : columns.coordinates()) {
      if (!row.asNumber().get(column)
          && !columns.categories().contains(column)
          && DecimalMark.hasMark(row.cell(column))) {
        return error(
            row,
            column,
            Messages.quote(row.cell(column))
                + " may have three decimals or a thousands separator; pass --decimal point or"
                + " --decimal comma");
      }
    }
    return null;
  }

  /** Throws where the line may be a row as well. */
  boolean isComment(Row row) {
    if (!row.isMarked() || markedLines == MarkedLines.COMMENTS || !readsAsRow(row)) {
      return row.isMarked() && !(markedLines == MarkedLines.ROWS && startsWithTag(row));
    }
    if (row.marked().startsWith("%") || markedLines == MarkedLines.ROWS) {
      return false;
    }
    throw file.error(
        row.line(),
        Messages.quote(row.marked())
            + " may be a comment or a row; say which with --comments or --no-comments");
  }

  private boolean readsAsRow(Row row) {
    return row.width() <= width
        && !row.marked().startsWith("# ")
        && columns.coordinates().stream()
            .allMatch(
                j ->
                    columns.categories().contains(j)
                        || Cells.isNumber(row.cell(j))
                        || Cells.isBoolean(row.cell(j))
                        || (j > 0 && Cells.isMissingNumber(row.cell(j))))
        && row.cells().size() >= width
        && row.filled() > 1;
  }

  /** Whether the row lacks its label, a category or a number. */
  boolean isIncomplete(Row row) {
    for (int column : columns.coordinates()) {
      String cell = row.cell(column);
      if (columns.categories().contains(column)
          ? Cells.isMissingLevel(cell)
          : Cells.isMissingNumber(cell)) {
        return true;
      }
    }
    return columns.label() >= 0 && Cells.isMissingLevel(row.cell(columns.label()));
  }

  void requireNoMoreCells(Row row) {
    if (row.width() > width) {
      throw otherWidth(row);
    }
  }

  /** Throws unless the row is as wide as the table, and has its label. */
  void requireAllCells(Row row) {
    // A sheet leaves out the empty cells at the end of a row.
    if (row.cells().size() < width && delimiter != null) {
      throw otherWidth(row);
    }
    if (columns.label() >= 0 && row.cell(columns.label()).isEmpty()) {
      throw file.error(
          row.line(),
          "the label in "
              + header.describe(columns.label())
              + " is missing"
              + NumberCells.SKIP_HINT);
    }
    if (columns.label() >= 0) {
      NumberCells.requireCalculated(this, row, columns.label());
    }
  }

  private InputException otherWidth(Row row) {
    boolean mayBeDecimalCommas =
        delimiter == Delimiter.COMMA
            && Math.max(width, row.width()) == 2
            && row.cells().stream().allMatch(cell -> cell.matches("-?[0-9]+"));
    return file.error(
        row.line(),
        "the row has "
            + Messages.count(row.width(), "value")
            + ", but "
            + (header.names().isEmpty() ? "line " + firstLine : "the header")
            + " has "
            + width
            + (mayBeDecimalCommas
                ? "; for one column with decimal commas, pass --decimal comma"
                : ""));
  }

  InputException error(Row row, int column, String problem) {
    return new InputException(
        file.at(row.line()) + ", " + header.describe(column) + ": " + problem);
  }

  /** The names of the coordinates. Categories need names, so columns get some if they have none. */
  List<String> coordinateNames() {
    List<String> names = new ArrayList<>();
    for (int column :
        header.names().isEmpty() && columns.categories().isEmpty()
            ? List.<Integer>of()
            : columns.coordinates()) {
      names.add(header.names().isEmpty() ? "x" + (column + 1) : header.name(column));
    }
    return List.copyOf(names);
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    for (long title : header.titles()) {
      notes.add(file.note("skipped line " + title + ", which holds no numbers"));
    }
    notes.addAll(header.notes());
    notes.addAll(columns.notes());
    return notes;
  }

  /** The same for another file of the table. */
  Layout in(FileName other) {
    return new Layout(
        other,
        delimiter,
        header,
        other.equals(file) ? firstLine : -1,
        width,
        columns,
        markedLines,
        mark);
  }
}
