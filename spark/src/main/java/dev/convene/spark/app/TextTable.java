package dev.convene.spark.app;

import dev.convene.cli.Cluster;
import dev.convene.formats.Coordinates;
import dev.convene.formats.InputException;
import dev.convene.formats.ReadOptions;
import dev.convene.formats.split.SplitTable;
import dev.convene.formats.text.Messages;
import dev.convene.spark.load.Selected;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.SerializableConfiguration;

/**
 * A text table, read by the rules that hold on one machine. Its cells stay text, so that they mean
 * what is written.
 */
final class TextTable {
  private final SparkSession session;
  private final String location;
  private final Cluster.Reading reading;
  private final Dataset<Row> lines;

  /** The columns that stand in the names of folders, such as {@code kind=a}. */
  private final List<String> fromFolders;

  private final CollectionAccumulator<PartReport> reports;

  TextTable(SparkSession session, String location, Cluster.Reading reading) {
    this.session = session;
    this.location = location;
    this.reading = reading;
    this.lines = session.read().text(location);
    this.fromFolders = Stream.of(lines.columns()).skip(1).toList();
    this.reports = session.sparkContext().collectionAccumulator();
  }

  ChosenColumns choose(Path first, Consumer<String> notes) throws IOException {
    ReadOptions options = reading.options();
    String name =
        new Path(location).getName().equals(first.getName()) ? location : first.toString();
    SplitTable split;
    try (InputStream head = TableFiles.open(first, session.sparkContext().hadoopConfiguration())) {
      split =
          SplitTable.of(
              name,
              head,
              options
                  .keeping(inFiles(options.kept()))
                  .dropping(inFiles(options.dropped()))
                  .withOneHot(inFiles(options.oneHot())),
              fromFolders.contains(reading.label()) ? "" : reading.label(),
              fromFolders.contains(reading.key()) ? "" : reading.key());
    }
    split.notes().forEach(notes);
    List<String> point = new ArrayList<>();
    Set<String> categories = new HashSet<>(options.oneHot());
    categories.retainAll(fromFolders);
    for (int column : split.coordinates()) {
      point.add(name(split, column));
      if (split.holdsCategories(column)) {
        categories.add(name(split, column));
      }
    }
    fromFolders.stream().filter(this::isCoordinate).forEach(point::add);
    return new ChosenColumns(
        rows(split, first, name),
        point,
        categories,
        split.key() < 0 ? reading.key() : name(split, split.key()),
        split.label() < 0 ? reading.label() : name(split, split.label()),
        split.names().isEmpty() || options.matchesByPosition()
            ? Coordinates.unnamed()
            : Coordinates.of(location, point, Set.of()),
        split.absent());
  }

  private List<String> inFiles(List<String> columns) {
    return columns.stream().filter(column -> !fromFolders.contains(column)).toList();
  }

  private boolean isCoordinate(String column) {
    ReadOptions options = reading.options();
    return !List.of(reading.key(), reading.label()).contains(column)
        && !options.dropped().contains(column)
        && (options.kept().isEmpty()
            || options.kept().contains(column)
            || options.oneHot().contains(column));
  }

  /** Spark needs a name for each column that no other has. */
  private static String name(SplitTable split, int column) {
    String name = column < split.names().size() ? split.names().get(column) : "";
    return name.isEmpty() || split.names().stream().filter(name::equalsIgnoreCase).count() > 1
        ? "x" + (column + 1)
        : name;
  }

  private Dataset<Row> rows(SplitTable split, Path first, String firstName) {
    int[] used =
        IntStream.concat(
                split.coordinates().stream().mapToInt(Integer::intValue),
                IntStream.of(split.key(), split.label()))
            .filter(column -> column >= 0)
            .distinct()
            .toArray();
    StructType schema = new StructType();
    for (int column : used) {
      schema = schema.add(name(split, column), DataTypes.StringType);
    }
    List<Column> input =
        new ArrayList<>(
            List.of(
                functions.col("value").cast(DataTypes.BinaryType),
                functions.col("_metadata.file_path"),
                functions.col("_metadata.file_block_start")));
    for (String column : fromFolders) {
      schema = schema.add(lines.schema().apply(column));
      input.add(Selected.column(column));
    }
    PartReader reader =
        new PartReader(
            split,
            used,
            first.toUri().getPath(),
            firstName,
            reading.options().encoding().orElse(StandardCharsets.UTF_8).name(),
            new SerializableConfiguration(session.sparkContext().hadoopConfiguration()),
            reports);
    return lines.select(input.toArray(Column[]::new)).mapPartitions(reader, Encoders.row(schema));
  }

  /** Each part once, however often Spark has read it. */
  private List<PartReport> reports() {
    return reports.value().stream()
        .distinct()
        .sorted(Comparator.comparing(PartReport::file).thenComparingLong(PartReport::start))
        .toList();
  }

  /** Throws the first fault that the passes so far have met. */
  void requireNoFault() {
    for (PartReport report : reports()) {
      if (!report.fault().isEmpty()) {
        throw new InputException(report.fault());
      }
    }
  }

  /** What the first pass left out. */
  List<String> notes() {
    List<PartReport> parts = reports();
    long comments = parts.stream().mapToLong(PartReport::comments).sum();
    long incomplete = parts.stream().mapToLong(PartReport::incomplete).sum();
    List<String> notes = new ArrayList<>();
    if (comments > 0) {
      notes.add(location + ": skipped " + Messages.count(comments, "comment"));
    }
    if (incomplete > 0) {
      List<String> shown = parts.stream().flatMap(part -> part.firstIncomplete().stream()).toList();
      notes.add(
          location
              + ": left out "
              + Messages.count(incomplete, "row")
              + " with missing values: "
              + Messages.list(shown, incomplete));
    }
    return notes;
  }
}
