package dev.convene.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.convene.formats.split.SplitTable;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class SplitTableTest {
  /** Spark hashes the cells into the keys that saved results use. */
  @Test
  void cellsKeepTheirBlanks() throws IOException {
    byte[] file = "id, x, y\n a7, 1.5,  2 \nb, 3, 4\n".getBytes(StandardCharsets.UTF_8);
    SplitTable table =
        SplitTable.of("t.csv", new ByteArrayInputStream(file), ReadOptions.defaults(), "", "id");
    assertThat(
            table.linesOf("t.csv", new ByteArrayInputStream(file)).read(2, " a7, 1.5,  2 ").cells())
        .containsExactly(" a7", " 1.5", "  2 ");
  }
}
