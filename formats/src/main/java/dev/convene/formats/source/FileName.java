package dev.convene.formats.source;

import dev.convene.formats.InputException;
import java.io.Serializable;

/** What messages call a file. */
public record FileName(String name) implements Serializable {
  public InputException error(String problem) {
    return new InputException(note(problem));
  }

  /** A line that is not known is 0. */
  public InputException error(long line, String problem) {
    return new InputException(at(line) + ": " + problem);
  }

  public String at(long line) {
    return line > 0 ? name + ", line " + line : name;
  }

  public String note(String text) {
    return name + ": " + text;
  }
}
