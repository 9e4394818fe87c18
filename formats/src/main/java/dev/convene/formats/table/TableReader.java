package dev.convene.formats.table;

import dev.convene.formats.InputException;
import dev.convene.formats.source.Labels;
import dev.convene.formats.source.LineIndex;
import dev.convene.formats.source.Points;
import dev.convene.formats.source.Source;
import dev.convene.formats.source.WrittenTable;
import dev.convene.formats.text.Messages;
import dev.convene.formats.text.WrittenNumber;
import dev.convene.table.PointTable;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a text table or a sheet as points, one a row. */
public final class TableReader {
  private static final int SAMPLE_ROWS = 200;

  private final Source source;
  private final Layout layout;
  private final int[] columns;
  private final boolean pointIsUsual;
  private final boolean mayEndEarly;
  private final Purpose purpose;
  private final Frame frame;
  private final WrittenTable table;
  private final WrittenNumber number = new WrittenNumber();
  private final LineIndex lines = new LineIndex();

  /** Rows that wait for a cell to show which the decimal mark is. */
  private final List<Row> waiting = new ArrayList<>();

  private Row last = new Row(0, List.of());
  private @Nullable DecimalMark mark;
  private @Nullable InputException ambiguity;

  private TableReader(Source source, Layout layout, TableHints hints, Rows rows, Purpose purpose) {
    this.source = source;
    this.layout = layout;
    this.purpose = purpose;
    this.frame = layout.frame();
    this.columns = layout.columns();
    this.pointIsUsual =
        rows.delimiter() != Delimiter.SEMICOLON && rows.delimiter() != Delimiter.TAB;
    // A sheet leaves out the empty cells at the end of a row.
    this.mayEndEarly = purpose.allowsGaps() || !(rows instanceof TextRows);
    this.table = new WrittenTable(columns.length);
    this.mark =
        hints.decimalMark() == null || !(rows instanceof TextRows)
            ? null
            : DecimalMark.of(hints.decimalMark());
  }

  public static Framed read(Source source, TableHints hints, Purpose purpose) throws IOException {
    if (source.startsWith(0xd0, 0xcf, 0x11, 0xe0)) {
      throw source.error("is an old .xls workbook, or has a password; save it as .xlsx or CSV");
    }
    Rows rows =
        source.startsWith('P', 'K', 3, 4)
            ? new SheetRows(source, hints.sheet())
            : new TextRows(source, Objects.equals(hints.decimalMark(), ','));
    List<Row> sample = new ArrayList<>();
    Row row = rows.next();
    // A triangle shows its width only in its last row, and a list of sums may have one range.
    for (int widest = 0;
        row != null
            && (sample.size() < SAMPLE_ROWS
                || (purpose.allowsGaps() && (row.width() > widest || widest <= 3)));
        row = rows.next()) {
      widest = Math.max(widest, row.width());
      sample.add(row);
    }
    TableReader reader =
        new TableReader(source, new Layout(source, sample, hints, purpose), hints, rows, purpose);
    for (Row early : reader.layout.data()) {
      reader.accept(early);
    }
    Optional<PointTable> plain =
        row != null && rows instanceof TextRows
            ? reader.readPlain(rows.delimiter())
            : Optional.empty();
    for (; row != null && plain.isEmpty(); row = rows.next()) {
      reader.accept(row);
    }
    return reader.finish(plain, rows.notes());
  }

  private Optional<PointTable> readPlain(Delimiter delimiter) throws IOException {
    boolean point = mark == null ? pointIsUsual && ambiguity == null : mark == DecimalMark.POINT;
    boolean numbersOnly = purpose.kind() == Purpose.Kind.HULL || columns.length == layout.width();
    return point
            && numbersOnly
            && source.file().isPresent()
            && Files.size(source.file().get()) > PlainBody.CHUNK / 4
        ? PlainBody.read(source.file().get(), delimiter, layout)
        : Optional.empty();
  }

  private void accept(Row row) {
    layout.requireWhole(row, mayEndEarly);
    last = row;
    for (int j = 0; j < columns.length && mark == null; j++) {
      learnMark(row, columns[j]);
    }
    waiting.add(row);
    if (mark != null || ambiguity == null) {
      for (Row ready : waiting) {
        convert(ready);
      }
      waiting.clear();
    }
  }

