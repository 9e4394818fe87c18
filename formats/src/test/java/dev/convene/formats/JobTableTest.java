package dev.convene.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Tables with labels, gaps and sums, workbooks, and writing a table back. */
class JobTableTest {
  private static final ReadOptions PLAIN = ReadOptions.defaults();

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, "table", ".csv"), text.replace('|', '\n'));
  }

  private static Path book() throws Exception {
    return Path.of(JobTableTest.class.getResource("/book.xlsx").toURI());
  }

  @Test
  void aWorkbookGivesItsNumbersButNotItsDates() throws Exception {
    Input input = Input.read(book());
    Written.assertRows(input, "0.1 2", "-3 1e-7");
    assertThat(input.columnNames()).containsExactly("x", "y");
    assertThat(input.lineOf(0)).hasValue(4);
    assertThat(String.join("\n", input.notes())).contains("\"when\"", "--sheet");
  }

  @ParameterizedTest
  @CsvSource({"unsaved, 'line 2, column 2'", "gap, the cell is empty", "pionts, points"})
  void aBadSheetIsAnError(String sheet, String cause) {
    assertThatThrownBy(() -> Input.read(book(), PLAIN.withSheet(sheet)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void numericLabelsAreNoCoordinates() throws IOException {
    Table table = Table.readLabelled(file("x,class,y|1,0,2|3,1,4"), PLAIN, "class");
    assertThat(table.labels()).containsExactly("0", "1");
    assertThat(table.toArray()).isDeepEqualTo(new double[][] {{1, 2}, {3, 4}});
    assertThatThrownBy(() -> Table.readLabelled(file("x,class,y|1,0,2|3,,4"), PLAIN, "2"))
        .hasMessageContaining("line 3: the label");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1|2,3", "1,?|2,3", "1,|2,3", ",a,b|a,1,NA|b,2,3", "a;b|1;NaN|2;3"})
  void gapsAreWrittenInManyWays(String text) throws IOException {
    assertThat(Arrays.deepToString(Table.readWithGaps(file(text), PLAIN).toArray()))
        .isEqualTo("[[1.0, NaN], [2.0, 3.0]]");
  }

  @Test
  void sumsMixTotalsAndRangesAndAreMatchedByName() throws IOException {
    Table table = Table.read(file(",u,v|a,1,2|b,3,4|c,5,6"), PLAIN);
    List<String> notes = new ArrayList<>();
    List<Interval> sums = table.readRowSums(file("c,5,inf|a,0.1|b,2,3"), PLAIN, notes::add);
    assertThat(sums)
        .containsExactly(
            Interval.at(Rational.of(1, 10)),
            Interval.exactly(2, 3),
            Interval.of(Rational.of(5), null));
    assertThat(notes).singleElement().asString().contains("by name");
    assertThat(table.readColumnSums(file("9,12"), PLAIN, notes::add))
        .containsExactly(Interval.exactly(9, 9), Interval.exactly(12, 12));
    assertThatThrownBy(() -> table.readRowSums(file("1|2"), PLAIN, notes::add))
        .hasMessageContaining("2 sums, but the table has 3 rows");
    assertThatThrownBy(() -> table.readRowSums(file("1|7,5|2"), PLAIN, notes::add))
        .hasMessageContaining("line 2")
        .hasMessageContaining("--decimal comma");
    assertThat(table.readRowSums(file("1|7,5|2"), PLAIN.withDecimalMark(','), notes::add).get(1))
        .isEqualTo(Interval.exactly(7.5, 7.5));
  }

  @Test
  void aTableIsWrittenBackWithItsTextAsText() throws IOException {
    StringWriter text = new StringWriter();
    Table.read(file("name,=SUM(A1),note|@home,1,\"a, b\"|+cmd,2,-x"), PLAIN)
        .writeWith(new double[] {-1.5, 7}, text);
    assertThat(text).hasToString("name,'=SUM(A1),note\n'@home,-1.5,\"a, b\"\n'+cmd,7,'-x\n");
  }

  @Test
  void decimalCommasAreKept() throws IOException {
    StringWriter text = new StringWriter();
    Table.read(file("a;b|1,5;2"), PLAIN).writeWith(new double[] {-0.25, 3}, text);
    assertThat(text).hasToString("a;b\n-0,25;3\n");
  }

  @Test
  void aCodePageIsNotedOrNamed() throws IOException {
    Charset cyrillic = Charset.forName("windows-1251");
    Path file = Files.write(folder.resolve("a.csv"), "вес,рост\n1,2\n".getBytes(cyrillic));
    assertThat(Input.read(file).notes()).singleElement().asString().contains("--encoding");
    assertThat(Input.read(file, PLAIN.withEncoding(cyrillic)).columnNames())
        .containsExactly("вес", "рост");
  }

  @Test
  void unitsAreSkippedAndTotalsAreQuestioned() throws IOException {
    Table table =
        Table.readLabelled(
            file("Kind,x,y|-,kg,m|caf\u00e9,1,2|cafe\u0301,3,4|Total,4,6"), PLAIN, "kind");
    assertThat(table.columnNames()).containsExactly("x", "y");
    assertThat(table.labels()).containsExactly("caf\u00e9", "caf\u00e9", "Total");
    assertThat(String.join("\n", table.notes())).contains("skipped line 2", "line 5 as data");
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "na\u00efve"})
  void aCodePageThatShowsLateKeepsClassesApart(String first) throws IOException {
    Path file = file("x,kind|" + ("1," + first + "|").repeat(20_000));
    Files.write(
        file,
        "2,ros\u00e9\n3,ros\u00e8\n4,\u0081\n5,\u008d\n".getBytes(StandardCharsets.ISO_8859_1),
        StandardOpenOption.APPEND);
    Table table = Table.readLabelled(file, PLAIN, "kind");
    assertThat(table.labels().stream().distinct())
        .containsExactly(first, "ros\u00e9", "ros\u00e8", "\u0081", "\u008d");
    assertThat(table.notes()).singleElement().asString().contains("--encoding");
  }
}
