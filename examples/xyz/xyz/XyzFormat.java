package xyz;

import dev.convene.formats.FileContent;
import dev.convene.formats.FileFormat;
import dev.convene.formats.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A molecule: the number of atoms, a comment, and then an element and a position on each line. */
public final class XyzFormat implements FileFormat {
  @Override
  public String name() {
    return "XYZ molecule";
  }

  @Override
  public List<String> endings() {
    return List.of("xyz");
  }

  @Override
  public FileContent read(InputStream bytes, String file) throws IOException {
    List<String> lines =
        new String(bytes.readAllBytes(), StandardCharsets.UTF_8).strip().lines().toList();
    if (lines.size() < 3 || !lines.get(0).strip().equals(Integer.toString(lines.size() - 2))) {
      throw new InputException(file + ", line 1: expected the number of atoms that follow");
    }
    return FileContent.table(
        List.of("element", "x", "y", "z"),
        lines.stream().skip(2).map(line -> List.of(line.strip().split("\\s+"))).toList());
  }
}
