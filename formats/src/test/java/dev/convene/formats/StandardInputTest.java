package dev.convene.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every format is known by its content. In the texts, | ends a line. */
class StandardInputTest {
  private static Description read(byte[] bytes) {
    InputStream original = System.in;
    System.setIn(new ByteArrayInputStream(bytes));
    try {
      return Input.read(Path.of("-")).description();
    } finally {
      System.setIn(original);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "OBJ; 3; # made today|mtllib a.mtl|v 1 2 3|vn 0 0 1|f 1 1 1",
        "OFF; 3; # a point|OFF|1 0 0|1 2 3",
        "OFF; 2; 2|1 0 0|1 2",
        "STL; 3; SOLID|FACET NORMAL 0 0 1|vertex 1 2 3|endsolid",
        "MPS; 1; * note||OBJSENSE| MAX|ROWS| N c|COLUMNS| x c 1|ENDATA",
        "CPLEX LP; 2; \\ note|Minimize|x + y|End",
        "SDPA; 4; \"title\"|1 = mDIM|1|{2}|1.0|1 1 1 1 1",
        "cdd; 1; line|begin|1 2 integer|1 1|end",
        "Matrix Market; 1; %%MatrixMarket matrix array real general|1 1|5",
        "ARFF; 1; % note|@relation r|@attribute x real|@data|1",
        "JSON; 2; [[1, 2], [3, 4]]",
        "JSON; 1; {\"type\": \"point\", \"at\": [1]}",
        "text table; 2; min max|1 2",
        "text table; 3; v 1 2 3|w 4 5 6",
        "text table; 1; 3|1|2|48|7",
        "text table; 2; [m],[s]|1,2"
      })
  void textFormats(String format, int columns, String text) {
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
      Description file = read(text.replace('|', '\n').getBytes(charset));
      assertThat(file.format()).isEqualTo(format);
      assertThat(file.columns()).isEqualTo(columns);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2000})
  void binaryStl(int triangles) {
    ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * triangles).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(read(bytes.putInt(80, triangles).array()).rows()).hasValue(3L * triangles);
  }

  @Test
  void aWorkbook() throws IOException {
    try (InputStream book = getClass().getResourceAsStream("/book.xlsx")) {
      assertThat(read(book.readAllBytes()).columnNames()).containsExactly("x", "y");
    }
  }
}
