package dev.convene.spark.app;

import dev.convene.cli.Cluster;
import dev.convene.formats.InputException;
import dev.convene.set.ConvexSet;
import dev.convene.solve.Reading;
import dev.convene.spark.SparkPoints;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.apache.spark.SparkException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;

/** Reads the command line's tables with Spark. */
final class SparkCluster implements Cluster, AutoCloseable {
  private static final Pattern TABLE =
      Pattern.compile("(?i).*\\.(parquet|pq|csv|tsv|txt)(\\.(gz|bz2))?");

  private final Supplier<SparkSession> session;
  private final List<SparkPoints> cached = new ArrayList<>();

  /**
   * The session is asked for only once a table is read, so that help and usage errors are quick.
   */
  SparkCluster(Supplier<SparkSession> session) {
    this.session = session;
  }

  @Override
  public boolean reads(String location) {
    return TABLE.matcher(location).matches()
        || !(location.equals("-") || new File(location).isFile());
  }

  @Override
  public Cloud read(String location, Reading reading, Consumer<String> notes) {
    try {
      Dataset<Row> table = new TableFiles(session.get(), location).read(reading);
      ColumnChoice choice =
          new ColumnChoice(table, reading, note -> notes.accept(location + ": " + note));
      SparkPoints plain = SparkPoints.of(table, choice.columns());
      cached.add(plain);
      SparkPoints points = reading.standardize() ? plain.standardized() : plain;
      List<ConvexSet> sets =
          reading.label().isEmpty() ? List.of(points.hull().named(location)) : points.classes();
      return new Cloud(
          sets,
          choice.point().size() == sets.get(0).dimension() && TableFiles.hasNames(table)
              ? choice.point()
              : List.of(),
          DoubleStream.of(points.scales()).boxed().toList());
    } catch (Exception failure) {
      // Spark throws checked exceptions without declaring them.
      throw new InputException(location + ": " + cause(failure));
    }
  }

  /** The innermost message, and the file that Spark was reading if it says. */
  private static String cause(Throwable failure) {
    Throwable root = failure;
    String file = "";
    for (; root.getCause() != null; root = root.getCause()) {
      if (root instanceof SparkException spark
          && spark.getMessageParameters().containsKey("path")) {
        file = "in " + spark.getMessageParameters().get("path") + ": ";
      }
    }
    return file
        + String.valueOf(root.getMessage())
            .lines()
            .limit(4)
            .map(String::strip)
            .collect(Collectors.joining(" "));
  }

  @Override
  public void close() {
    cached.forEach(SparkPoints::close);
  }
}
