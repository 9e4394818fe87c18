package dev.convene.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsxTest {
  private static final ReadOptions PLAIN = ReadOptions.defaults();

  private final Map<String, String> parts = new HashMap<>();
  private String calculation = "";

  @TempDir Path folder;

  /** Rows end in |, and cells in a semicolon. A cell is a number, XML, or else text. */
  private static String sheet(String rows) {
    StringBuilder xml = new StringBuilder("<sheetData>");
    for (String row : rows.split("\\|")) {
      xml.append("<row>");
      for (String cell : row.split(";")) {
        xml.append(
            cell.startsWith("<")
                ? cell
                : cell.matches("[0-9.]*")
                    ? "<c><v>" + cell + "</v></c>"
                    : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>");
      }
      xml.append("</row>");
    }
    return xml + "</sheetData>";
  }

  /** A workbook with no more parts than it needs, so without styles. */
  private Path book(String... sheets) throws IOException {
    StringBuilder list = new StringBuilder();
    StringBuilder relations =
        new StringBuilder(
            "<Relationship Id='st' Type='x/styles' Target='styles.xml'/><Relationship Id='ss'"
                + " Type='x/sharedStrings' Target='/xl/strings.xml'/>");
    for (int k = 0; k < sheets.length; k++) {
      list.append("<sheet name='s%d' r:id='r%d'/>".formatted(k, k));
      relations.append(
          "<Relationship Id='r%d' Type='x/worksheet' Target='s%d.xml'/>".formatted(k, k));
      parts.put("xl/s" + k + ".xml", "<worksheet>" + sheets[k] + "</worksheet>");
    }
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='r'><sheets>" + list + "</sheets>" + calculation + "</workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
    Map<String, byte[]> entries = new HashMap<>();
    parts.forEach((name, xml) -> entries.put(name, xml.getBytes(StandardCharsets.UTF_8)));
    return Archives.write(folder.resolve("b.xlsx"), entries);
  }

  @Test
  void aTextCellDoesNotChangeTheStoredNumbers() throws IOException {
    Written.assertRows(
        Input.read(book(sheet("u|2,5|3.125|0.10000000000000001"))), "2.5", "3.125", "0.1");
    assertThatThrownBy(() -> Input.read(book(sheet("u|2,500|3.125"))))
        .hasMessageContaining("--decimal");
    Written.assertRows(
        Input.read(book(sheet("u|2,500|3.125")), PLAIN.withDecimalMark(',')), "2.5", "3.125");
  }

  @Test
  void aFormulaCountsOnlyIfItWasCalculated() throws IOException {
    String zero = sheet("u;v|3;<c><f>A2-3</f><v>0</v></c>|4;5");
    Written.assertRows(Input.read(book(zero)), "3 0", "4 5");
    calculation = "<calcPr fullCalcOnLoad='1'/>";
    assertThatThrownBy(() -> Input.read(book(zero), PLAIN.skippingIncompleteRows()))
        .hasMessageContainingAll("line 2, column 2", "never calculated");
    Written.assertRows(Input.read(book(zero), PLAIN.dropping(List.of("v"))), "3", "4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "#,##0.00 DKK|2",
        "[$USD] 0|2",
        "0.00E+00|2",
        "General|2",
        "yyyy-mm-dd|1",
        "mmm|1",
        "[h]:mm:ss.00|1"
      })
  void onlyFormatsOfDatesMakeDates(String code, int columns) throws IOException {
    parts.put(
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='"
            + code
            + "'/></numFmts><cellXfs><xf numFmtId='0'/><xf"
            + " numFmtId='164'/></cellXfs></styleSheet>");
    Path book =
        book(sheet("u;v;day|3;<c s='1'><v>44000</v></c>;<c t='d'><v>2021-05-06T07:00:00</v></c>"));
    assertThat(Table.read(book, PLAIN).columns()).isEqualTo(columns);
  }

  @Test
  void aMergedLabelHoldsForAllItsRows() throws IOException {
    parts.put(
        "xl/strings.xml",
        "<sst><si><r><t>o</t></r><r><t>ak</t></r><rPh><t>guide</t></rPh></si></sst>");
    String merges = "<mergeCells><mergeCell ref='A1:B1'/><mergeCell ref='A3:A4'/></mergeCells>";
    Table table =
        Table.readLabelled(
            book(sheet("Trees|kind;u|<c t='s'><v>0</v></c>;3|;4|elm;5") + merges), PLAIN, "kind");
    assertThat(table.labels()).containsExactly("oak", "oak", "elm");
  }

  @Test
  void aTableMayStartAnywhere() throws IOException {
    Table table = Table.read(book(sheet(";Title|;;u;v|;0;3;4|;1;5;6")), PLAIN);
    assertThat(table.toArray()).isDeepEqualTo(new double[][] {{3, 4}, {5, 6}});
    assertThat(Table.read(book(sheet(";from;u|;a;3|;b;4")), PLAIN).rowNames())
        .containsExactly("a", "b");
  }

  @Test
  void theDataMayBeOnALaterSheet() throws IOException {
    String data = sheet("u;v|3;4|5;6");
    Input input = Input.read(book(sheet("Read me"), data));
    Written.assertRows(input, "3 4", "5 6");
    assertThat(input.description().dialect()).isEqualTo("sheet \"s1\"");
    assertThatThrownBy(() -> Input.read(book(sheet("Read me"), data, data)))
        .hasMessageContaining("--sheet");
    assertThatThrownBy(() -> Input.read(book(sheet("Version;2"), data)))
        .hasMessageContaining("--sheet");
  }

  @Test
  void aDamagedWorkbookIsNamed() throws IOException {
    assertThatThrownBy(() -> Input.read(book(sheet("u|<c t='s'><v>9</v></c>"))))
        .hasMessageContainingAll("b.xlsx", "damaged");
    Path book = book(sheet("3"));
    Files.write(book, Arrays.copyOf(Files.readAllBytes(book), 200));
    assertThatThrownBy(() -> Input.read(book)).hasMessageContainingAll("b.xlsx", "cut short");
  }
}
