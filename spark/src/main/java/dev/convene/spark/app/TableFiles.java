package dev.convene.spark.app;

import dev.convene.cli.Cluster;
import dev.convene.sets.Require;
import dev.convene.spark.load.Selected;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * A Parquet or CSV file, a folder of them or a glob. CSV cells stay text, so that they mean what is
 * written.
 */
final class TableFiles {
  private static final String UNNAMED = "column ";

  private final SparkSession session;
  private final String location;

  TableFiles(SparkSession shared, String location) {
    this.session = shared.newSession();
    this.location = location;
    // With pruning, Spark does not notice a line with too many cells.
    session.conf().set("spark.sql.csv.parser.columnPruning.enabled", false);
    // Spark looks this one up in either session.
    Stream.of(shared, session)
        .forEach(each -> each.conf().set("spark.sql.legacy.javaCharsets", true));
  }

  static boolean hasNames(Dataset<Row> table) {
    return !table.columns()[0].equals(UNNAMED + 1);
  }

  Dataset<Row> read(Cluster.Reading reading) throws IOException {
    Path path = new Path(location);
    FileSystem files = path.getFileSystem(session.sparkContext().hadoopConfiguration());
    FileStatus[] matches = files.globStatus(path);
    Require.that(matches != null && matches.length > 0, "there is no such file or folder");
    Path first =
        firstData(files, Objects.requireNonNull(matches))
            .orElseThrow(() -> new IllegalArgumentException("there are no rows"));
    try (InputStream start = files.open(first)) {
      String mark = new String(start.readNBytes(4), StandardCharsets.ISO_8859_1);
      if (mark.equals("PAR1")) {
        return session.read().parquet(location);
      }
      Require.that(
          !mark.startsWith("\u00ff\u00fe") && !mark.startsWith("\u00fe\u00ff"),
          "it is in UTF-16, which Spark cannot split into lines; save it as UTF-8");
    }
    return csv(first.toString(), reading);
  }

  /** Spark skips names that start with an underscore or a dot. */
  private static Optional<Path> firstData(FileSystem files, FileStatus[] entries)
      throws IOException {
    Arrays.sort(entries);
    for (FileStatus entry : entries) {
      Optional<Path> found =
          entry.isDirectory()
              ? firstData(
                  files,
                  files.listStatus(entry.getPath(), path -> !path.getName().matches("[_.].*")))
              : Optional.of(entry.getPath()).filter(unused -> entry.getLen() > 0);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  private Dataset<Row> csv(String sample, Cluster.Reading reading) {
    List<String> lines = session.read().textFile(sample).takeAsList(20);
    String line =
        lines.stream()
            .filter(text -> !text.isBlank() && !text.startsWith("#"))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("there are no rows"));
    String bare = line.replaceAll("\"[^\"]*\"", "");
    Map<String, String> options =
        Map.of(
            "sep",
            bare.contains("\t") ? "\t" : bare.contains(";") ? ";" : ",",
            "comment",
            "#",
            "escape",
            "\"",
            "encoding",
            reading.encoding().isEmpty() ? "UTF-8" : reading.encoding());
    Row top = session.read().options(options).csv(sample).first();
    List<String> cells =
        IntStream.range(0, top.size())
            .mapToObj(j -> top.isNullAt(j) ? "" : top.getString(j))
            .toList();
    boolean header = reading.header().orElseGet(() -> isHeader(cells, reading));
    // The header of every file is compared with the first, so that no file can have its columns in
    // another order.
    StructType schema = new StructType();
    for (int j = 0; j < cells.size(); j++) {
      String name = cells.get(j).isEmpty() ? "Unnamed: " + j : cells.get(j);
      schema = schema.add(header ? name : UNNAMED + (j + 1), DataTypes.StringType);
    }
    Dataset<Row> table =
        session
            .read()
            .options(options)
            .option("header", header)
            .option("enforceSchema", !header || cells.contains(""))
            .schema(schema.add(Selected.CORRUPT, DataTypes.StringType))
            .csv(location);
    Column[] all = Stream.of(schema.fieldNames()).map(Selected::column).toArray(Column[]::new);
    // Spreadsheets save an empty row as separators alone.
    table =
        table.where(
            functions
                .coalesce(all)
                .isNotNull()
                .or(functions.col(Selected.CORRUPT).rlike("[^,;\\s]")));
    if (all.length > 1 && cells.get(all.length - 1).isEmpty()) {
      // The lines end in a separator, so anything after that is one cell too many.
      table =
          table
              .withColumn(
                  Selected.CORRUPT,
                  functions.coalesce(functions.col(Selected.CORRUPT), all[all.length - 1]))
              .drop(all[all.length - 1]);
    }
    return tidied(table, reading);
  }

  private static Dataset<Row> tidied(Dataset<Row> table, Cluster.Reading reading) {
    return table.select(
        Stream.of(table.columns())
            .map(
                name -> {
                  Column column = Selected.column(name);
                  boolean isNumber =
                      reading.decimalComma()
                          && !name.equals(reading.label())
                          && !name.equals(reading.key());
                  return (isNumber ? functions.translate(column, ",.", ".,") : column)
                      .as(name.strip());
                })
            .toArray(Column[]::new));
  }

  private static boolean isHeader(List<String> cells, Cluster.Reading reading) {
    List<String> roles =
        Stream.concat(Stream.of(reading.key(), reading.label()), reading.drop().stream()).toList();
    List<String> judged =
        IntStream.range(0, cells.size())
            .filter(j -> !roles.contains(Integer.toString(j + 1)))
            .mapToObj(j -> cells.get(j).strip())
            .toList();
    long numbers =
        judged.stream().filter(cell -> cell.matches("[-+]?[.,]?[0-9][-+0-9.,/eE]*")).count();
    boolean counts =
        cells.size() > 1
            && IntStream.range(0, cells.size())
                .allMatch(j -> cells.get(j).equals(Integer.toString(j)));
    Require.that(
        !counts && (numbers == 0 || numbers == judged.size()),
        "the first line may be a header or a point; say which with --header or --no-header");
    return numbers == 0;
  }
}
