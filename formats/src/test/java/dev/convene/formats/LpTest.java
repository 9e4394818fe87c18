package dev.convene.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LpTest {
  @TempDir Path folder;

  private Input read(String text) throws IOException {
    return Input.read(Files.writeString(folder.resolve("m.lp"), text.replace('/', '\n')));
  }

  @Test
  void aModelIsSolvedWithItsSenseAndConstant() throws IOException {
    Input input =
        read(
            """
            \\* A bakery *\\
            MAXIMIZE gain: 4 bread + 3cake(1,2)
              + 10 - bread
            s.t.
             oven: bread + 2 cake(1,2) =< 8 \\ hours
             end: bread
               < 4
            End
            """);
    assertThat(input.columnNames()).containsExactly("bread", "cake(1,2)");
    assertThat(ModelTest.solve(input).value()).hasValue(28);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x >= -2.5e1|[-25, infinity)",
        "c: - x + 2 x => 3|[3, infinity)",
        "c: x + 1 = 3|[2, 2]",
        "c: -1 <= x <= 4|[-1, 4]",
        "4 >= x >= - 1|[-1, 4]",
        "3 <= x|[3, infinity)",
        "x <= 1e30|(-infinity, infinity)",
        "empty: >= 0|[0, infinity)"
      })
  void constraintsGiveRanges(String constraint, String range) throws IOException {
    assertThat(ModelTest.constraints(read("min/x/st/" + constraint + "/end")).ranges())
        .singleElement()
        .hasToString(range);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "bounds/x free|(-infinity, infinity)",
        "bounds/-inf <= x <= 3|(-infinity, 3]",
        "bounds/x <= 3/1 <= x|[1, 3]",
        "bounds/x <= 3/x <= +Infinity|[0, infinity)",
        "bounds/5 >= x/x >= -2|[-2, 5]",
        "bounds/x = 0.5|[0.5, 0.5]",
        "generals/x|[0, infinity)",
        "binaries x|[0, 1]",
        "bounds/x <= 0/binary/x|[0, 0]",
        "bounds/2 <= x <= 6/semi-continuous/x|[0, 6]"
      })
  void boundsAndKindsGiveTheRelaxation(String sections, String bounds) throws IOException {
    assertThat(ModelTest.constraints(read("min/x/st/" + sections + "/end")).bounds())
        .singleElement()
        .hasToString(bounds);
  }

  @Test
  void lazyConstraintsHoldAndCutsDoNot() throws IOException {
    Input input = read("max/x/subject to/x <= 9/lazy constraints/x <= 7/user cuts/x <= 5/end");
    assertThat(ModelTest.solve(input).value()).hasValue(7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "min/x/st/x >= 1|cut short",
        "min/x + [ x^2 ]/st/end|line 2: \"[\" belongs to a quadratic term",
        "min/x/st/b = 1 -> x >= 1/end|line 4: \"->\" belongs to",
        "min/x/st/x >= 2 y/+ x >= 1/end|line 4: expected the end of the line",
        "min/x/st/x y >= 1/end|line 4: expected a sign, <=, >= or =",
        "min/x/st/1 <= x >= 0/end|line 4: the two relations",
        "min/x/st/x >= inf/end|line 4: this asks for at least infinity",
        "min/x/sos/s: S1 x/end|line 3: the section \"sos\"",
        "max: 3x + 2y;|line 1: expected Minimize or Maximize",
        "min/x/end/x >= 1|line 4: expected nothing after End"
      })
  void aBadModelNamesItsLine(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("m.lp", message);
  }
}
