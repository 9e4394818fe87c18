package dev.convene.spark;

import dev.convene.spark.load.Selected;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Which columns of a Dataset hold the point, the key and the class. Immutable. */
public final class Columns {
  private final List<String> point;
  private final String key;
  private final String label;

  private Columns(List<String> point, String key, String label) {
    this.point = List.copyOf(point);
    this.key = key;
    this.label = label;
  }

  /** {@return the choice of every column but the key and the label as a coordinate} */
  public static Columns all() {
    return new Columns(List.of(), "", "");
  }

  /**
   * {@return the choice of some columns as the point} Text and decimals mean what is written.
   *
   * @param point the names of numeric columns, or of one column of arrays or ML vectors
   */
  public static Columns of(String... point) {
    if (point.length == 0) {
      throw new IllegalArgumentException("a point needs at least one column");
    }
    return new Columns(List.of(point), "", "");
  }

  /**
   * {@return a copy with a column by which results name rows} A whole number is its own key, and
   * any other value has the key {@code xxhash64(value)}. By default a row's key is a hash of its
   * point.
   *
   * @param column the name of the column of keys
   */
  public Columns withKey(String column) {
    return new Columns(point, Objects.requireNonNull(column, "column"), label);
  }

  /**
   * {@return a copy with a column of classes, for {@link SparkPoints#classes}}
   *
   * @param column the name of the column of labels
   */
  public Columns withLabel(String column) {
    return new Columns(point, key, Objects.requireNonNull(column, "column"));
  }

  Selected in(Dataset<Row> rows) {
    return new Selected(rows, point, key, label);
  }
}
