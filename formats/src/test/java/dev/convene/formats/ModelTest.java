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

  static Constraints constraints(Input input) {
    return SetStructure.of(input.sets().get(0).definition()).constraints().orElseThrow();
  }

  static Optimum solve(Input input) {
    return Convene.optimize(input.objective().orElseThrow(), input.sets(), Options.defaults());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "L|RHS/ b row 5|(-infinity, 5]",
        "G|RHS/ row 5|[5, infinity)",
        "E|RHS|[0, 0]",
        "G|RHS/ b row 5 $ tons/RANGES/ r row 1e30|[5, infinity)",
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
        "UP b x 1.7976931348623157e+308/ LO b x -1.79769313486232E308|(-infinity, infinity)|false",
        "UP b x 4 $ at most four|[0, 4]|false",
        "UP b x 4 $four|[0, 4]|false",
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
        BOUNDS
         UP BND       ITEM A             9.0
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
        "RHS/ b row -inf|line 8: this asks for at most minus infinity",
        "BOUNDS/ LO b x 1e30|line 8: this asks for at least infinity",
        "BOUNDS/ FX b x Infinity|line 8: this asks for at least infinity",
        "RHS/ b cost inf|line 8: the objective's constant must be finite",
        "RHS/ b row inf/RANGES/ r row 2|line 10: a range needs a finite",
        "ENDATA/NAME/QSECTION/ x x 1|line 9: the section QSECTION is not linear",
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

  @Test
  void theSenseInACommentHoldsUnlessASectionGivesIt() throws IOException {
    String model = "ROWS\n N gain\nCOLUMNS\n x gain 2\nBOUNDS\n UP b x 7\nENDATA\n";
    Input fromPulp = read("m.mps", "*SENSE:Maximize\nNAME\n" + model);
    assertThat(solve(fromPulp).value()).hasValue(14);
    assertThat(fromPulp.notes()).singleElement().asString().contains("*SENSE");
    assertThat(solve(read("m.mps", "*SENSE:Maximize\nOBJSENSE\n MIN\n" + model)).value())
        .hasValue(0);
  }

  @Test
  void onlyMarkedColumnsWithoutBoundsLieBetweenZeroAndOne() throws IOException {
    Input input =
        read(
            "m.mps",
            """
            ROWS
             N cost
            COLUMNS
             m 'MARKER' 'INTORG'
             bare cost 1
             capped cost 1
             floored cost 1
             m 'MARKER' 'INTEND'
             real cost 1
            BOUNDS
             UP b capped 8
             LO b floored 2
            ENDATA
            """);
    assertThat(constraints(input).bounds())
        .hasToString("[[0, 1], [0, 8], [2, infinity), [0, infinity)]");
    assertThat(String.join("\n", input.notes())).contains("lie in [0, 1]", "GLPK would assume 1");
  }

  @Test
  void cutsAreLeftOutAndANameMayStartWithADollar() throws IOException {
    Input input =
        read(
            "m.mps",
            "ROWS\n N cost $ euros\n L $cap\nUSERCUTS\n L cut\nCOLUMNS\n x cost -1 $cap 2\n"
                + " x cut 1 $unused\nRHS\n b cut 1 $cap 12\nENDATA\n");
    assertThat(solve(input).value()).hasValue(-6);
    assertThat(input.notes()).singleElement().asString().contains("USERCUTS");
  }

  @Test
  void anSdpaLineMayHoldSeveralEntries() throws IOException {
    String joined = SDPA.replace("0 1 1 2 1\n", "0 1 1 2 1 ");
    assertThat(solve(read("s.dat-s", joined)).value().orElseThrow())
        .isCloseTo((5 + Math.sqrt(5)) / 2, within(1e-7));
    assertThatThrownBy(() -> read("s.dat-s", SDPA + "0 2 1 1 1 7"))
        .hasMessageContaining("line 12: an entry needs five numbers");
  }
}
