package dev.convene.formats.table;

import dev.convene.formats.source.Labels;
import dev.convene.formats.source.Points;
import dev.convene.formats.source.Source;
import dev.convene.formats.source.Tokens;
import dev.convene.formats.source.WrittenTable;
import dev.convene.table.PointTable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A real Matrix Market file, in array or coordinate form, as a dense table. */
public final class MatrixMarketReader {
  private static final int MOST_CELLS = 1 << 28;
  private static final Pattern BANNER =
      Pattern.compile(
          "(?i)%%MatrixMarket\\s+matrix\\s+(array|coordinate)\\s+(real|double|integer|pattern)\\s+(general|symmetric|skew-symmetric)");

  private final Tokens words;
  private final String symmetry;
  private final int rows;
  private final int columns;
  private final Map<Integer, String> entries = new HashMap<>();

  private MatrixMarketReader(Tokens words, String symmetry) throws IOException {
    this.words = words;
    this.symmetry = symmetry;
    this.rows = words.whole(words.word("the number of rows"), "the number of rows", 1, MOST_CELLS);
    this.columns =
        words.whole(
            words.word("the number of columns"),
            "the number of columns",
            1,
            Math.min(1_000_000, MOST_CELLS / rows));
    if (!symmetry.equals("general") && rows != columns) {
      throw words.error("a " + symmetry + " matrix must be square");
    }
  }

  public static Points read(Source source) throws IOException {
    Matcher banner = BANNER.matcher(new String(source.peek(256), StandardCharsets.ISO_8859_1));
    if (!banner.find()) {
      throw source.error(
          1,
          "expected %%MatrixMarket matrix, then array or coordinate, then real, integer or pattern,"
              + " then the symmetry");
    }
    Tokens words = new Tokens(source, "%");
    MatrixMarketReader reader =
        new MatrixMarketReader(words, banner.group(3).toLowerCase(Locale.ROOT));
    source.requireMemory((long) Double.BYTES * reader.rows * reader.columns);
    if (banner.group(1).equalsIgnoreCase("array")) {
      reader.readArray();
    } else {
      reader.readCoordinates(banner.group(2).equalsIgnoreCase("pattern"));
    }
    if (words.hasMore()) {
      throw words.error("there are more entries than the header counts");
    }
    return new Points(reader.table(), Labels.of(List.of()));
  }

  private void readArray() throws IOException {
    for (int j = 0; j < columns; j++) {
      for (int i = symmetry.equals("general") ? 0 : symmetry.equals("symmetric") ? j : j + 1;
          i < rows;
          i++) {
        put(i, j, words.word("an entry"));
      }
    }
  }

  private void readCoordinates(boolean pattern) throws IOException {
    for (int left =
            words.whole(
                words.word("the number of entries"), "the number of entries", 0, MOST_CELLS);
        left > 0;
        left--) {
      int row = words.whole(words.word("an entry"), "the row", 1, rows) - 1;
      int column = words.whole(words.word("a column"), "the column", 1, columns) - 1;
      put(row, column, pattern ? "1" : words.word("a value"));
    }
  }

  private void put(int row, int column, String value) {
    words.number(value);
    if (entries.put(row * columns + column, value) != null) {
      throw words.error(
          "the entry in row " + (row + 1) + " and column " + (column + 1) + " is given twice");
    }
    if (row != column && !symmetry.equals("general")) {
      String negated =
          value.startsWith("-")
              ? value.substring(1)
              : "-" + value.substring(value.startsWith("+") ? 1 : 0);
      entries.put(column * columns + row, symmetry.equals("symmetric") ? value : negated);
    }
  }

  private PointTable table() {
    WrittenTable table = new WrittenTable(columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        table.set(j, words.number(entries.getOrDefault(i * columns + j, "0")));
      }
      table.endRow();
    }
    return table.build();
  }
}
