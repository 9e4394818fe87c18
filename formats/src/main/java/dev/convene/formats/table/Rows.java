package dev.convene.formats.table;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rows of a table, without the empty ones. */
public interface Rows {
  /**
   * What a format states about its columns, so that it need not be detected.
   *
   * @param names empty if the columns have none
   * @param categories the columns that hold no numbers, whatever their cells look like
   */
  record Declaration(List<String> names, Set<Integer> categories) {}

  /** The next row that has a cell with content; null at the end. */
  @Nullable Row next() throws IOException;

  /** Empty unless the rows are lines of text. */
  default Optional<Delimiter> delimiter() {
    return Optional.empty();
  }

  default Optional<Declaration> declaration() {
    return Optional.empty();
  }

  /** How the format is used, in a few words. */
  default String dialect() {
    return "";
  }

  /** What was passed over so far. */
  default List<String> notes() {
    return List.of();
  }
}
