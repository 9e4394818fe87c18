package dev.convene.formats.table;

import dev.convene.formats.text.CsvOutput;
import java.io.IOException;
import java.io.Writer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * All of a table but its numbers: the header, the other columns, the gaps, and its way of writing.
 */
public final class Frame {
  private final List<String> header;
  private final int[] columns;
  private final NavigableMap<Integer, List<String>> others = new TreeMap<>();
  private final BitSet gaps = new BitSet();
  private final BitSet infinite = new BitSet();
  private final int nameColumn;
  private final int labelColumn;
  private char separator = ',';
  private char decimalMark = '.';

  /** For a file that holds nothing but numbers. */
  public Frame(int columns) {
    this(List.of(), IntStream.range(0, columns).toArray(), columns, -1, -1);
  }

  Frame(List<String> header, int[] columns, int width, int nameColumn, int labelColumn) {
    this.header = header;
    this.columns = columns;
    this.nameColumn = nameColumn;
    this.labelColumn = labelColumn;
    IntStream.range(0, width).forEach(column -> others.put(column, new ArrayList<>()));
    IntStream.of(columns).forEach(others::remove);
  }

  void addOthers(Row row) {
    others.forEach(
        (column, cells) ->
            cells.add(
                column == labelColumn
                    ? Normalizer.normalize(row.cell(column), Normalizer.Form.NFC)
                    : row.cell(column)));
  }

  void addGap(int row, int column, boolean isInfinite) {
    gaps.set(row * columns.length + column);
    infinite.set(row * columns.length + column, isInfinite);
  }

  void useDecimalComma() {
    separator = ';';
    decimalMark = ',';
  }

  public boolean isGap(int row, int column) {
    return !gaps.isEmpty() && gaps.get(row * columns.length + column);
  }

  public boolean isInfinite(int row, int column) {
    return infinite.get(row * columns.length + column);
  }

  public List<String> rowNames() {
    return Collections.unmodifiableList(others.getOrDefault(nameColumn, List.of()));
  }

  public List<String> labels() {
    return Collections.unmodifiableList(others.getOrDefault(labelColumn, List.of()));
  }

  /** Writes the table with these numbers, row after row, in the place of its own. */
  public void write(double[] numbers, Writer writer) throws IOException {
    List<List<String>> heading = header.isEmpty() ? List.of() : List.of(header);
    Stream<List<String>> body =
        IntStream.range(0, numbers.length / columns.length)
            .mapToObj(
                row -> {
                  String[] cells = new String[columns.length + others.size()];
                  others.forEach((column, texts) -> cells[column] = texts.get(row));
                  for (int j = 0; j < columns.length; j++) {
                    cells[columns[j]] =
                        plain(numbers[row * columns.length + j]).replace('.', decimalMark);
                  }
                  return List.of(cells);
                });
    CsvOutput.write(heading.iterator(), separator, writer);
    CsvOutput.write(body.iterator(), separator, writer);
  }

  /** Digits enough to give the same double back. */
  private static String plain(double value) {
    return value == Math.rint(value) && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}
