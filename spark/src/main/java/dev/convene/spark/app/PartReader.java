package dev.convene.spark.app;

import dev.convene.formats.InputException;
import dev.convene.formats.split.Line;
import dev.convene.formats.split.SplitTable;
import dev.convene.formats.text.Messages;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.util.CollectionAccumulator;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/**
 * Turns lines into rows on an executor. Each input row holds a line's bytes, its file, where its
 * stretch of the file starts, and any columns from folder names. A fault is reported and not
 * thrown, since Spark would retry the task and log a stack trace.
 *
 * @param used the columns that the rows are to have
 * @param firstPath of the file that gave the layout, which messages call {@code firstName}
 */
@SuppressWarnings("ArrayRecordComponent") // It is only ever read.
record PartReader(
    SplitTable table,
    int[] used,
    String firstPath,
    String firstName,
    String encoding,
    SerializableConfiguration configuration,
    CollectionAccumulator<PartReport> reports)
    implements MapPartitionsFunction<Row, Row> {
  private static final int OWN_FIELDS = 3;
  private static final int MOST_SHOWN = 8;

  @Override
  public Iterator<Row> call(Iterator<Row> lines) {
    return new Rows(lines);
  }

  private final class Rows implements Iterator<Row> {
    private final Iterator<Row> lines;
    private @Nullable Stretch stretch;
    private @Nullable Row next;

    Rows(Iterator<Row> lines) {
      this.lines = lines;
    }

    @Override
    public boolean hasNext() {
      while (next == null && lines.hasNext()) {
        Row line = lines.next();
        if (stretch == null || !stretch.holds(line)) {
          finishStretch();
          stretch = new Stretch(line.getString(1), line.getLong(2));
        }
        next = stretch.read(line);
      }
      if (next == null) {
        finishStretch();
      }
      return next != null;
    }

    private void finishStretch() {
      if (stretch != null) {
        reports.add(stretch.report());
        stretch = null;
      }
    }

    @Override
    public Row next() {
      Row row = hasNext() ? next : null;
      if (row == null) {
        throw new NoSuchElementException();
      }
      next = null;
      return row;
    }
  }

  /** Consecutive lines of one file. Their numbers are known only if they are its first. */
  private final class Stretch {
    private final String uri;
    private final long start;
    private final Path file;
    private final String name;
    private final Charset charset = Charset.forName(encoding);
    private final List<String> firstIncomplete = new ArrayList<>();
    private SplitTable.@Nullable Lines reader;
    private String fault = "";
    private long number;
    private long comments;
    private long incomplete;

    Stretch(String uri, long start) {
      this.uri = uri;
      this.start = start;
      this.file = new Path(URI.create(uri));
      this.name = file.toUri().getPath().equals(firstPath) ? firstName : file.toString();
      try (InputStream head = TableFiles.open(file, configuration.value())) {
        reader = table.linesOf(name, head);
      } catch (InputException e) {
        fault = String.valueOf(e.getMessage());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    boolean holds(Row line) {
      return line.getLong(2) == start && line.getString(1).equals(uri);
    }

    /** Null for a line that is no row. */
    @Nullable Row read(Row input) {
      number += start == 0 ? 1 : 0;
      if (reader == null || !fault.isEmpty() || (start == 0 && number <= reader.headLength())) {
        return null;
      }
      String text = new String((byte[]) input.get(0), charset);
      try {
        Line line = reader.read(number, text);
        comments += line.kind() == Line.Kind.COMMENT ? 1 : 0;
        if (line.kind() == Line.Kind.INCOMPLETE && incomplete++ < MOST_SHOWN) {
          firstIncomplete.add(
              number == 0 ? Messages.quote(text) : "line " + number + " of " + file.getName());
        }
        return line.kind() == Line.Kind.ROW ? row(line.cells(), input) : null;
      } catch (InputException e) {
        fault = String.valueOf(e.getMessage());
        return null;
      }
    }

    private Row row(List<String> cells, Row input) {
      @Nullable Object[] values = new Object[used.length + input.size() - OWN_FIELDS];
      for (int j = 0; j < values.length; j++) {
        values[j] =
            j >= used.length
                ? input.get(OWN_FIELDS + j - used.length)
                : cells.get(used[j]).isEmpty() ? null : cells.get(used[j]);
      }
      return RowFactory.create(values);
    }

    PartReport report() {
      return new PartReport(uri, start, comments, incomplete, List.copyOf(firstIncomplete), fault);
    }
  }
}
