package dev.convene.formats;

import dev.convene.LinearObjective;
import dev.convene.formats.source.Contents;
import dev.convene.formats.source.Labels;
import dev.convene.formats.table.Row;
import dev.convene.formats.table.Rows;
import dev.convene.set.ConvexSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a {@link FileFormat} found in a file: a table, or sets. Immutable. */
public final class FileContent {
  private final List<String> names;
  private final List<List<String>> rows;
  private final List<ConvexSet> sets;
  private final Optional<LinearObjective> objective;

  private FileContent(
      List<String> names,
      List<List<String>> rows,
      List<ConvexSet> sets,
      Optional<LinearObjective> objective) {
    this.names = List.copyOf(names);
    this.rows = rows.stream().map(List::copyOf).toList();
    this.sets = List.copyOf(sets);
    this.objective = objective;
  }

  /**
   * A table, which is read as any other: it may have labels, categories and gaps, and {@link
   * ReadOptions} apply to it.
   *
   * @param columnNames one for each column, or an empty list
   * @param rows the cells as text. A number means what is written, and a gap is an empty string.
   * @return the content
   */
  public static FileContent table(List<String> columnNames, List<List<String>> rows) {
    return new FileContent(columnNames, rows, List.of(), Optional.empty());
  }

  /**
   * Sets, as a problem file holds them.
   *
   * @param sets at least one, all of the same dimension
   * @return the content
   */
  public static FileContent sets(List<ConvexSet> sets) {
    if (sets.stream().map(ConvexSet::dimension).distinct().count() != 1) {
      throw new IllegalArgumentException(
          "there must be at least one set, and all need the same dimension");
    }
    return new FileContent(List.of(), List.of(), sets, Optional.empty());
  }

  /**
   * Sets with an objective, as a model holds them.
   *
   * @param sets at least one, all of the same dimension
   * @param objective what {@code minimize} is to optimise over their intersection
   * @return the content
   */
  public static FileContent model(List<ConvexSet> sets, LinearObjective objective) {
    return new FileContent(List.of(), List.of(), sets(sets).sets, Optional.of(objective));
  }

  /** Empty for a table. */
  Optional<Contents> contents() {
    return sets.isEmpty()
        ? Optional.empty()
        : Optional.of(new Contents(sets, objective, Labels.of(List.of())));
  }

  /** The rows of a table, whose lines are counted from 1. */
  Rows rows() {
    return new Rows() {
      private int line;

      @Override
      public @Nullable Row next() {
        return line == rows.size() ? null : Row.of(++line, rows.get(line - 1));
      }

      @Override
      public Optional<Declaration> declaration() {
        return Optional.of(new Declaration(names, Set.of()));
      }
    };
  }
}
