package dev.convene.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
  @TempDir Path folder;

  private Input read(String text, ReadOptions options) throws IOException {
    return Input.read(Files.writeString(folder.resolve("t.csv"), text), options);
  }

  private Input read(String text) throws IOException {
    return read(text, ReadOptions.defaults());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.1,2\n-3,4000.5",
        "\uFEFFx,y\r\n0.1,2\r\n-3,4000.5\r\n\r\n",
        "0.1,2\r-3,4000.5\r",
        " 0.1 , 2 \n\n,\n-3,\t+4.0005E3\n",
        "\"x\",\"y\"\n\"0.1\",\"2\"\n\"-3\",\"4,000.5\"\n",
        "x;y\n0,1;2\n-3;4.000,5\n",
        "x\ty\n.1\t2.\n\u22123\t4 000.5\n",
        "  0.1   2\n -3  4000.5\n",
        "# made by hand, \"today\nSurvey 2024\nx,y\n1/10,2\n# more\n-3,4000.5\n",
        "0.1,2,\n-3,4000.5,\n",
        ",x,y\n0,0.1,2\n1,-3,4000.5\n",
        ",0,1\n0,0.1,2\n1,-3,4000.5\n",
        "\"x\" \"y\"\n\"1\" 0.1 2\n\"2\" -3 4000.5\n",
        "name,x,y\nfirst,0.1,2\n\"second, last\",-3,4000.5\n",
        "sep=;\n0.1;2\n-3;4000.5\n"
      })
  void readsATableHoweverItIsSaved(String text) throws IOException {
    Written.assertRows(read(text), "0.1 2", "-3 4000.5");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252", "UTF-8"})
  void readsCommonEncodingsAlsoThroughGzip(String charset) throws IOException {
    Path file = folder.resolve("t.csv.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("größe,y\n1,2\n".getBytes(charset));
    }
    Written.assertRows(Input.read(file), "1 2");
    assertThat(Input.read(file).columnNames()).containsExactly("größe", "y");
  }

  @Test
  void everyNumberMeansWhatIsWritten() throws IOException {
    Random random = new Random(1);
    for (int exponents : new int[] {1, 12, 500}) {
      String[] rows = new String[400];
      Arrays.setAll(
          rows,
          i ->
              Stream.generate(
                      () ->
                          new BigDecimal(
                                  new BigInteger(1 + random.nextInt(80), random)
                                      .multiply(BigInteger.valueOf(random.nextInt(3) - 1)),
                                  random.nextInt(exponents) - exponents / 4)
                              .toString())
                  .limit(3)
                  .collect(Collectors.joining(" ")));
      Written.assertRows(read(String.join("\n", rows).replace(' ', ',')), rows);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "1,2/3,4/5|line 3: the row has 1 value, but line 1 has 2",
        "1,2/3,4,5|line 2: the row has 3 values",
        "1,2/NaN,4|line 2, column 1: \"NaN\" is not a number",
        "nan,nan/1,2|line 1, column 1",
        "1,2/#N\\A,4|line 2, column 1",
        "x,y/1,2/3,|line 3, column 2 (\"y\"): the cell is empty",
        "1,2/3,abc|line 2, column 2",
        "1,$2/3,$4|line 1, column 2",
        "1,2/0x10,1d|line 2, column 1",
        "1,1e999999999|beyond 1e300",
        "1,1e-999999999|nearer to zero",
        "1,1\\0|divides by zero",
        "x,y|no row of numbers",
        "` `|the file is empty",
        "1;2.500/3;4|--decimal",
        "1.5;2/3,5;4|decimal point",
        "id,x/1,5/2,6|--drop id",
        "x,7/1,2|--header"
      })
  void namesThePlaceAndTheCause(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n').replace('\\', '/')))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("t.csv", message);
  }

  @Test
  void optionsSettleWhatIsAmbiguous() throws IOException {
    ReadOptions options = ReadOptions.defaults();
    Written.assertRows(read("1;2.500", options.withDecimalMark(',')), "1 2500");
    Written.assertRows(read("1;2.500\n3;0,5"), "1 2500", "3 0.5");
    Written.assertRows(read("x,2020\n1,2", options.withHeader(true)), "1 2");
    Written.assertRows(read("id,x,y\n1,5,6", options.dropping(List.of("id"))), "5 6");
    Written.assertRows(read("id,x,y\n1,5,6", options.keeping(List.of("y", "1"))), "6 1");
  }

  @Test
  void saysWhatItSkippedAndWhereRowsStand() throws IOException {
    Input input = read("Title\nname,x\na,1\n\nb,2\n");
    assertThat(input.notes())
        .satisfiesExactly(
            note -> assertThat(note).contains("line 1"),
            note -> assertThat(note).contains("\"name\""));
    assertThat(input.lineOf(0)).hasValue(3);
    assertThat(input.lineOf(1)).hasValue(5);
  }

  @Test
  void aMissingFileOrAFolderIsNamed() {
    assertThatThrownBy(() -> Input.read(folder.resolve("gone.csv")))
        .hasMessageEndingWith("gone.csv: no such file");
    assertThatThrownBy(() -> Input.read(folder)).hasMessageContaining("is a folder");
  }

  @Test
  void aWideTableIsJudgedOnAsManyRowsAsANarrowOne() throws IOException {
    String numbers = "0.5,".repeat(39);
    String header =
        IntStream.range(0, 40).mapToObj(j -> "c" + j).collect(Collectors.joining(",", "", "\n"));
    assertThat(
            read("setting,on\n".repeat(70) + header + (numbers + "2\n").repeat(9))
                .sets()
                .get(0)
                .dimension())
        .isEqualTo(40);
    assertThatThrownBy(
            () -> read(header + (numbers + "pending\n").repeat(70) + (numbers + "2\n").repeat(9)))
        .hasMessageContaining("\"pending\" is not a number");
  }
}
