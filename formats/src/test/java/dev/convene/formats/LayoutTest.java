package dev.convene.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.convene.exact.RationalVector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is taken for the header, the delimiter and the coordinates. In the texts, ~ ends a line. */
class LayoutTest {
  private static final ReadOptions PLAIN = ReadOptions.defaults();

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("t.csv"), text.replace('~', '\n'));
  }

  private static String shown(Table table) {
    return table.columnNames()
        + " "
        + Arrays.deepToString(table.toArray()).replace(".0,", ",").replace(".0]", "]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        // Headers of numbers.
        ",1990,2000~Chad,3,4~Peru,5,6 => [1990, 2000] [[3, 4], [5, 6]]",
        "plot,1990,2000~7,3,4~2,5,6 => [plot, 1990, 2000] [[7, 3, 4], [2, 5, 6]]",
        "\"10\",\"3\"~3,4~5,6 => [10, 3] [[3, 4], [5, 6]]",
        "term,3,12~3,1,0.5~12,0.5,1 => [3, 12] [[1, 0.5], [0.5, 1]]",
        "3M,1Y~3,4 => [3M, 1Y] [[3, 4]]",
        "EU,NA~3,4 => [EU, NA] [[3, 4]]",
        // First rows that are data.
        "0,1~1,0~1,1 => [] [[0, 1], [1, 0], [1, 1]]",
        "0,1~0.5,2~3,4.5 => [] [[0, 1], [0.5, 2], [3, 4.5]]",
        "1,2,3~4,5,6~7,8,9 => [] [[1, 2, 3], [4, 5, 6], [7, 8, 9]]",
        "1990,2000~1995,2003 => [] [[1990, 2000], [1995, 2003]]",
        "1990,7~2000,9 => [] [[1990, 7], [2000, 9]]",
        // Row numbers.
        "Unnamed: 0.1,Unnamed: 0,w~0,5,3~1,2,4 => [w] [[3], [4]]",
        "\"\",\"X\",\"w\"~\"1\",1,3~\"2\",2,4 => [w] [[3], [4]]",
        "#,w~1,3~2,4 => [w] [[3], [4]]",
        ",,w~,0,3~,1,4 => [w] [[3], [4]]",
        "\"w\"~\"1\" 3~\"2\" 4 => [w] [[3], [4]]",
        "X,Y~1,3~2,4 => [X, Y] [[1, 3], [2, 4]]",
        // Comments.
        "# u,v~3,4 => [u, v] [[3, 4]]",
        "# u,v~3 4 => [u, v] [[3, 4]]",
        "% u v~3 4~% 5 6 => [u, v] [[3, 4]]",
        "# saved by me~3 4 5 => [] [[3, 4, 5]]",
        "u,v~3,4~#5,6 => [u, v] [[3, 4]]",
        "colour,u~#ff0000,3~#00ff00,4~#0000ff,5 => [u] [[3], [4], [5]]",
        "item,u~fat,3~% water,4 => [u] [[3], [4]]",
        // Delimiters and decimal marks.
        "u,v,note~3,4,a;1;2;3~5,6,b;4;5;6 => [u, v] [[3, 4], [5, 6]]",
        "3,4,Pop|Rock~5,6,Folk|Jazz => [] [[3, 4], [5, 6]]",
        "u;note~3,5;wet, cold~4,5;dry, warm => [u] [[3.5], [4.5]]",
        "\"u\" \"v\"~\"1\" 3,5 4~\"2\" 5 6,5 => [u, v] [[3.5, 4], [5, 6.5]]",
        "mass~3,5~4~5,25 => [mass] [[3.5], [4], [5.25]]",
        "mass~3,05~4,5 => [mass] [[3.05], [4.5]]",
        "Results~~3,5~4,5 => [] [[3, 5], [4, 5]]",
        // Quotes.
        "u,note~3,\"two~lines\"~4,5\" pipe~5,\"Big\" Joe => [u] [[3], [4], [5]]",
        "note,u~\"two~lines\",3~b,4 => [u] [[3], [4]]",
        "\"n\" \"u\"~\"say \\\"hi\\\"\" 3~\"b\" 4 => [u] [[3], [4]]",
        // Columns that are no numbers.
        "day,at,u~2021-03-04,10:15,3~2021-03-05T08:00:00+01:00,9:30:10,4 => [u] [[3], [4]]",
        "day;u~04.03.2021;3,5~05.03.2021;4 => [u] [[3.5], [4]]",
        "land,u~NA,3~DE,4 => [u] [[3], [4]]",
        "school,u~9th,3~Master,4~Doctor,5 => [u] [[3], [4], [5]]",
        "ok,u~True,3~False,4 => [u] [[3], [4]]",
        ",a,b~a,TRUE,FALSE~b,false,True => [a, b] [[1, 0], [0, 1]]",
        "u~\uff13.\uff15 => [u] [[3.5]]"
      })
  void evidenceSettlesTheReading(String text, String table) throws IOException {
    assertThat(shown(Table.read(file(text), PLAIN))).isEqualTo(table);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      value = {
        "land,1990,2000~Chad,3,4 => --header",
        "1990,2000,2010~3,4,5~5,6,1 => --header",
        "0,1~3.5,4.0 => --header",
        "0,1~40,50~45,52 => --header",
        "0,1,2,3~2,1,0,3~1,1,1,1 => --header",
        "1,5,10~0.03,0.04,0.05~0.02,0.03,0.04 => --header",
        "0,1,kind~1,1,a~0,0,a~1,0,b~0,1,b => --header",
        "0~3.5~4.5 => --header",
        "X,w~1,3~2,4 => --drop X",
        "\"\",\"X\",\"w\"~\"1\",7,3~\"2\",4,4 => --drop X",
        "#,w~7,3~4,4 => --drop '#'",
        "...1,w~1,3~2,4 => --drop ...1",
        "patient_id,w~107,3~104,4 => --drop patient_id",
        "mass~3,5~4,25 => --decimal",
        "3,05~4,25 => --decimal",
        "3,5~4~5,25 => --decimal comma",
        "0.5,a;1~1.5,b;2 => --delimiter",
        "tag,u,v~a,3,1~#2,4,~b,5,1 => --no-comments",
        "tag,u~a,3~#2,4~b,5 => --no-comments",
        "u,v,name~,,first~3,4,second => --skip-incomplete",
        "u,note~3,\"open~4,b => line 2: a quote opens here",
        "u,note~3,\"open~4,\"b\" => line 2: a quote opens here",
        "u,note~2,wet~3,\"~4,dry~5,\" => line 3: a quote opens here",
        "u,v~3 kg,4~5 kg,6 => --drop"
      })
  void whatRemainsOpenIsRefused(String text, String message) {
    assertThatThrownBy(() -> Input.read(file(text)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("t.csv", message);
  }

  @Test
  void optionsSettleTheRest() throws IOException {
    assertThat(shown(Table.read(file("0,1~3.5,4.0"), PLAIN.withHeader(true))))
        .isEqualTo("[0, 1] [[3.5, 4]]");
    assertThat(shown(Table.read(file("0,1~3.5,4.0"), PLAIN.withHeader(false))))
        .isEqualTo("[] [[0, 1], [3.5, 4]]");
    assertThat(shown(Table.read(file("m~3,5"), PLAIN.withDecimalMark(','))))
        .isEqualTo("[m] [[3.5]]");
    assertThat(shown(Table.read(file("m~3,500"), PLAIN.withDecimalMark('.'))))
        .isEqualTo("[m] [[3500]]");
    assertThat(shown(Table.read(file("m~3,5"), PLAIN.withDelimiter(',')))).isEqualTo("[] [[3, 5]]");
    assertThat(shown(Table.read(file("t,u~a,3~#2,4"), PLAIN.withComments(false))))
        .isEqualTo("[u] [[3], [4]]");
    assertThat(shown(Table.read(file("t,u~a,3~#2,4"), PLAIN.withComments(true))))
        .isEqualTo("[u] [[3]]");
    assertThat(shown(Table.read(file("ok,u~True,3~False,4"), PLAIN.keeping(List.of("ok")))))
        .isEqualTo("[ok] [[1], [0]]");
    assertThat(shown(Table.readLabelled(file("0,1,kind~1,1,a"), PLAIN, "kind")))
        .isEqualTo("[0, 1] [[1, 1]]");
  }

  @Test
  void aSymmetricMatrixWithAGapInItsCornerHasNoHeader() throws IOException {
    assertThat(Table.readWithGaps(file(",0.2,0.4~0.2,1,0.1~0.4,0.1,1"), PLAIN).rows()).isEqualTo(3);
    assertThat(Table.readWithGaps(file(",2,5~2,,1~5,1,"), PLAIN).rows()).isEqualTo(3);
    assertThat(Table.readWithGaps(file(",2,5~2,1,?~5,?,1"), PLAIN).rowNames())
        .containsExactly("2", "5");
    assertThatThrownBy(() -> Table.readWithGaps(file(",2,5~2,4,1~5,1,9"), PLAIN))
        .hasMessageContaining("--header");
  }

  @Test
  void aTableOfCategoriesNeedsNoNumbers() throws IOException {
    Table table =
        Table.readLabelled(
            file("cap,smell,kind~flat,None,e~bell,foul,p"),
            PLAIN.withOneHot(List.of("cap", "smell")).skippingIncompleteRows(),
            "kind");
    assertThat(shown(table))
        .isEqualTo("[cap=bell, cap=flat, smell=None, smell=foul] [[0, 1, 1, 0], [1, 0, 0, 1]]");
    assertThat(table.labels()).containsExactly("e", "p");
    assertThat(table.exactRow(1)).isEqualTo(RationalVector.parse("1", "0", "0", "1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {"#7,1,2 => --no-comments", "\"open,1,2 => a quote opens"})
  void aLargeFileIsHeldToTheSameRules(String line, String message) {
    String rows = "name,1.25,2.5~".repeat(50_000);
    assertThatThrownBy(() -> Input.read(file("n,u,v~" + rows + line + "~" + rows)))
        .hasMessageContainingAll("line 50002", message);
  }
}
