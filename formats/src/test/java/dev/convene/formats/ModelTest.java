package dev.convene.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.convene.Convene;
import dev.convene.Optimum;
import dev.convene.Options;
import dev.convene.Result;
import dev.convene.certificate.Separation;
import dev.convene.lp.Constraints;
import dev.convene.sets.SetStructure;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest {
  private static final String SDPA =
      """
      "The largest eigenvalue of [[2, 1], [1, 3]], beside a diagonal block."
      1 = mDIM
      2 = nBLOCK
      (2, -1) = bLOCKsTRUCT
      {1.0}
      0 1 1 1 2
      0 1 1 2 1
      0 1 2 2 3
      1 1 1 1 1
      1 1 2 2 1
      1 2 1 1 1
      """;

  @TempDir Path folder;

  private Input read(String name, String text) throws IOException {
    return Input.read(Files.writeString(folder.resolve(name), text));
  }

  private Input oneVariable(String type, String sections) throws IOException {
    return read(
        "m.mps",
        "NAME\nROWS\n N cost\n "
            + type
            + " row\nCOLUMNS\n x cost 1 row 1\n"
            + sections.replace('/', '\n')
            + "\nENDATA\n");
  }

  private static Constraints constraints(Input input) {
    return SetStructure.of(input.sets().get(0).definition()).constraints().orElseThrow();
  }

  private static Optimum solve(Input input) {
    return Convene.optimize(input.objective().orElseThrow(), input.sets(), Options.defaults());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "L|RHS/ b row 5|(-infinity, 5]",
        "G|RHS/ row 5|[5, infinity)",
        "E|RHS|[0, 0]",
        "L|RHS/RHS row 1e30|(-infinity, infinity)",
        "L|RHS/ b row 5/RANGES/ r row -2|[3, 5]",
        "G|RHS/ b row 5/RANGES/ r row -2|[5, 7]",
        "E|RHS/ b row 5/RANGES/ r row 2|[5, 7]",
        "E|RHS/ b row 5/RANGES/ r row -2|[3, 5]",
        "E|RHS/ b row 1.5D1/ other row 7|[15, 15]"
      })
  void rightHandSidesAndRangesGiveTheRowsInterval(String type, String sections, String interval)
      throws IOException {
    assertThat(constraints(oneVariable(type, sections)).ranges().get(0)).hasToString(interval);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "UP b x 4|[0, 4]|false",
        "LO x -1|[-1, infinity)|false",
        "FX b x 2|[2, 2]|false",
        "FR b x|(-infinity, infinity)|false",
        "MI x/ UP x 3|(-infinity, 3]|false",
        "UP b x 4/ PL b x|[0, infinity)|false",
        "LO b x -5/ UP b x -1|[-5, -1]|false",
        "UP b x -1|(-infinity, -1]|true",
        "BV b x|[0, 1]|true",
        "LI b x 1/ UI b x 9|[1, 9]|true",
        "LO b x 2/ SC b x 5|[0, 5]|true"
      })
  void everyBoundTypeIsRead(String bounds, String interval, boolean noted) throws IOException {
    Input input = oneVariable("L", "BOUNDS/ " + bounds);
    assertThat(constraints(input).bounds().get(0)).hasToString(interval);
    assertThat(input.notes().isEmpty()).isNotEqualTo(noted);
  }

  @Test
  void aFixedFileMayHaveSpacesInNamesBlankSetsAndCrlfUnderGzip() throws IOException {
    String text =
        """
        NAME          TWO WORDS
        OBJSENSE
            MAX
        ROWS
         N  PROFIT
         L  CAP 1
        COLUMNS
            MARKER    'MARKER'                 'INTORG'
            ITEM A    PROFIT             3.0   CAP 1              2.0
            MARKER    'MARKER'                 'INTEND'
        RHS
                      CAP 1              5.0   PROFIT           -10.0
        ENDATA
        """;
    Path file = folder.resolve("m.mps.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write(text.replace("\n", "\r\n").getBytes(StandardCharsets.US_ASCII));
    }
    Input input = Input.read(file);
    assertThat(solve(input).value()).hasValue(17.5);
    assertThat(input.columnNames()).containsExactly("ITEM A");
    assertThat(input.notes()).singleElement().asString().contains("relaxation");
  }

  @Test
  void anInfeasibleModelNamesWhatConflicts() throws IOException {
    Input input = oneVariable("G", "RHS/ b row 5/BOUNDS/ UP b x 4");
    Separation proof = ((Result.Disjoint) Convene.intersect(input.sets().get(0))).certificate();
    assertThat(input.conflict(input.sets().get(0), proof.normals().get(0), proof.evidence().get(0)))
        .containsExactly("row row >= 5", "bound x <= 4");
    assertThat(solve(oneVariable("G", "BOUNDS/ LO b x 2/ UP b x 1")).status())
        .isEqualTo(Optimum.Status.INFEASIBLE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "RHS/ b rwo 5|line 8: unknown row \"rwo\"; the nearest is \"row\"",
        "RHS/ b row five|line 8: \"five\" is not a number",
        "BOUNDS/ XX b x 1|line 8: expected a bound's type",
        "RHSS|line 7: unknown section",
        "QUADOBJ/ x x 1|line 7: the section QUADOBJ is not linear",
        "x row 2|line 7: the column has a second value"
      })
  void aBadModelNamesItsLine(String sections, String message) {
    assertThatThrownBy(() -> oneVariable("L", sections))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("m.mps", message);
  }

  @Test
  void aModelThatIsCutShortIsRefused() {
    assertThatThrownBy(() -> read("m.mps", "NAME\nROWS\n N c\nCOLUMNS\n x c 1\n"))
        .hasMessageContaining("without ENDATA");
    assertThatThrownBy(() -> read("s.dat-s", "2\n1\n3\n1.0\n"))
        .hasMessageContaining("ends before the right-hand sides");
  }

  @Test
  void anSdpaFileIsSolvedAndChecked() throws IOException {
    assertThat(solve(read("s.dat-s", SDPA)).value().orElseThrow())
        .isCloseTo((5 + Math.sqrt(5)) / 2, within(1e-7));
    assertThat(solve(read("s.dat-s", SDPA.replace("{1.0}", "-1"))).status())
        .isEqualTo(Optimum.Status.INFEASIBLE);
    assertThatThrownBy(() -> read("s.dat-s", SDPA + "1 1 3 1 1"))
        .hasMessageContainingAll("line 12", "the row must be");
    assertThatThrownBy(() -> read("s.dat-s", SDPA + "0 1 2 1 1")).hasMessageContaining("twice");
  }
}
