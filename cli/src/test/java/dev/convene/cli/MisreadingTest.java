package dev.convene.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that invite a wrong reading. Each is read rightly, or refused with the remedy. */
class MisreadingTest {
  @TempDir Path folder;

  private Invocation run(String line) {
    return Invocation.of(
        Stream.of(line.split(" "))
            .map(word -> word.matches("[a-z]+\\.[a-z]+") ? folder.resolve(word) : word)
            .toArray());
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text.replace('|', '\n'));
  }

  @Test
  void anInstanceMayLackEveryValue() throws IOException {
    write("a.arff", "@relation r|@attribute a real|@attribute b real|@data|1,2|?,?|3,4");
    run("intersect a.arff").assertBadInput("line 6", "--skip-incomplete");
    assertThat(run("inspect a.arff --skip-incomplete").out()).contains("2 rows, 2 columns");
  }

  @Test
  void aLevelIsTheSameWhicheverProgramWroteIt() throws IOException {
    write("a.csv", "x,code,sold|0,1,True|1,2,False");
    write("b.csv", "x,code,sold|0,1.0,TRUE|1,2.0,false");
    assertThat(run("contains a.csv b.csv --one-hot code,sold").out()).contains("2 inside");
  }

  @Test
  void aTranslatedSpreadsheetErrorIsNoComment() throws IOException {
    for (String error : new String[] {"#NV", "#N/D", "#\u00a1DIV/0!", "#DEEL/0!"}) {
      write("a.csv", "x;y|1,5;2|" + error + ";4|3;3");
      run("intersect a.csv").assertBadInput("line 3", "--skip-incomplete");
    }
  }

  @Test
  void everyLevelOfAnIndexIsSkipped() throws IOException {
    write("a.csv", ",,x,y|a,1,1.5,2.5|a,2,2.5,1.0|b,1,1.0,1.0");
    assertThat(run("inspect a.csv").out()).contains("3 rows, 2 columns");
  }

  @Test
  void aMonthIsNotTakenForAFraction() throws IOException {
    for (String rows :
        new String[] {"1/2020,1|2/2020,3", "2019/20,1|2020/21,3", "01/02,1|11/12,3"}) {
      write("a.csv", "when,x|" + rows);
      run("intersect a.csv").assertBadInput("dates or fractions", "--drop 1");
      assertThat(run("inspect a.csv --keep when,x").out()).contains("2 rows, 2 columns");
    }
    write("a.csv", "1/3,1/2000,11/12|2/3,3/2000,10/11");
    assertThat(run("inspect a.csv").out()).contains("2 rows, 3 columns");
  }

  @Test
  void arithmeticInAModelMakesNoNewVariable() throws IOException {
    for (String term : new String[] {"1/2y", "0,5y", "2(x + y)", "\u2212y"}) {
      write("a.lp", "Maximize|x + y|Subject To|x + y <= 4|" + term + " <= 1|End");
      run("minimize a.lp").assertBadInput("line 5", "arithmetic");
    }
    write("a.lp", "Maximize|x(1,2) + y[a/2]|Subject To|x(1,2) + y[a/2] <= 4|End");
    assertThat(run("minimize a.lp").out()).contains("optimal");
  }

  @Test
  void aYearIsNotTheLowerEndOfASum() throws IOException {
    write("t.csv", "year,a,b|2019,1000,2000|2020,3000,4000");
    write("r.csv", "year,people|2020,7000|2019,3000");
    write("c.csv", "a,4000|b,6000");
    String command = "balance t.csv --rows r.csv --columns c.csv --drop year";
    assertThat(run(command).out()).containsPattern("distance +0\\R");
    write("r.csv", "year,people|2020,7001|2019,3000");
    assertThat(run(command).out()).contains("impossible");
    write("r.csv", "year,people|2021,7000|2019,3000");
    run(command).assertBadInput("first column", "lower,upper");
    write("r.csv", "old,new|2900,3100|6900,7100");
    assertThat(run(command).err()).contains("ends of ranges");
    write("r.csv", "max|3000|7000");
    assertThat(run(command).err()).contains("exact totals");
  }

  @Test
  void namesMatchAfterRHasRewrittenThem() throws IOException {
    write("a.csv", "fat-%,2020 sales,price ($)|1,2,3");
    write("b.csv", "price....,X2020.sales,fat..|3,2,1");
    assertThat(run("contains a.csv b.csv").out()).contains("1 inside");
  }

  @Test
  void aClassGivenAsTheLabelMakesNoHeaderOfTheFirstRow() throws IOException {
    write("a.csv", "5.1,3.5,red|4.9,3.0,red|7.0,3.2,blue|6.0,3.1,blue");
    run("separate a.csv --label red").assertBadInput("no column");
  }

  @Test
  void aRowOfEmptyCellsIsMentioned() throws IOException {
    write("a.csv", "x,y|,|1,2|,||3,4|,|,");
    assertThat(run("intersect a.csv").err()).contains("1 row of empty cells, in line 4");
  }

  @Test
  void anInstanceKeepsToItsDeclaredLevels() throws IOException {
    String head = "@relation r|@attribute a real[0,9]|@attribute c {p,'q r'}|@data|1,p|2,'q r'|";
    write("a.arff", head);
    assertThat(run("separate a.arff --label c").out()).contains("separable (proved)");
    write("a.arff", head + "3,P");
    run("separate a.arff --label c").assertBadInput("line 7", "declared");
  }
}
