package dev.convene.formats.table;

import dev.convene.formats.ReadOptions;
import dev.convene.formats.source.FileName;
import dev.convene.formats.table.ColumnRoles.Skip;
import dev.convene.formats.text.Messages;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives each column its role, from the options, the header and the first rows.
 *
 * <p>Only text is skipped unasked, and row numbers that the header marks as such. A column that may
 * be either an identifier or a coordinate is an error.
 */
final class ColumnSearch {
  private static final int MANY_ROWS = 10;

  private final FileName file;
  private final Header header;
  private final List<Row> data;
  private final int width;
  private final ReadOptions options;
  private final Purpose purpose;
  private final Map<Integer, Skip> skipped = new TreeMap<>();
  private final List<String> absent = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  ColumnSearch(
      FileName file,
      Header header,
      List<Row> data,
      int width,
      ReadOptions options,
      Purpose purpose) {
    this.file = file;
    this.header = header;
    this.data = data;
    this.width = width;
    this.options = options;
    this.purpose = purpose;
  }

  /** The declared columns are those that the format says are no numbers. */
  ColumnRoles roles(Set<Integer> declared) {
    int label = purpose.label().isEmpty() ? -1 : find(purpose.label());
    for (int column : findAll(options.dropped())) {
      skipped.put(column, Skip.UNWANTED);
    }
    Set<Integer> categories = findAll(options.oneHot());
    if (categories.contains(label)) {
      throw file.error(header.describe(label) + " cannot be both --label and --one-hot");
    }
    if (label >= 0) {
      skipped.put(label, Skip.LABELS);
    }
    categories.removeAll(skipped.keySet());
    Set<Integer> chosen =
        options.kept().isEmpty() ? detect(categories, declared) : listed(categories);
    if (chosen.isEmpty()) {
      throw file.error(data.get(0).line(), "no column of numbers is left");
    }
    Set<Integer> booleans = new HashSet<>();
    for (int column : chosen) {
      if (!categories.contains(column) && holdsBooleans(column)) {
        booleans.add(column);
      }
    }
    int rowNames = rowNames(Collections.min(chosen));
    noteSkipped(label < 0 ? rowNames : -1);
    return new ColumnRoles(
        List.copyOf(chosen), categories, booleans, label, rowNames, skipped, absent, notes);
  }

  private Set<Integer> listed(Set<Integer> categories) {
    Set<Integer> chosen = new LinkedHashSet<>();
    for (String name : options.kept()) {
      chosen.add(find(name));
    }
    chosen.addAll(categories);
    chosen.removeAll(skipped.keySet());
    for (int j = 0; j < width; j++) {
      if (!chosen.contains(j)) {
        skipped.putIfAbsent(j, Skip.UNWANTED);
      }
    }
    return chosen;
  }

  private Set<Integer> detect(Set<Integer> categories, Set<Integer> declared) {
    Set<Integer> chosen = new LinkedHashSet<>();
    for (int j = 0; j < width; j++) {
      if (!skipped.containsKey(j)) {
        Skip reason =
            categories.contains(j)
                ? null
                : declared.contains(j) ? Skip.CATEGORIES : reasonToSkip(j);
        if (reason == null) {
          chosen.add(j);
        } else {
          skipped.put(j, reason);
        }
      }
    }
    // With no numbers beside them, as in a mask, truth values are what was meant.
    for (int j = 0; j < width && chosen.isEmpty(); j++) {
      if (skipped.get(j) == Skip.BOOLEANS) {
        skipped.forEach(
            (column, reason) -> chosen.addAll(reason == Skip.BOOLEANS ? Set.of(column) : Set.of()));
        skipped.keySet().removeAll(chosen);
      }
    }
    return chosen;
  }

  private List<String> cells(int column) {
    List<String> cells = new ArrayList<>(data.size());
    for (Row row : data) {
      cells.add(row.cell(column));
    }
    return cells;
  }

  private @Nullable Skip reasonToSkip(int column) {
    if (header.name(column).isEmpty()
        && isEmpty(column)
        && (data.size() > 1 || (column < data.get(0).start() && !header.names().isEmpty()))) {
      return Skip.EMPTY;
    }
    if (holdsText(column)
        && (data.size() > 1
            || !header.names().isEmpty()
            || purpose.kind() == Purpose.Kind.BOUNDS)) {
      return holdsBooleans(column) ? Skip.BOOLEANS : Skip.TEXT;
    }
    requireNoDates(column);
    return isIndex(column) ? Skip.ROW_NUMBERS : namesRows(column) ? Skip.ROW_NAMES : null;
  }

  /** Months and seasons, such as 3/2020 and 2019/20, are well-formed fractions too. */
  private void requireNoDates(int column) {
    if (data.get(0).cell(column).contains("/") && Cells.mayBeDates(cells(column))) {
      throw file.error(
          header.describe(column)
              + " may hold dates or fractions; pass --drop "
              + (column + 1)
              + " to leave it out, or list it with --keep to make it a coordinate");
    }
  }

  private boolean isEmpty(int column) {
    return Collections.frequency(cells(column), "") == data.size();
  }

  /** Among words, a cell such as 9th is a word too. Alone, it is a number with a unit. */
  private boolean holdsText(int column) {
    int balance = 0;
    for (Row row : data) {
      String cell = row.cell(column);
      if (Cells.isText(cell)) {
        balance++;
      } else if (Cells.isNumber(cell) || cell.equals(Cells.UNCALCULATED)) {
        return false;
      } else if (!Cells.isMissingNumber(cell)) {
        balance--;
      }
    }
    return balance > 0;
  }

