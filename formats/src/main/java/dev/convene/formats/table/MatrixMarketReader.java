package dev.convene.formats.table;

import dev.convene.formats.ReadOptions;
import dev.convene.formats.source.Encodings;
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
          "(?i)%%MatrixMarket\\s+matrix\\s+(array|coordinate)\\s+(real|double|(?:unsigned-)?integer|pattern)\\s+"
              + "(general|symmetric|skew-symmetric|hermitian)");

  private final Tokens words;
  private final String symmetry;
  private final int rows;
  private final int columns;
  private final Gaps gaps = new Gaps();

  /** By cell, as the file gives them: without the mirror images of a symmetric matrix. */
  private final Map<Integer, String> entries = new HashMap<>();

  private int repeated;

  private MatrixMarketReader(Tokens words, String symmetry) throws IOException {
    this.words = words;
    this.symmetry = symmetry;
    this.rows = words.whole(words.word("the number of rows"), "the number of rows", 1, MOST_CELLS);
    this.columns =
        words.whole(
            words.word("the number of columns"),
            "the number of columns",
            1,
            CellSplitter.MOST_COLUMNS);
    if ((long) rows * columns > MOST_CELLS) {
      throw words.error(
          "a matrix of "
              + rows
              + " x "
              + columns
              + " is beyond the limit of "
              + MOST_CELLS
              + " cells");
    }
    if (!symmetry.equals("general") && rows != columns) {
      throw words.error("a " + symmetry + " matrix must be square");
    }
  }

  public static Framed read(Source source, ReadOptions options, Purpose purpose)
      throws IOException {
    byte[] head = source.peek(256);
    Matcher banner =
        BANNER.matcher(new String(head, Encodings.detect(head).orElse(StandardCharsets.UTF_8)));
    if (!banner.find()) {
      throw source.error(
          1,
          "expected %%MatrixMarket matrix, then array or coordinate, then real, integer or pattern,"
              + " then the symmetry");
    }
    Tokens words = new Tokens(source, "%");
    MatrixMarketReader reader =
        new MatrixMarketReader(words, banner.group(3).toLowerCase(Locale.ROOT));
    purpose.requireWithinLimit(source.fileName(), reader.columns);
    source.requireMemory((long) Double.BYTES * reader.rows * reader.columns);
    if (banner.group(1).equalsIgnoreCase("array")) {
      reader.readArray();
    } else {
      reader.readCoordinates(
          banner.group(2).equalsIgnoreCase("pattern") ? () -> "1" : () -> words.word("a value"));
    }
    if (words.hasMore()) {
      throw words.error("there are more entries than the header counts");
    }
    List<String> notes =
        reader.repeated == 0
            ? List.of()
            : List.of(
                source.name() + ": added up entries that are given more than once, as SciPy does");
    return reader.gaps.resolve(
        Framed.of(new Points(reader.table(), Labels.of(notes))),
        source.fileName(),
        options,
        purpose);
  }

  /** Gives the value of an entry whose place has been read. */
  private interface Values {
    String next() throws IOException;
  }

  private void readArray() throws IOException {
    for (int j = 0; j < columns; j++) {
      for (int i = symmetry.equals("general") ? 0 : isSkew() ? j + 1 : j; i < rows; i++) {
        put(i, j, words.word("an entry"));
      }
    }
  }

  private boolean isSkew() {
    return symmetry.equals("skew-symmetric");
  }

  private void readCoordinates(Values values) throws IOException {
    for (int left =
            words.whole(
                words.word("the number of entries"), "the number of entries", 0, MOST_CELLS);
        left > 0;
        left--) {
      int row = words.whole(words.word("an entry"), "the row", 1, rows) - 1;
      int column = words.whole(words.word("a column"), "the column", 1, columns) - 1;
      put(row, column, values.next());
    }
  }

  private void put(int row, int column, String value) {
    if (!isGap(value)) {
      words.number(value);
    }
    if (row != column
        && !symmetry.equals("general")
        && entries.containsKey(column * columns + row)) {
      throw words.error(
          "the entry in row "
              + (row + 1)
              + " and column "
              + (column + 1)
              + " and its mirror image are both given, but a "
              + symmetry
              + " matrix lists one triangle");
    }
    String earlier = entries.put(row * columns + column, value);
    if (earlier != null) {
      repeated++;
      entries.put(
          row * columns + column,
          isGap(earlier) || isGap(value)
              ? "nan"
              : words.exact(earlier).add(words.exact(value)).toString());
    }
  }

  private static boolean isGap(String value) {
    return value.equalsIgnoreCase("nan");
  }

  private String entry(int row, int column) {
    String given = entries.get(row * columns + column);
    if (given != null || symmetry.equals("general")) {
      return given == null ? "0" : given;
    }
    String mirrored = entries.getOrDefault(column * columns + row, "0");
    return isSkew() && !isGap(mirrored) ? words.exact(mirrored).negate().toString() : mirrored;
  }

  private PointTable table() {
    WrittenTable table = new WrittenTable(columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        String value = entry(i, j);
        if (isGap(value)) {
          gaps.add(i, j);
        }
        table.set(j, words.number(isGap(value) ? "0" : value));
      }
      table.endRow();
    }
    return table.build();
  }
}
