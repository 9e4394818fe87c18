package dev.convene.spark.app;

import dev.convene.cli.Cluster;
import dev.convene.formats.text.Messages;
import dev.convene.sets.Require;
import dev.convene.spark.Columns;
import dev.convene.spark.load.Selected;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Which columns the options leave as coordinates. */
final class ColumnChoice {
  private final List<String> names;
  private final String key;
  private final String label;
  private final List<String> point;

  ColumnChoice(Dataset<Row> table, Cluster.Reading reading, Consumer<String> notes) {
    this.names = Stream.of(table.columns()).filter(name -> !name.equals(Selected.CORRUPT)).toList();
    this.key = find(reading.key());
    this.label = find(reading.label());
    List<String> chosen =
        new ArrayList<>(
            reading.keep().isEmpty() ? names : reading.keep().stream().map(this::find).toList());
    chosen.removeAll(List.of(key, label));
    chosen.removeAll(reading.drop().stream().map(this::find).toList());
    Require.that(!chosen.isEmpty(), "no column is left for the coordinates");
    for (String name : reading.keep().isEmpty() ? chosen : List.<String>of()) {
      Require.that(
          !isIndex(name),
          "column "
              + Messages.quote(name)
              + " looks like an id; name it with --key or --drop, or list the coordinates with"
              + " --keep");
    }
    boolean reordered =
        !chosen.equals(reading.order())
            && new HashSet<>(chosen).equals(new HashSet<>(reading.order()));
    if (reordered) {
      notes.accept("put the columns in the order of the first table");
    }
    this.point = reordered ? reading.order() : chosen;
  }

  private static boolean isIndex(String name) {
    return name.matches(
        "(?i)id|key|index|idx|row|row_?id|(no|nr)\\.?|#|Unnamed: 0|__index_level_0__");
  }

  /** A name, or a position counted from 1. */
  private String find(String wanted) {
    if (wanted.isEmpty() || names.contains(wanted)) {
      return wanted;
    }
    if (wanted.matches("[1-9][0-9]{0,6}") && Integer.parseInt(wanted) <= names.size()) {
      return names.get(Integer.parseInt(wanted) - 1);
    }
    List<String> alike = names.stream().filter(wanted::equalsIgnoreCase).toList();
    Require.that(
        alike.size() == 1,
        "there is no column " + Messages.quote(wanted) + Messages.suggestion(wanted, names));
    return alike.get(0);
  }

  List<String> point() {
    return point;
  }

  Columns columns() {
    return Columns.of(point.toArray(String[]::new)).withKey(key).withLabel(label);
  }
}