  private boolean holdsBooleans(int column) {
    boolean found = false;
    for (Row row : data) {
      String cell = row.cell(column);
      if (Cells.isBoolean(cell)) {
        found = true;
      } else if (!Cells.isMissingNumber(cell) && !cell.equals("0") && !cell.equals("1")) {
        return false;
      }
    }
    return found;
  }

  /** Whether only empty columns and other row numbers stand to its left. */
  private boolean isLeading(int column) {
    for (int j = column - 1; j >= 0; j--) {
      if (skipped.get(j) != Skip.EMPTY && skipped.get(j) != Skip.ROW_NUMBERS) {
        return false;
      }
    }
    return true;
  }

  /** Pandas writes each level of an index without names under an empty heading. */
  private boolean isLevelOfIndex(int column) {
    for (int j = 0; j < column; j++) {
      if (!header.name(j).isEmpty() || !skipped.containsKey(j)) {
        return false;
      }
    }
    return column + 1 < width && cells(column).stream().allMatch(Cells::isWhole);
  }

  /** Throws where the column may be an identifier as well as a coordinate. */
  private boolean isIndex(int column) {
    String name = header.name(column);
    boolean counts =
        data.size() > 1
            && Cells.isWhole(data.get(0).cell(column))
            && Cells.isCounting(cells(column));
    if (!header.names().isEmpty() && name.isEmpty()) {
      return counts || isLeading(column) || isLevelOfIndex(column);
    }
    if ((name.equals("#") && counts) || Headings.isIndex(name)) {
      return true;
    }
    boolean suspect =
        !name.isEmpty() && Cells.isWhole(data.get(0).cell(column)) && mayBeIndex(column, counts);
    if (suspect
        && column > 0
        && skipped.get(column - 1) == Skip.ROW_NUMBERS
        && cells(column).equals(cells(column - 1))) {
      return true;
    }
    if (suspect || Headings.isIdentifier(name)) {
      throw file.error(
          header.describe(column)
              + " looks like an identifier; pass --drop "
              + (name.matches("[\\w.]+")
                  ? name
                  : name.matches("[^,']+") ? "'" + name + "'" : column + 1)
              + " to leave it out, or list it with --keep to make it a coordinate");
    }
    if (counts && data.size() >= MANY_ROWS && width > 1 && isLeading(column)) {
      notes.add(
          file.note(
              "read "
                  + header.describe(column)
                  + " as a coordinate; if it only numbers the rows, pass --drop "
                  + (column + 1)));
    }
    return false;
  }

  private boolean mayBeIndex(int column, boolean counts) {
    String name = header.name(column);
    // Beside Y or Z, X is an axis.
    if (!Headings.mayBeIndex(name)
        || width == 1
        || (name.equals("X") && (header.names().contains("Y") || header.names().contains("Z")))) {
      return false;
    }
    List<String> cells = cells(column);
    return counts
        || (isLeading(column)
            && cells.size() > 1
            && cells.stream().allMatch(Cells::isWhole)
            && new HashSet<>(cells).size() == cells.size());
  }

  /** Whether a first column of numbers holds the names of the columns, or of another table. */
  private boolean namesRows(int column) {
    if (!isLeading(column) || column + 1 == width || data.size() < 2) {
      return false;
    }
    List<String> cells = cells(column);
    List<String> names =
        header.names().subList(Math.min(column + 1, header.names().size()), header.names().size());
    return purpose.knows(cells)
        || (names.size() >= cells.size()
            && (names.size() == cells.size() || cells.size() > MANY_ROWS)
            && names.subList(0, cells.size()).equals(cells));
  }

  /** Words before the numbers name the rows better than an index does. */
  private int rowNames(int firstCoordinate) {
    int found = -1;
    int end = purpose.kind() == Purpose.Kind.BOUNDS ? width : firstCoordinate;
    for (int j = 0; j < end && purpose.kind() != Purpose.Kind.HULL; j++) {
      Skip reason = skipped.get(j);
      if (reason == Skip.TEXT || reason == Skip.ROW_NAMES) {
        return j;
      }
      found = found < 0 && reason == Skip.ROW_NUMBERS ? j : found;
    }
    return found;
  }

  private void noteSkipped(int used) {
    for (Map.Entry<Integer, Skip> entry : skipped.entrySet()) {
      if (entry.getKey() != used
          && entry.getValue() != Skip.UNWANTED
          && entry.getValue() != Skip.LABELS) {
        notes.add(
            file.note(
                "skipped "
                    + header.describe(entry.getKey())
                    + ", which "
                    + entry.getValue().reason));
      }
    }
  }

  private Set<Integer> findAll(List<String> wanted) {
    Set<Integer> found = new LinkedHashSet<>();
    for (String name : wanted) {
      if (options.allowsAbsentColumns() && position(name) < 0) {
        absent.add(name);
      } else {
        found.add(find(name));
      }
    }
    return found;
  }

  int find(String wanted) {
    int column = position(wanted);
    if (column < 0) {
      throw file.error(
          "there is no column "
              + Messages.quote(wanted)
              + Messages.suggestion(wanted, header.names()));
    }
    return column;
  }

  private int position(String wanted) {
    List<String> names = header.names();
    int index = names.indexOf(wanted);
    if (index != names.lastIndexOf(wanted)) {
      throw file.error(
          "several columns are called " + Messages.quote(wanted) + "; give a position instead");
    }
    return Headings.position(wanted, names, width);
  }
}
