package dev.convene.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the command line does with names, categories, missing values and rounded input. */
class ReadingCommandsTest {
  @TempDir Path folder;

  private Invocation run(String line) {
    Invocation run =
        Invocation.of(
            Stream.of(line.split(" "))
                .map(word -> word.matches("[a-z]+\\.[a-z]+") ? folder.resolve(word) : word)
                .toArray());
    String prefix = folder + File.separator;
    return new Invocation(
        run.status(), run.out().replace(prefix, ""), run.err().replace(prefix, ""));
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text.replace('|', '\n'));
  }

  /** Also checks that the answer verifies with the option, and not without it. */
  private Invocation solveAndVerify(String command, String option) {
    Invocation run = run(command + " " + option + " --output r.json");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run("verify r.json --job " + command + " " + option).out()).startsWith("accepted");
    assertThat(run("verify r.json --job " + command).status()).isNotZero();
    return run;
  }

  @Test
  void inspectShowsTheLayoutAndSolvesNothing() throws IOException {
    write("t.csv", "Harvest|farm;kg;rain|# checked|Ash;1,5;20|Elm;NA;30|Oak;2,5;40");
    assertThat(run("inspect t.csv --skip-incomplete").out())
        .isEqualTo(
            """
            file        t.csv
            format      text table (semicolons, decimal commas)
            size        2 rows, 2 columns
            header      line 2
            coordinates kg, rain
            skipped     1 row (no numbers), at 1
                        1 row (comment), at 3
                        1 row (missing value), at 5
                        column 1 ("farm"), which holds text
            """);
    assertThat(run("inspect t.csv --skip-incomplete --json").out().replaceAll("\\s", ""))
        .contains(
            "\"rows\":2,\"columns\":2,\"headerLine\":2,\"coordinates\":[\"kg\",\"rain\"]",
            "\"places\":[5]");
    run("inspect t.csv").assertBadInput("line 5", "--skip-incomplete");
  }

  @Test
  void inspectFollowsReferencesAndAcceptsAMatrixWithGaps() throws IOException {
    write("m.csv", "1,?|0.5,1");
    write("a.csv", "u,v|1,2");
    write("p.json", "{\"sets\": [{\"file\": \"a.csv\"}]}");
    Invocation run = run("inspect m.csv p.json");
    assertThat(run.out())
        .contains("2 rows, 2 columns", "sets with 2 coordinates", "file        a.csv");
    assertThat(run.err()).contains("m.csv: has gaps");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "intersect m.csv",
        "distance m.csv m.csv",
        "contains m.csv m.csv",
        "correlation m.csv",
        "complete m.csv",
        "balance m.csv --rows s.csv --columns s.csv",
        "nearest --to s.csv m.csv"
      })
  void everyAnswerSaysHowMuchWasRead(String command) throws IOException {
    write("m.csv", "1,0.5|0.5,1");
    write("s.csv", "2|2");
    assertThat(run(command).out()).contains("read        m.csv: 2 rows, 2 columns\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"b,a|7,1", "B,A|7,1", "# b,a|7,1", ",0|b,7|a,1", "1,7"})
  void aTargetAndAStartAreMatchedByName(String point) throws IOException {
    write("box.csv", "a,b|0.0,0|2,0|0,9|2,9");
    write("p.csv", point);
    assertThat(run("nearest --to p.csv box.csv --output r.json").out()).contains("(1, 7)");
    assertThat(run("verify r.json --to p.csv box.csv").status()).isZero();
    write("p.json", "{\"type\": \"box\", \"lower\": {\"file\": \"low.csv\"}, \"upper\": [2, 9]}");
    write("low.csv", "a,b|0,0");
    assertThat(run("intersect p.json --method pocs --start p.csv").out()).contains("(1, 7)");
  }

  @Test
  void otherNamesAreAnErrorUnlessPositionsAreAskedFor() throws IOException {
    write("a.csv", "x,y|0,0");
    write("b.csv", "x,z|3,4");
    for (String command :
        List.of("distance a.csv b.csv", "contains a.csv b.csv", "nearest a.csv --to b.csv")) {
      run(command).assertBadInput("b.csv", "it has \"z\"", "it lacks \"y\"", "--by-position");
      assertThat(run(command + " --by-position").out()).containsPattern("distance +5\n");
    }
  }

  @Test
  void aColumnToDropNeedsToBeInOneFileOnly() throws IOException {
    write("a.csv", "id,x|1,0|2,1");
    write("b.csv", "x|4");
    assertThat(run("distance a.csv b.csv --drop id").out()).contains("distance    3\n");
    run("distance b.csv b.csv --drop idd").assertBadInput("no table has a column \"idd\"");
  }

  @Test
  void categoriesGetAWeightForEachLevel() throws IOException {
    write("t.csv", "soil,depth,crop|clay,1,oats|sand,1,rye|loam,1,oats");
    assertThat(solveAndVerify("separate t.csv --label crop", "--one-hot soil").out())
        .contains(
            "soil=clay: 0.4082483",
            "soil=loam: 0.4082483",
            "soil=sand: -0.8164966",
            "3 rows, 4 columns");
  }

  @Test
  void levelsOfAllFilesAreJoined() throws IOException {
    write("a.csv", "n,soil|1,clay|1,sand");
    write("q.csv", "soil,n|sand,1|peat,1");
    assertThat(solveAndVerify("contains a.csv q.csv", "--one-hot soil").out())
        .contains("line 2: inside", "line 3: outside, at distance 1.224745");
  }

  @Test
  void incompleteRowsAreLeftOutAndNamed() throws IOException {
    write("t.csv", "x,kind|0,a|,a|9,|5,b|NA,b|8,b");
    Invocation run = solveAndVerify("separate t.csv --label kind", "--skip-incomplete");
    assertThat(run.out()).contains("distance    5\n", "b, line 5", "3 rows, 1 column\n");
    assertThat(run.err()).contains("left out 3 rows with missing values: lines 3, 4, 6");
    run("complete t.csv --skip-incomplete").assertBadInput("does not apply");
  }

  @Test
  void roundedSharesGetAHintThatWorks() throws IOException {
    write("a.csv", "1,0,0|0,1,0|0,0,1");
    write("q.csv", "0.142,0.286,0.571");
    for (String command :
        List.of("contains a.csv q.csv", "intersect a.csv q.csv", "distance a.csv q.csv")) {
      assertThat(run(command).err()).contains("--within 0.0005 ");
      assertThat(solveAndVerify(command, "--within 0.0005").out())
          .containsPattern("verdict +(1 inside|intersect)");
    }
    assertThat(run("contains a.csv q.csv --within 0.0003").out()).contains("1 outside");
    write("q.csv", "0.142,0.286,0.561");
    assertThat(run("contains a.csv q.csv").err()).isEmpty();
    run("contains a.csv q.csv --within -1").assertBadInput("--within", "negative");
  }

  @Test
  void totalsSummedInDoublesGetAHintThatWorks() throws IOException {
    write("t.csv", "0.1,0.2|0.2,0.5");
    write("r.csv", (0.1 + 0.2) + "|0.7");
    write("c.csv", "0.3|0.7");
    String command = "balance t.csv --rows r.csv --columns c.csv";
    assertThat(run(command).err()).contains("--within 9e-16 ");
    assertThat(solveAndVerify(command, "--within 9e-16").out())
        .contains("found", "to within 9e-16");
    write("c.csv", "0.4|0.7");
    assertThat(run(command).err()).isEmpty();
  }

  @Test
  void theFirstClassOfEachPairIsGrown() throws IOException {
    write("t.csv", "x,kind|0,a|1,a|3,b");
    assertThat(solveAndVerify("separate t.csv --label kind", "--within 0.5").out())
        .contains("distance    1.5\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "m.lp; max|x|st|x <= 4|end; minimize m.lp",
        "t.arff; @relation r|@attribute x real|@attribute k {a,b}|@data|0,a|2,b; separate t.arff"
            + " --label k"
      })
  void answersOnTheNewerFormatsVerify(String name, String text, String command) throws IOException {
    write(name, text);
    assertThat(run(command + " --output r.json").status()).isZero();
    assertThat(run("verify r.json --job " + command).status()).isZero();
    write(name, text.replace('4', '3').replace('2', '1'));
    assertThat(run("verify r.json --job " + command).status()).isEqualTo(1);
  }

  @Test
  void aSizePastALimitNamesTheLimit() throws IOException {
    write("m.mtx", "%%MatrixMarket matrix coordinate real general|16000 16000 0");
    run("correlation m.mtx").assertBadInput("limit of 5000 rows and columns");
    write("m.csv", "1,".repeat(5000) + "1");
    run("complete m.csv").assertBadInput("limit of 5000 rows and columns");
    write("p.json", "{\"type\": \"row-sums\", \"rows\": 20000000, \"columns\": 20000000}");
    run("intersect p.json").assertBadInput("limit of 25000000 cells");
    write("w.csv", "1,".repeat(1_000_000) + "1");
    run("intersect w.csv").assertBadInput("line 1", "limit of 1000000 columns");
  }
}
