package dev.convene.formats.table;

import dev.convene.formats.InputException;
import dev.convene.formats.source.Source;
import dev.convene.formats.text.Messages;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of an .xlsx workbook. A formula counts as its saved value. */
final class SheetRows implements Rows {
  private static final MathContext SHOWN_DIGITS = new MathContext(15);
  private static final Pattern LITERALS =
      Pattern.compile("(?i)\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|general");

  private final Source source;
  private final List<String> notes = new ArrayList<>();
  private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
  private long line;

  /** The workbook is held in memory, so there is nothing to close. */
  SheetRows(Source source, String wanted) {
    this.source = source;
    try {
      List<Sheet> sheets =
          new ReadableWorkbook(source.bytes(), new ReadingOptions(true, true)).getSheets().toList();
      this.rows = choose(sheets, wanted).openStream().iterator();
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw source.error("is a zip archive, but not a readable .xlsx workbook");
    }
  }

  private Sheet choose(List<Sheet> sheets, String wanted) {
    List<String> names = sheets.stream().map(Sheet::getName).toList();
    if (names.contains(wanted)) {
      return sheets.get(names.indexOf(wanted));
    }
    if (!wanted.isEmpty()) {
      throw source.error(
          "there is no sheet " + Messages.quote(wanted) + Messages.suggestion(wanted, names));
    }
    Sheet first =
        sheets.stream()
            .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
            .findFirst()
            .orElse(sheets.get(0));
    if (sheets.size() > 1) {
      notes.add(
          source.name()
              + ": read the sheet "
              + Messages.quote(first.getName())
              + ", one of "
              + sheets.size()
              + "; --sheet picks another");
    }
    return first;
  }

  @Override
  public @Nullable Row next() {
    try {
      while (rows.hasNext()) {
        org.dhatim.fastexcel.reader.Row cells = rows.next();
        line = cells.getRowNum();
        Row row =
            new Row(line, cells.stream().map(cell -> cell == null ? "" : text(cell)).toList());
        if (row.width() > 0) {
          return row;
        }
      }
      return null;
    } catch (RuntimeException e) {
      // The library reports broken XML with many kinds of exception.
      throw source.error("the sheet is damaged after row " + line);
    }
  }

  private static String text(Cell cell) {
    String raw = Objects.requireNonNullElse(cell.getRawValue(), "");
    if (cell.getValue() instanceof BigDecimal number) {
      // Excel saves 0.1 as 0.10000000000000001, but shows and means one tenth.
      BigDecimal shown = number.round(SHOWN_DIGITS);
      return isDate(cell)
          ? "date " + cell.asDate()
          : raw.length() > SHOWN_DIGITS.getPrecision()
                  && shown.doubleValue() == number.doubleValue()
              ? shown.stripTrailingZeros().toString()
              : raw;
    }
    if (cell.getType() == CellType.FORMULA && raw.isEmpty() && cell.getValue() == null) {
      return "#UNSAVED!";
    }
    return TextRows.trim(cell.getType() == CellType.ERROR ? raw : cell.getText());
  }

  private static boolean isDate(Cell cell) {
    int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
    String format =
        LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), "")).replaceAll("");
    return (id >= 14 && id <= 22) || (id >= 45 && id <= 47) || format.matches("(?i).*[ydh].*");
  }

  @Override
  public Delimiter delimiter() {
    return Delimiter.COMMA;
  }

  @Override
  public List<String> notes() {
    return notes;
  }
}
