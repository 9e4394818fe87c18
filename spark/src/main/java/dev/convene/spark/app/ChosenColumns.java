package dev.convene.spark.app;

import dev.convene.formats.Coordinates;
import dev.convene.formats.text.Messages;
import dev.convene.sets.Require;
import dev.convene.spark.Columns;
import dev.convene.spark.load.Selected;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;

/**
 * A table on the cluster, with the roles of its columns. An empty key or label is none.
 *
 * @param categories those of the coordinates that are still to be made one-hot
 * @param coordinates their names as other files are matched to them
 * @param absent the columns that the options name, but that are not there
 */
record ChosenColumns(
    Dataset<Row> table,
    List<String> point,
    Set<String> categories,
    String key,
    String label,
    Coordinates coordinates,
    List<String> absent) {
  private static final int MOST_LEVELS = 10_000;

  /** It takes one pass over the rows for each column of categories. */
  ChosenColumns withIndicators(String location) {
    if (categories.isEmpty()) {
      return this;
    }
    List<Column> columns = new ArrayList<>();
    List<String> names = new ArrayList<>();
    Set<String> indicators = new HashSet<>();
    for (String name : point) {
      if (!categories.contains(name)) {
        columns.add(Selected.column(name));
        names.add(name);
        continue;
      }
      Column text = Selected.column(name).cast("string");
      for (String level : levels(name, text)) {
        columns.add(text.equalTo(level).cast("int").as(name + "=" + level));
        names.add(name + "=" + level);
        indicators.add(name + "=" + level);
      }
    }
    return select(columns, names, Coordinates.of(location, names, indicators));
  }

  private List<String> levels(String name, Column text) {
    List<Row> found = table.select(text).distinct().takeAsList(MOST_LEVELS + 1);
    String column = "column " + Messages.quote(name);
    Require.that(
        found.size() <= MOST_LEVELS, column + " is beyond the limit of " + MOST_LEVELS + " levels");
    Require.that(
        found.stream().noneMatch(row -> row.isNullAt(0)),
        column + " has an empty cell; --skip-incomplete leaves out such rows");
    List<String> levels = found.stream().map(row -> row.getString(0)).sorted().toList();
    // Levels that differ only in bytes that were lost would merge.
    Require.that(
        levels.stream().noneMatch(level -> level.contains("\uFFFD")),
        column + " is not valid text; name the file's encoding with --encoding");
    return levels;
  }

  /** In the order of the tables before it, with zeros for the levels that only those have. */
  ChosenColumns alignedWith(Coordinates order, Consumer<String> notes) {
    Coordinates shared = order.merge(coordinates);
    Optional<int[]> positions = shared.positionsIn(coordinates, notes);
    if (positions.isEmpty()) {
      return this;
    }
    List<Column> columns = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int position : positions.get()) {
      names.add(position < 0 ? shared.names().get(names.size()) : point.get(position));
      String name = names.get(names.size() - 1);
      columns.add(position < 0 ? functions.lit(0).as(name) : Selected.column(name));
    }
    return select(columns, names, shared);
  }

  private ChosenColumns select(List<Column> columns, List<String> names, Coordinates named) {
    Stream<Column> roles =
        Stream.of(key, label).filter(name -> !name.isEmpty()).distinct().map(Selected::column);
    return new ChosenColumns(
        table.select(Stream.concat(roles, columns.stream()).toArray(Column[]::new)),
        names,
        Set.of(),
        key,
        label,
        named,
        absent);
  }

  Columns columns() {
    return Columns.of(point.toArray(String[]::new)).withKey(key).withLabel(label);
  }
}
