package dev.convene.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArffTest {
  private static final String HEAD =
      """
      % Plants
      @Relation 'green house'
      @attribute 'leaf size' REAL
      @attribute zone {1, 2}
      @attribute seen date "yyyy-MM-dd HH:mm"
      @attribute kind {'tall, thin', short} % the class
      @data
      """;

  @TempDir Path folder;

  private Table read(String data, ReadOptions options) throws IOException {
    return Table.readLabelled(
        Files.writeString(folder.resolve("t.arff"), HEAD + data.replace('|', '\n')),
        options,
        "kind");
  }

  @Test
  void instancesMayBeDenseSparseOrWeighted() throws IOException {
    String data =
        "0.5, 2, '2020-01-01 10:00', short, {3}|% between|{1 2}|{0 7, 3 short}|?,1,?,short";
    Table table =
        read(data, ReadOptions.defaults().withOneHot(List.of("zone")).skippingIncompleteRows());
    assertThat(table.columnNames()).containsExactly("leaf size", "zone=1", "zone=2");
    assertThat(table.toArray()).isDeepEqualTo(new double[][] {{0.5, 0, 1}, {0, 0, 1}, {7, 1, 0}});
    assertThat(table.labels()).containsExactly("short", "tall, thin", "short");
    assertThat(table.lineOf(1)).hasValue(10);
  }

  @Test
  void nominalNumbersAreNoCoordinates() throws IOException {
    Table table = read("3,1,?,short", ReadOptions.defaults());
    assertThat(table.columnNames()).containsExactly("leaf size");
    assertThat(table.notes().get(0)).contains("zone", "--one-hot");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      value = {
        "3,1,short; has 3 values",
        "3,1,?,'short; not closed",
        "{3 short, 0 1}; ascending",
        "{0 1; within braces",
        "?,1,?,short; --skip-incomplete"
      })
  void aBadInstanceNamesItsLine(String data, String message) {
    assertThatThrownBy(() -> read(data, ReadOptions.defaults()))
        .hasMessageContainingAll("t.arff, line 8", message);
  }
}
