package xyz;

import dev.convene.formats.Description;
import dev.convene.formats.Input;
import java.nio.file.Path;

/** Reads a file of any format, without naming the format's class. */
public final class Describe {
  private Describe() {}

  public static void main(String[] args) {
    Description file = Input.read(Path.of(args[0])).description();
    System.out.println(file.format() + " with the coordinates " + file.columnNames());
  }
}
