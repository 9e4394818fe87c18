package dev.convene.formats.table;

import dev.convene.formats.source.Source;
import dev.convene.formats.text.Messages;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * Which rows and columns of a table hold coordinates, judged from its first rows.
 *
 * <p>Only text is ever skipped unasked, apart from an index column that the header marks as one.
 * Whatever is skipped gets a note, and whatever could be read two ways is an error.
 */
final class Layout {
  private static final Set<String> IDENTIFIERS =
      Set.of("id", "index", "idx", "row", "rowid", "row_id", "no", "no.", "nr", "nr.", "#");

  private final Source source;
  private final TableHints hints;
  private final List<String> notes = new ArrayList<>();
  private final List<Row> data;
  private final List<String> names = new ArrayList<>();
  private final int width;
  private final int[] columns;
  private final Purpose purpose;
  private final int labelColumn;
  private int nameColumn = -1;

  Layout(Source source, List<Row> sample, TableHints hints, Purpose purpose) {
    this.purpose = purpose;
    this.source = source;
    this.hints = hints;
    int first = firstDataRow(sample);
    this.data = sample.subList(first, sample.size());
    int titles = first > 0 && isHeaderOf(sample.get(first - 1), data.get(0)) ? first - 1 : first;
    int heading =
        titles > 0 && titles < first && holdsUnits(sample.get(titles), sample.get(titles - 1))
            ? titles - 1
            : titles;
    for (int row = 0; row < first; row++) {
      if (row != heading) {
        note("skipped line " + sample.get(row).line() + ", which holds no numbers");
      }
    }
    if (titles < first) {
      Row header = sample.get(heading);
      // R's write.table gives the column of row names no heading at all.
      names.addAll(
          header.width() == data.get(0).width() - 1 && hasRowNames() ? List.of("") : List.of());
      names.addAll(header.cells().subList(0, header.width()));
    }
    this.width =
        !names.isEmpty()
            ? names.size()
            : purpose.allowsGaps()
                ? data.stream().mapToInt(Row::width).max().orElseThrow()
                : data.get(0).width();
    this.labelColumn = purpose.label().isEmpty() ? -1 : find(purpose.label());
    this.columns = chooseColumns();
  }

  private int firstDataRow(List<Row> sample) {
    int first = 0;
    while (first < sample.size()
        && !hasNumber(sample.get(first))
        && !Boolean.FALSE.equals(hints.header())) {
      first++;
    }
    if (first < sample.size() && hints.header() == null && isPandasHeader(sample, first)) {
      first++;
    } else if (Boolean.TRUE.equals(hints.header())
        && (first == 0
            || (first < sample.size() && !isHeaderOf(sample.get(first - 1), sample.get(first))))) {
      first++;
    }
    if (first >= sample.size()) {
      throw sample.isEmpty()
          ? source.error(1, "the file is empty")
          : source.error(sample.get(0).line(), "no row of numbers follows");
    }
    return first;
  }

  private static boolean hasNumber(Row row) {
    for (String cell : row.cells()) {
      if (!cell.isEmpty() && !Cells.isText(cell)) {
        return true;
      }
    }
    return false;
  }

  /** Pandas heads unnamed columns with {@code ,0,1,2}. */
  private static boolean isPandasHeader(List<Row> sample, int index) {
    return index + 1 < sample.size()
        && sample.get(index).cell(0).isEmpty()
        && !sample.get(index + 1).cell(0).isEmpty()
        && countsFromZero(sample.get(index), 1);
  }

  private static boolean countsFromZero(Row row, int start) {
    for (int j = start; j < row.width(); j++) {
      if (!row.cell(j).equals(Integer.toString(j - start))) {
        return false;
      }
    }
    return true;
  }

  /** A lone cell above several columns is a title, unless they are row names and one column. */
  private static boolean isHeaderOf(Row above, Row below) {
    return above.width() > 1 || below.width() == 1;
  }

  /** Names differ from each other, and are neither dashes nor in brackets. */
  private static boolean holdsUnits(Row row, Row above) {
    return above.width() == row.width()
        && row.width() > 1
        && (new HashSet<>(row.cells()).size() < row.cells().size()
            || row.cells().stream().anyMatch(cell -> cell.matches("-|[(\\[].*")));
  }

  private boolean hasRowNames() {
    Set<String> seen = new HashSet<>();
    for (Row row : data) {
      if (!seen.add(row.cell(0))
          || !(Cells.isText(row.cell(0)) || row.cell(0).matches("[0-9]+"))
          || row.width() != data.get(0).width()) {
        return false;
      }
    }
    return true;
  }

