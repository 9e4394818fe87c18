package dev.convene.formats.xlsx;

import dev.convene.formats.source.FileName;
import dev.convene.formats.source.SkippedLines;
import dev.convene.formats.table.Cells;
import dev.convene.formats.table.Row;
import dev.convene.formats.table.Rows;
import dev.convene.formats.text.Messages;
import dev.convene.formats.text.WrittenNumber;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one sheet. A formula counts as its saved value, and a merged cell in all its rows.
 */
final class SheetRows implements Rows {
  private static final MathContext SHOWN_DIGITS = new MathContext(15);
  private static final int MOST_COLUMNS = 16_384;

  private final FileName file;
  private final Workbook book;
  private final Workbook.Sheet sheet;
  private final XmlPart xml;

  /** For each row in which merged cells start, the last row of each, by column. */
  private final Map<Long, Map<Integer, Long>> merges = new HashMap<>();

  /** The merged cells that reach down to the current row, by column. */
  private final Map<Integer, Merged> open = new HashMap<>();

  private final SkippedLines hidden = new SkippedLines("hidden");
  private long line;

  private record Cell(String text, boolean isNumber) {
    static final Cell EMPTY = new Cell("", false);
  }

  private record Merged(Cell cell, long lastRow) {}

  SheetRows(FileName file, Workbook book, Workbook.Sheet sheet)
      throws IOException, XMLStreamException {
    this.file = file;
    this.book = book;
    this.sheet = sheet;
    this.xml = book.open(sheet.part());
  }

  /** The list of merged cells follows the rows, so it takes a pass of its own. */
  void findMergedCells() throws IOException, XMLStreamException {
    for (XmlPart ahead = book.open(sheet.part()); ahead.next(); ) {
      String[] corners =
          ahead.is("mergeCell") ? ahead.attribute("ref").split(":", -1) : new String[0];
      if (corners.length == 2) {
        merges
            .computeIfAbsent(rowOf(corners[0]), unused -> new HashMap<>())
            .put(columnOf(corners[0]), rowOf(corners[1]));
      }
    }
  }

  private static long rowOf(String address) {
    return Long.parseLong(address.replaceAll("[A-Z$]", ""));
  }

  private static int columnOf(String address) {
    int column = 0;
    for (int at = 0; at < address.length() && Character.isLetter(address.charAt(at)); at++) {
      column = 26 * column + (address.charAt(at) - 'A' + 1);
      if (column > MOST_COLUMNS) {
        throw new IllegalArgumentException("no such column");
      }
    }
    return column - 1;
  }

  @Override
  public @Nullable Row next() {
    try {
      while (xml.nextWithin("sheetData")) {
        Row row = xml.is("row") ? row() : null;
        if (row != null) {
          return row;
        }
      }
      return null;
    } catch (XMLStreamException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw file.error(
          "the sheet " + Messages.quote(sheet.name()) + " is damaged after row " + line);
    }
  }

  /** Null if it has no content of its own. */
  private @Nullable Row row() throws XMLStreamException {
    line = xml.attribute("r").isEmpty() ? line + 1 : Long.parseLong(xml.attribute("r"));
    boolean isHidden = xml.flag("hidden");
    List<Cell> cells = new ArrayList<>();
    while (xml.nextWithin("row")) {
      if (xml.is("c")) {
        put(
            cells,
            xml.attribute("r").isEmpty() ? cells.size() : columnOf(xml.attribute("r")),
            cell());
      }
    }
    if (cells.stream().allMatch(cell -> cell.text().isEmpty())) {
      return null;
    }
    open.values().removeIf(merged -> merged.lastRow() < line);
    open.forEach((column, merged) -> put(cells, column, merged.cell()));
    merges
        .getOrDefault(line, Map.of())
        .forEach(
            (column, last) ->
                open.put(
                    column,
                    new Merged(column < cells.size() ? cells.get(column) : Cell.EMPTY, last)));
    if (isHidden) {
      hidden.add(line);
    }
    BitSet texts = new BitSet();
    BitSet numbers = new BitSet();
    for (int j = 0; j < cells.size(); j++) {
      (cells.get(j).isNumber() ? numbers : texts).set(j, !cells.get(j).text().isEmpty());
    }
    return new Row(line, cells.stream().map(Cell::text).toList(), texts, numbers, "");
  }

  private static void put(List<Cell> cells, int column, Cell cell) {
    cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Cell.EMPTY));
    cells.set(column, cell);
  }

  private Cell cell() throws XMLStreamException {
    String type = xml.attribute("t");
    int style = xml.attribute("s").isEmpty() ? 0 : Integer.parseInt(xml.attribute("s"));
    String value = "";
    boolean formula = false;
    while (xml.nextWithin("c")) {
      formula |= xml.is("f");
      value = xml.is("v") ? xml.text().strip() : xml.is("is") ? xml.richText() : value;
    }
    if (formula
        && ((value.isEmpty() && !type.equals("str"))
            || (book.awaitsCalculation() && value.matches("0?")))) {
      return new Cell(Cells.UNCALCULATED, false);
    }
    if (value.isEmpty()) {
      return Cell.EMPTY;
    }
    return switch (type) {
      case "s" -> new Cell(Cells.trim(book.string(Integer.parseInt(value))), false);
      case "b" -> new Cell(value.equals("1") || value.equals("true") ? "TRUE" : "FALSE", false);
      case "", "n" -> number(value, style);
      default -> new Cell(Cells.trim(value), false);
    };
  }

  private Cell number(String value, int style) {
    if (!WrittenNumber.isWellFormed(value)) {
      return new Cell(value, false);
    }
    if (book.isDateStyle(style)) {
      return new Cell(book.date(Double.parseDouble(value)), false);
    }
    if (value.length() <= SHOWN_DIGITS.getPrecision()
        || value.length() > WrittenNumber.LONGEST_TEXT) {
      return new Cell(value, true);
    }
    // Excel saves 0.1 as 0.10000000000000001, but shows and means one tenth.
    BigDecimal saved = new BigDecimal(value);
    BigDecimal shown = saved.round(SHOWN_DIGITS);
    return new Cell(
        shown.doubleValue() == saved.doubleValue() ? shown.stripTrailingZeros().toString() : value,
        true);
  }

  @Override
  public String dialect() {
    return "sheet " + Messages.quote(sheet.name());
  }

  @Override
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (book.sheets().size() > 1) {
      notes.add(
          file.note(
              "read the "
                  + dialect()
                  + ", one of "
                  + book.sheets().size()
                  + "; --sheet picks another"));
    }
    if (hidden.count() > 0) {
      notes.add(file.note("also read what is hidden or filtered out: " + hidden.where("line")));
    }
    return notes;
  }
}
