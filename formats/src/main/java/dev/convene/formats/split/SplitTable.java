package dev.convene.formats.split;

import dev.convene.formats.ReadOptions;
import dev.convene.formats.source.Source;
import dev.convene.formats.table.Headings;
import dev.convene.formats.table.PartLayout;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.List;

/**
 * A text table that may be cut into files and parts of files. Its layout is decided from the head
 * of its first file, as on one machine, and travels to where the lines are read.
 */
public final class SplitTable implements Serializable {
  private static final long serialVersionUID = 1;

  /** What travels. */
  private final PartLayout layout;

  private SplitTable(PartLayout layout) {
    this.layout = layout;
  }

  /** Reads the lines of one file of the table. Not for use by several threads. */
  public static final class Lines {
    private final PartLayout.Part part;

    private Lines(PartLayout.Part part) {
      this.part = part;
    }

    /** {@return how many lines at the start of the file are its titles and header} */
    public long headLength() {
      return part.headLength();
    }

    /**
     * {@return a line below the head, with its cells in the order of the first file}
     *
     * @param number of the line, or 0 if that is not known
     * @param text the line
     */
    public Line read(long number, String text) {
      return part.read(number, text);
    }
  }

  /**
   * {@return the table whose first file starts with these bytes}
   *
   * @param file what messages are to call that file
   * @param head its bytes
   * @param options what it leaves ambiguous
   * @param label the name or position of the column of classes, or empty
   * @param key the same for the column that identifies the rows
   * @throws IOException if the bytes cannot be read
   */
  public static SplitTable of(
      String file, InputStream head, ReadOptions options, String label, String key)
      throws IOException {
    return new SplitTable(PartLayout.of(Source.of(file, head), options, label, key));
  }

  /**
   * {@return whether a name marks its column as no coordinate}
   *
   * @param name from a table of another format
   */
  public static boolean isIdentifier(String name) {
    return Headings.isIdentifier(name) || Headings.isIndex(name) || name.equalsIgnoreCase("key");
  }

  /**
   * {@return the column that an option means, or -1}
   *
   * @param wanted a name, or a position counted from 1
   * @param names from a table of another format
   */
  public static int position(String wanted, List<String> names) {
    return Headings.position(wanted, names, names.size());
  }

  /** {@return the names of all columns, or an empty list if there is no header} */
  public List<String> names() {
    return layout.names();
  }

  /**
   * {@return the positions of the coordinates, counted from 0} Their cells have a decimal point.
   */
  public List<Integer> coordinates() {
    return layout.coordinates();
  }

  /**
   * {@return whether a coordinate is to be made one-hot}
   *
   * @param column its position
   */
  public boolean holdsCategories(int column) {
    return layout.holdsCategories(column);
  }

  /** {@return the position of the labels, or -1} */
  public int label() {
    return layout.label();
  }

  /** {@return the position of the keys, or -1} */
  public int key() {
    return layout.key();
  }

  /** {@return the columns that the options name, but that are not there} */
  public List<String> absent() {
    return layout.absent();
  }

  /** {@return what was skipped or assumed, one sentence each} */
  public List<String> notes() {
    return layout.notes();
  }

  /**
   * Matches a file's header to that of the first by name, and throws if the names differ.
   *
   * @param file what messages are to call it
   * @param head its bytes
   * @return the reader of its lines
   * @throws IOException if the bytes cannot be read
   */
  public Lines linesOf(String file, InputStream head) throws IOException {
    return new Lines(layout.part(Source.of(file, head)));
  }
}