  private int[] chooseColumns() {
    Set<Integer> dropped = new HashSet<>(Set.of(labelColumn));
    for (String name : hints.drop()) {
      dropped.add(find(name));
    }
    Set<Integer> chosen = new LinkedHashSet<>();
    for (String name : hints.keep()) {
      chosen.add(find(name));
    }
    for (int j = 0; j < width && hints.keep().isEmpty(); j++) {
      if (!dropped.contains(j) && holdsCoordinates(j)) {
        chosen.add(j);
      }
    }
    chosen.removeAll(dropped);
    if (chosen.isEmpty()) {
      throw source.error(data.get(0).line(), "no column of numbers is left");
    }
    if (names.isEmpty()
        && hints.header() == null
        && width > 2
        && data.size() > 1
        && countsFromZero(data.get(0), 0)) {
      note(
          "read line "
              + data.get(0).line()
              + " as a point; if 0, 1, 2 are column names, pass --header");
    }
    int[] result = new int[chosen.size()];
    int next = 0;
    for (int column : chosen) {
      result[next++] = column;
    }
    return result;
  }

  private boolean holdsCoordinates(int column) {
    String name = name(column);
    int empty = 0;
    int text = 0;
    for (Row row : data) {
      empty += row.cell(column).isEmpty() ? 1 : 0;
      text += Cells.isText(row.cell(column)) ? 1 : 0;
    }
    if (empty == data.size() && name.isEmpty() && data.size() > 1) {
      note("skipped " + describe(column) + ", which is empty");
      return false;
    }
    if (text > 0 && text + empty == data.size() && (data.size() > 1 || !names.isEmpty())) {
      skipNames(column, "holds text");
      return false;
    }
    if (!names.isEmpty() && ((column == 0 && name.isEmpty()) || name.equals("Unnamed: 0"))) {
      skipNames(column, "numbers the rows");
      return false;
    }
    if (IDENTIFIERS.contains(name.toLowerCase(Locale.ROOT))) {
      throw source.error(
          describe(column)
              + " looks like an identifier; pass --drop "
              + name
              + " to leave it out, or list it with --keep to make it a coordinate");
    }
    return true;
  }

  /** Outside a hull, such a first column names the rows, so it is not lost. */
  private void skipNames(int column, String reason) {
    if (purpose.kind() != Purpose.Kind.HULL && column == 0) {
      nameColumn = column;
    }
    if (nameColumn != column || labelColumn >= 0) {
      note("skipped " + describe(column) + ", which " + reason);
    }
  }

  private int find(String wanted) {
    int index = names.indexOf(wanted);
    if (index != names.lastIndexOf(wanted)) {
      throw source.error(
          "several columns are called " + Messages.quote(wanted) + "; give a position instead");
    }
    if (index < 0 && wanted.matches("[1-9][0-9]{0,6}") && Integer.parseInt(wanted) <= width) {
      return Integer.parseInt(wanted) - 1;
    }
    List<String> alike = names.stream().filter(wanted::equalsIgnoreCase).toList();
    if (index < 0 && alike.size() == 1) {
      return names.indexOf(alike.get(0));
    }
    if (index < 0) {
      throw source.error(
          "there is no column " + Messages.quote(wanted) + Messages.suggestion(wanted, names));
    }
    return index;
  }

  private void note(String text) {
    notes.add(source.name() + ": " + text);
  }

  private String name(int column) {
    return column < names.size() ? names.get(column) : "";
  }

  String describe(int column) {
    return "column "
        + (column + 1)
        + (name(column).isEmpty() ? "" : " (" + Messages.quote(name(column)) + ")");
  }

  /** Throws unless the row is as wide as the table, and has its label. */
  void requireWhole(Row row, boolean mayEndEarly) {
    if (labelColumn >= 0 && row.cell(labelColumn).isEmpty()) {
      throw source.error(row.line(), "the label in " + describe(labelColumn) + " is missing");
    }
    if (row.width() > width || (row.cells().size() < width && !mayEndEarly)) {
      int found = row.width();
      throw source.error(
          row.line(),
          "the row has "
              + found
              + (found == 1 ? " value" : " values")
              + ", but "
              + (names.isEmpty() ? "line " + data.get(0).line() : "the header")
              + " has "
              + width);
    }
  }

  /** Whether the row could be a header that was not recognised as one. */
  boolean mayBeHeader(Row row) {
    return names.isEmpty() && row.line() == data.get(0).line();
  }

  int width() {
    return width;
  }

  /** The rows of the sample that hold points. */
  List<Row> data() {
    return data;
  }

  /** The positions of the coordinates in a row. */
  int[] columns() {
    return columns.clone();
  }

  List<String> columnNames() {
    List<String> kept = new ArrayList<>();
    for (int i = 0; i < columns.length && !names.isEmpty(); i++) {
      kept.add(name(columns[i]));
    }
    return List.copyOf(kept);
  }

  Frame frame() {
    return new Frame(List.copyOf(names), columns, width, nameColumn, labelColumn);
  }

  List<String> notes() {
    return List.copyOf(notes);
  }
}