  private void learnMark(Row row, int column) {
    String cell = row.cell(column);
    if (cell.indexOf(',') < 0 && cell.indexOf('.') < 0) {
      return;
    }
    if (DecimalMark.COMMA.plain(cell) == null || (pointIsUsual && cell.indexOf(',') < 0)) {
      mark = DecimalMark.POINT;
    } else if (DecimalMark.POINT.plain(cell) == null) {
      mark = DecimalMark.COMMA;
    } else if (ambiguity == null) {
      ambiguity =
          error(
              row,
              column,
              Messages.quote(cell)
                  + " may have three decimals or a thousands separator; pass --decimal point or"
                  + " --decimal comma");
    }
  }

  private void convert(Row row) {
    DecimalMark style = mark == null ? DecimalMark.POINT : mark;
    for (int j = 0; j < columns.length; j++) {
      String cell = row.cell(columns[j]);
      String plain = style.plain(cell);
      if (purpose.allowsGaps() && isGap(cell)) {
        frame.addGap(table.rows(), j, Cells.isInfinite(cell));
        plain = "0";
      }
      try {
        number.scan(plain == null ? "" : plain);
      } catch (NumberFormatException e) {
        throw error(
            row, columns[j], explain(row, cell, plain == null, String.valueOf(e.getMessage())));
      }
      table.set(j, number);
    }
    lines.add(table.rows(), row.line());
    table.endRow();
    if (purpose.kind() != Purpose.Kind.HULL) {
      frame.addOthers(row);
    }
  }

  private boolean isGap(String cell) {
    if (cell.isEmpty() || Character.isDigit(cell.charAt(cell.length() - 1))) {
      return cell.isEmpty();
    }
    return purpose.kind() == Purpose.Kind.BOUNDS
        ? Cells.isInfinite(cell)
        : Cells.isMissing(cell) && !Cells.isInfinite(cell);
  }

  private String explain(Row row, String cell, boolean otherStyle, String problem) {
    String hint =
        layout.mayBeHeader(row) && !Cells.isMissing(cell)
            ? "; if this row holds column names, pass --header"
            : "";
    if (cell.isEmpty()) {
      return "the cell is empty" + hint;
    }
    if (otherStyle && mark != null && !Cells.isText(cell)) {
      return Messages.quote(cell)
          + " is not a number with a decimal "
          + mark.name().toLowerCase(Locale.ROOT)
          + ", as the others are";
    }
    return Messages.quote(cell) + " " + problem + hint;
  }

  private InputException error(Row row, int column, String problem) {
    return new InputException(
        source.name() + ", line " + row.line() + ", " + layout.describe(column) + ": " + problem);
  }

  /** What was read as it stands, but may not be meant so. */
  private List<String> doubts() {
    List<String> doubts = new ArrayList<>();
    if (last.cells().stream().anyMatch(Cells::isTotal)) {
      doubts.add(
          source.name()
              + ": read line "
              + last.line()
              + " as data; if it holds totals, put # in front of it");
    }
    for (String name :
        purpose.kind() == Purpose.Kind.BOUNDS ? List.<String>of() : layout.columnNames()) {
      if (Cells.isTotal(name)) {
        doubts.add(
            source.name()
                + ": read the column "
                + name
                + " as data; if it holds totals, pass --drop "
                + name);
      }
    }
    return doubts;
  }

  private Framed finish(Optional<PointTable> plain, List<String> passedOver) {
    if (mark == null && ambiguity != null) {
      throw ambiguity;
    }
    if (mark == DecimalMark.COMMA) {
      frame.useDecimalComma();
    }
    List<String> notes = new ArrayList<>(layout.notes());
    notes.addAll(passedOver);
    notes.addAll(doubts());
    notes.addAll(source.encodingNotes());
    return new Framed(
        new Points(
            plain.orElseGet(table::build),
            new Labels(layout.columnNames(), List.of(), lines, List.copyOf(notes))),
        frame);
  }
}
