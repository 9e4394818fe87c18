package dev.convene.formats.xlsx;

import dev.convene.formats.InputException;
import dev.convene.formats.ReadOptions;
import dev.convene.formats.source.Source;
import dev.convene.formats.table.Cells;
import dev.convene.formats.table.Framed;
import dev.convene.formats.table.Purpose;
import dev.convene.formats.table.Row;
import dev.convene.formats.table.TableReader;
import dev.convene.formats.text.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;

/** Reads one sheet of a workbook as a table. */
public final class XlsxReader {
  private static final int ROWS_LOOKED_AT = 200;

  /** A cover sheet may have this many numbers: a year, a version. */
  private static final int FEW_NUMBERS = 3;

  private final Source source;
  private final Workbook book;

  private XlsxReader(Source source, Workbook book) {
    this.source = source;
    this.book = book;
  }

  public static Framed read(Source source, ReadOptions options, Purpose purpose)
      throws IOException {
    try (ZipFile archive = source.archive()) {
      XlsxReader reader = new XlsxReader(source, new Workbook(archive));
      return reader.table(
          options.sheet().isEmpty() ? reader.withData() : reader.named(options.sheet()),
          options,
          purpose);
    } catch (XMLStreamException | NumberFormatException e) {
      throw source.error("is a zip archive, but not a readable .xlsx workbook");
    }
  }

  private Framed table(Workbook.Sheet sheet, ReadOptions options, Purpose purpose)
      throws IOException, XMLStreamException {
    SheetRows rows = new SheetRows(source.fileName(), book, sheet);
    rows.findMergedCells();
    try {
      return TableReader.read(source, rows, options, purpose);
    } catch (InputException e) {
      throw book.sheets().size() == 1 || !options.sheet().isEmpty()
          ? e
          : new InputException(
              e.getMessage() + " (in the " + rows.dialect() + "; --sheet picks another)");
    }
  }

  private static List<String> names(List<Workbook.Sheet> sheets) {
    return sheets.stream().map(Workbook.Sheet::name).toList();
  }

  private Workbook.Sheet named(String wanted) {
    return book.sheets().stream()
        .filter(sheet -> sheet.name().equalsIgnoreCase(wanted))
        .findFirst()
        .orElseThrow(
            () ->
                source.error(
                    "there is no sheet "
                        + Messages.quote(wanted)
                        + Messages.suggestion(wanted, names(book.sheets()))));
  }

  /** The first visible sheet, unless it holds notes and the data stands on a later one. */
  private Workbook.Sheet withData() throws IOException, XMLStreamException {
    List<Workbook.Sheet> visible = book.sheets().stream().filter(Workbook.Sheet::visible).toList();
    Workbook.Sheet first = (visible.isEmpty() ? book.sheets() : visible).get(0);
    int inFirst = visible.size() > 1 ? numbersIn(first) : 0;
    if (visible.size() <= 1 || inFirst > FEW_NUMBERS) {
      return first;
    }
    List<Workbook.Sheet> candidates = new ArrayList<>(inFirst > 0 ? List.of(first) : List.of());
    for (Workbook.Sheet later : visible.subList(1, visible.size())) {
      if (numbersIn(later) > inFirst) {
        candidates.add(later);
      }
    }
    if (candidates.size() > 1) {
      throw source.error(
          "the data may be on any of the sheets "
              + Messages.quoteAll(names(candidates))
              + "; say which with --sheet");
    }
    return candidates.isEmpty() ? first : candidates.get(0);
  }

  private int numbersIn(Workbook.Sheet sheet) throws IOException, XMLStreamException {
    SheetRows rows = new SheetRows(source.fileName(), book, sheet);
    int numbers = 0;
    Row row = rows.next();
    for (int seen = 0; row != null && seen < ROWS_LOOKED_AT && numbers <= FEW_NUMBERS; seen++) {
      numbers += row.count(cell -> Cells.isNumber(cell) || cell.equals(Cells.UNCALCULATED));
      row = rows.next();
    }
    return numbers;
  }
}
