package dev.convene.formats.mesh;

import dev.convene.formats.source.Points;
import dev.convene.formats.source.Source;
import dev.convene.formats.source.Tokens;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Geomview's OFF, as text or binary, with the keyword {@code [ST][C][N][n]OFF}, and Qhull's. */
public final class OffReader {
  private static final int MOST = Integer.MAX_VALUE - 8;
  private static final Pattern KEYWORD = Pattern.compile("(ST)?(C)?(N)?(4)?(n)?OFF([0-9]*)");
  private static final Pattern BINARY = Pattern.compile("(ST)?(C)?(N)?OFF[ \t]+BINARY[^\n]*\n");

  private OffReader() {}

  public static Points read(Source source) throws IOException {
    Matcher binary = BINARY.matcher(new String(source.peek(256), StandardCharsets.ISO_8859_1));
    return binary.lookingAt() ? readBinary(source, binary) : readText(source);
  }

  private static Points readText(Source source) throws IOException {
    Tokens words = new Tokens(source, "#");
    String count = words.word("the keyword OFF");
    int dimension = 3;
    Matcher keyword = KEYWORD.matcher(count);
    if (keyword.matches()) {
      if (keyword.group(4) != null) {
        throw words.error(
            "4OFF is homogeneous in some programs and four-dimensional in others; write nOFF and"
                + " the dimension instead");
      }
      dimension =
          keyword.group(5) == null
              ? 3
              : words.whole(words.word("the dimension"), "the dimension", 1, 1_000_000);
      // ModelNet runs the keyword and the count together.
      count = keyword.group(6).isEmpty() ? words.word("the number of vertices") : keyword.group(6);
    } else if (words.restOfLine().isEmpty()) {
      // Qhull writes the dimension in the place of the keyword.
      dimension = words.whole(count, "the dimension", 1, 1_000_000);
      count = words.word("the number of vertices");
    }
    int rows = words.whole(count, "the number of vertices", 1, MOST);
    words.whole(words.word("the number of faces"), "the number of faces", 0, MOST);
    if (words.restOfLine().size() > 1) {
      throw words.error("the counts of vertices, faces and edges must have a line of their own");
    }
    words.skipLine();
    Vertices vertices = new Vertices(source, dimension);
    int width = 0;
    for (int row = 0; row < rows; row++) {
      List<String> line = words.line();
      width = row == 0 ? line.size() : width;
      // A face in the place of a vertex would otherwise pass for one.
      if (line.isEmpty() || line.size() != width) {
        throw words.error("the header counts " + rows + " vertices, but they end after " + row);
      }
      vertices.add(words, line);
    }
    return vertices.points();
  }

  private static Points readBinary(Source source, Matcher header) throws IOException {
    Vertices vertices = new Vertices(source, 3);
    int rows =
        vertices.take(header.end() + 3 * Integer.BYTES, ByteOrder.BIG_ENDIAN).getInt(header.end());
    int floats =
        3
            + (header.group(1) == null ? 0 : 2)
            + (header.group(2) == null ? 0 : 4)
            + (header.group(3) == null ? 0 : 3);
    for (int row = 0; row < rows; row++) {
      ByteBuffer bytes = vertices.take(floats * Float.BYTES, ByteOrder.BIG_ENDIAN);
      vertices.add(new double[] {bytes.getFloat(), bytes.getFloat(), bytes.getFloat()});
    }
    return vertices.points();
  }
}
