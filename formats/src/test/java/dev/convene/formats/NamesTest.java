package dev.convene.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.convene.Convene;
import dev.convene.Options;
import dev.convene.Sets;
import dev.convene.Verdict;
import dev.convene.exact.RationalVector;
import dev.convene.set.ConvexSet;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Wherever two inputs have names, they are matched by name. In the texts, | ends a line. */
class NamesTest {
  private static final ReadOptions PLAIN = ReadOptions.defaults();

  private final List<String> notes = new ArrayList<>();

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('|', '\n').replace('\'', '"'));
  }

  private Input second(String first, String name, String second) throws IOException {
    Input other = Input.read(file(name, second));
    return other.alignedWith(
        Input.read(file("a.csv", first)).coordinates().merge(other.coordinates()));
  }

  private static boolean holds(List<ConvexSet> sets, double... point) {
    List<ConvexSet> all = new ArrayList<>(sets);
    all.add(Sets.point(point));
    return Convene.intersect(all, Options.defaults()).verdict() == Verdict.INTERSECT;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "net mass,age|1/3,2",
        "Age,net.mass|2,1/3",
        "# age,net mass|2,1/3",
        "# old survey|1/3 2",
        "1/3,2",
        "V1,V2|1/3,2"
      })
  void columnsFollowTheFirstFile(String text) throws IOException {
    Written.assertRows(second("net mass,age|5,5", "b.csv", text), "1/3 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"u,w|1,2", "s,t|1,2", "# s,t|1,2", "u,u|1,2", "u,v,w|1,2,3"})
  void aMismatchIsAnError(String text) {
    assertThatThrownBy(() -> second("u,v|5,5", "b.csv", text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("b.csv: its names are not those", "a.csv");
  }

  @Test
  void aModelIsReorderedWithItsObjective() throws IOException {
    Input model = second("u,v|5,5", "m.lp", "max|3 v + u|st|v + 2 u <= 9|bounds|v <= 1|end");
    assertThat(ModelTest.solve(model).point()).containsExactly(4, 1);
    assertThat(model.columnNames()).containsExactly("u", "v");
  }

  @Test
  void theFilesOfAProblemShareTheOrderOfTheFirst() throws IOException {
    file("a.csv", "u,v|1,7");
    file("b.csv", "v,u|7,1");
    file("shift.csv", "v,10|u,0");
    file("c.csv", "v,u|-3,1");
    Input input =
        Input.read(
            file(
                "p.json",
                "{'sets': [{'file': 'a.csv'}, {'type': 'hull', 'points': {'file': 'b.csv'}},"
                    + " {'type': 'translate', 'set': {'file': 'c.csv'}, 'by': {'file':"
                    + " 'shift.csv'}}], 'objective': {'file': 'b.csv'}}"));
    assertThat(holds(input.sets(), 1, 7)).isTrue();
    assertThat(input.objective().orElseThrow().coefficients())
        .isEqualTo(RationalVector.exactly(1, 7));
    file("b.csv", "w,u|7,1");
    assertThatThrownBy(() -> Input.read(folder.resolve("p.json")))
        .hasMessageContaining("b.csv: its names");
  }

  @Test
  void factorsAndImagesHaveCoordinatesOfTheirOwn() throws IOException {
    file("a.csv", "u,v|1,7");
    file("b.csv", "w|2");
    file("map.csv", "v,u|1,0");
    Path problem =
        file(
            "p.json",
            "{'type': 'product', 'sets': [{'file': 'b.csv'}, {'type': 'image', 'set': {'file':"
                + " 'a.csv'}, 'matrix': {'file': 'map.csv'}}]}");
    assertThat(holds(Input.read(problem).sets(), 2, 7)).isTrue();
  }

  @Test
  void rightHandSidesAreMatchedToTheRows() throws IOException {
    file("a.csv", ",u,v|oil,1,0|gas,0,1");
    file("b.csv", "gas,4|oil,9");
    Path problem =
        file("p.json", "{'type': 'affine', 'a': {'file': 'a.csv'}, 'b': {'file': 'b.csv'}}");
    assertThat(holds(Input.read(problem).sets(), 9, 4)).isTrue();
  }

  @Test
  void aProblemFileKeepsItsOrder() throws IOException {
    file("b.csv", "v,u|7,1");
    Input problem =
        Input.read(file("p.json", "{'type': 'translate', 'set': {'file': 'b.csv'}, 'by': [1, 0]}"));
    Input table = Input.read(file("a.csv", "u,v|1,8"));
    Coordinates shared = table.coordinates().merge(problem.coordinates());
    assertThat(holds(problem.alignedWith(shared).sets(), 8, 1)).isTrue();
    Written.assertRows(table.alignedWith(shared), "8 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",c,a,b|b,0,1,0|a,0,0,1|c,0,0,0",
        "c,a,b|0,0,0|0,0,1|0,1,0",
        "0,1,0|1,0,0|0,0,0",
        ",c,b,a|c,FALSE,FALSE,FALSE|b,FALSE,FALSE,TRUE|a,FALSE,TRUE,FALSE"
      })
  void aMaskIsMatchedAlongBothSides(String mask) throws IOException {
    Table matrix = Table.read(file("m.csv", ",a,b,c|a,1,0,0|b,0,1,0|c,0,0,1"), PLAIN);
    assertThat(Arrays.deepToString(matrix.readMask(file("k.csv", mask), PLAIN, notes::add)))
        .isEqualTo("[[false, true, false], [true, false, false], [false, false, false]]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"10,2|5,3", "10,5|2,3", "term,weight|10,5|2,3", "3|5", "3,5"})
  void weightsAreMatchedEvenToNamesThatAreNumbers(String weights) throws IOException {
    Table matrix = Table.readWithGaps(file("m.csv", ",2,10|2,1,0.5|10,0.5,1"), PLAIN);
    assertThat(matrix.readValues(file("w.csv", weights), PLAIN, notes::add))
        .isEqualTo(RationalVector.exactly(3, 5));
    assertThatThrownBy(() -> matrix.readValues(file("w.csv", "a,1|b,2"), PLAIN, notes::add))
        .hasMessageContaining("its names");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      value = {
        ",u,v|a,1,2|b,3,4 => ,0|b,8|a,3 => [[3, 3], [8, 8]]",
        ",u,v|a,1,2|b,3,4 => '\"\",\"site\",\"n\"|\"1\",\"b\",8|\"2\",\"a\",3' => [[3, 3], [8, 8]]",
        ",u,v|a,1,2|b,3,4 => site,max,min|b,9,6|a,4,2 => [[2, 4], [6, 9]]",
        ",u,v|a,1,2|b,3,4 => 2,4|6,9 => [[2, 4], [6, 9]]",
        ",u,v|2001,1,2|2002,3,4 => 2002,8|2001,3 => [[3, 3], [8, 8]]",
        ",u,v|1,1,2|2,3,4 => zone,total|2,8|1,3 => [[3, 3], [8, 8]]",
        ",u,v|1,1,2|2,3,4 => lower,upper|1,8|2,9 => [[1, 8], [2, 9]]",
        "u;v|1,5;2|3;4 => 3,5|7 => --decimal comma",
        "u;v|1,5;2|3;4 => 3,5|7,25 => --decimal comma",
        "u,v|10,2|30,4 => 12,75|34,80 => --decimal comma",
        "u,v|1,2|3,4 => total|3,5|7,9 => --decimal",
        "u,v|1,2|3,4 => 1,3|2,7 => may number the rows",
        ",u,v|a,1,2|b,3,4 => a,3|c,7 => its names"
      })
  void sumsAreTotalsRangesOrRefused(String table, String sums, String expected) throws IOException {
    Table read = Table.read(file("t.csv", table), PLAIN);
    Path file = file("s.csv", sums);
    if (expected.startsWith("[")) {
      assertThat(read.readRowSums(file, PLAIN, notes::add)).hasToString(expected);
    } else {
      assertThatThrownBy(() -> read.readRowSums(file, PLAIN, notes::add))
          .hasMessageContainingAll("s.csv", expected);
    }
  }
}
