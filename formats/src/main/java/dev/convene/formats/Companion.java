package dev.convene.formats;

import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.formats.source.NameOrder;
import dev.convene.formats.source.Names;
import dev.convene.formats.table.Purpose;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Reads the files that say something about each row or column of a table, and matches them to it.
 */
record Companion(Table table, ReadOptions options, Consumer<String> notes) {
  /** The rows of the table, or its columns. */
  enum Axis {
    ROWS("rows"),
    COLUMNS("columns");

    final String plural;

    Axis(String plural) {
      this.plural = plural;
    }

    int count(Table table) {
      return this == ROWS ? table.rows() : table.columns();
    }

    Names names(Table table) {
      return this == ROWS ? table.frame().namesOfRows() : table.namesOfColumns();
    }
  }

  Table read(Path file, Purpose.Kind kind, Names known) {
    Table other = Table.read(file, options, new Purpose(kind, "", known.list()));
    other.notes().forEach(notes);
    return other;
  }

  /** For each of the table's {@code count} names, its position among those of the other file. */
  int[] match(int count, Names wanted, Axis axis, Table other, Names offered) {
    Optional<int[]> positions =
        options.matchesByPosition()
            ? Optional.empty()
            : new NameOrder(table.name(), wanted, false)
                .positionsIn(new NameOrder(other.name(), offered, false), axis.plural);
    int[] inPlace = IntStream.range(0, count).toArray();
    if (!wanted.isEmpty()
        && !offered.isEmpty()
        && !positions.map(found -> Arrays.equals(found, inPlace)).orElse(false)) {
      notes.accept(
          other.name()
              + ": matched it to the "
              + axis.plural
              + " of "
              + table.name()
              + (positions.isPresent() ? " by name" : " by position"));
    }
    return positions.orElse(inPlace);
  }

  /** A square matrix may name its variables along either side. */
  private static Names variables(Table matrix, Axis preferred) {
    Names names = preferred.names(matrix);
    return !names.isEmpty()
            && !(names.doubtful() && preferred == Axis.ROWS && !matrix.columnNames().isEmpty())
        ? names
        : (preferred == Axis.ROWS ? Axis.COLUMNS : Axis.ROWS).names(matrix);
  }

  RationalVector values(Path file) {
    Names wanted = variables(table, Axis.COLUMNS);
    Table list = read(file, Purpose.Kind.TABLE, wanted);
    RationalVector values =
        Exact.concatenate(IntStream.range(0, list.rows()).mapToObj(list::exactRow).toList());
    if (values.size() != table.columns()) {
      throw new InputException(
          list.name()
              + ": there are "
              + values.size()
              + " numbers, but "
              + table.name()
              + " has "
              + table.columns()
              + " variables");
    }
    Names offered =
        list.rows() == 1
            ? Axis.COLUMNS.names(list)
            : list.columns() == 1 ? Axis.ROWS.names(list) : Names.NONE;
    return Exact.select(
        values,
        match(
            values.size(), values.size() == 1 ? Names.NONE : wanted, Axis.COLUMNS, list, offered));
  }

  boolean[][] mask(Path file) {
    Names wanted = variables(table, Axis.COLUMNS);
    Table marks = read(file, Purpose.Kind.GAPS, wanted);
    if (marks.rows() != table.rows() || marks.columns() != table.columns()) {
      throw new InputException(
          marks.name()
              + ": the mask has "
              + marks.rows()
              + " rows and "
              + marks.columns()
              + " columns, but "
              + table.name()
              + " has "
              + table.rows()
              + " and "
              + table.columns());
    }
    int[] rows =
        match(
            table.rows(),
            variables(table, Axis.ROWS),
            Axis.ROWS,
            marks,
            variables(marks, Axis.ROWS));
    int[] columns =
        match(table.columns(), wanted, Axis.COLUMNS, marks, variables(marks, Axis.COLUMNS));
    double[][] cells = marks.toArray();
    boolean[][] mask = new boolean[rows.length][columns.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        mask[i][j] = Math.abs(cells[rows[i]][columns[j]]) > 0;
      }
    }
    return mask;
  }
}
