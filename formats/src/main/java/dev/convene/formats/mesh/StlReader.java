package dev.convene.formats.mesh;

import dev.convene.formats.source.Encodings;
import dev.convene.formats.source.Points;
import dev.convene.formats.source.Source;
import dev.convene.formats.source.Tokens;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;

/** STL, as text or binary: the corners of all triangles. */
public final class StlReader {
  private static final int HEADER = 80;
  private static final int TRIANGLE = 50;

  private StlReader() {}

  public static Points read(Source source) throws IOException {
    // Many binary files start with "solid" too, but their count of triangles holds a zero byte.
    byte[] bytes = source.peek(512);
    String head =
        new String(bytes, Encodings.detect(bytes).orElse(StandardCharsets.UTF_8))
            .replace("\uFEFF", "")
            .stripLeading();
    Vertices vertices = new Vertices(source, 3);
    if (head.regionMatches(true, 0, "solid", 0, 5) && head.indexOf('\0') < 0) {
      readText(new Tokens(source, ""), vertices);
    } else {
      readBinary(source, vertices);
    }
    return vertices.points();
  }

  private static void readText(Tokens words, Vertices vertices) throws IOException {
    String keyword = "";
    for (List<String> line = words.line(); !line.isEmpty(); line = words.line()) {
      keyword = line.get(0).toLowerCase(Locale.ROOT);
      for (int at = 0; at < line.size() && !keyword.endsWith("solid"); at++) {
        if (line.get(at).equalsIgnoreCase("vertex")) {
          vertices.add(words, line.subList(at + 1, line.size()));
        }
      }
    }
    if (!keyword.equals("endsolid") && !keyword.equals("end")) {
      throw words.error("the file is cut short: it ends without endsolid");
    }
  }

  private static void readBinary(Source source, Vertices vertices) throws IOException {
    long triangles =
        Integer.toUnsignedLong(vertices.take(HEADER + 4, ByteOrder.LITTLE_ENDIAN).getInt(HEADER));
    for (long triangle = 0; triangle < triangles; triangle++) {
      ByteBuffer bytes = vertices.take(TRIANGLE, ByteOrder.LITTLE_ENDIAN).position(3 * Float.BYTES);
      for (int corner = 0; corner < 3; corner++) {
        vertices.add(new double[] {bytes.getFloat(), bytes.getFloat(), bytes.getFloat()});
      }
    }
    if (source.peek(TRIANGLE).length == TRIANGLE) {
      throw source.error(
          "more data follows the " + triangles + " triangles that the header counts");
    }
  }
}
