package dev.convene.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One table in every mix of dialects gives its own numbers, or a refusal that names an option. */
class DialectPropertyTest {
  private static final int ROWS = 6;
  private static final int COLUMNS = 3;

  @TempDir Path folder;

  private enum Marks {
    COMMA(",", '.'),
    SEMICOLON(";", '.'),
    GERMAN(";", ','),
    TAB("\t", ','),
    BAR("|", '.'),
    SPACE(" ", '.'),
    SPACE_AND_COMMAS(" ", ','),
    QUOTED_COMMAS(",", ',');

    final String delimiter;
    final char decimal;

    Marks(String delimiter, char decimal) {
      this.delimiter = delimiter;
      this.decimal = decimal;
    }
  }

  private enum Names {
    NONE(""),
    WORDS("u v w"),
    YEARS("2018 2019 2020"),
    MATURITIES("2 5 10"),
    PANDAS("0 1 2"),
    COMMENT("u v w");

    final String words;

    Names(String words) {
      this.words = words;
    }
  }

  /** The heading of the row numbers; "-" stands for no such column. */
  private static final List<String> INDEXES = List.of("-", "", "Unnamed: 0.1", "X", "#");

  /** The cells of a further column, with the row's number for %d. */
  private static final List<String> EXTRAS =
      List.of("", "lot;%d", "Pop|Rock", "2020-01-1%d", "True", "caf\u00e9, \"%d\"", "#%d");

  private record Dialect(Marks marks, Names names, String index, String extra, boolean extraFirst) {
    /** Without a heading, nothing in a file tells row numbers from a coordinate. */
    boolean isPossible() {
      return (index.equals("-") || (names != Names.NONE && names != Names.COMMENT))
          && !(extra.isEmpty() && extraFirst);
    }

    String line(String number, List<String> cells, String note) {
      List<String> all = new ArrayList<>(cells);
      if (!extra.isEmpty()) {
        all.add(extraFirst ? 0 : all.size(), note);
      }
      if (!index.equals("-")) {
        all.add(0, number);
      }
      return all.stream().map(this::quoted).collect(Collectors.joining(marks.delimiter));
    }

    private String quoted(String cell) {
      boolean needed =
          cell.contains(marks.delimiter)
              || cell.contains("\"")
              || (cell.isEmpty() && marks.delimiter.equals(" "));
      return needed ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    List<String> lines(BigDecimal[][] table) {
      List<String> lines = new ArrayList<>();
      if (names != Names.NONE) {
        lines.add(
            (names == Names.COMMENT ? "# " : "")
                + line(index, List.of(names.words.split(" ")), "note"));
      }
      for (int i = 0; i < ROWS; i++) {
        lines.add(
            line(
                Integer.toString(i + 1),
                Stream.of(table[i])
                    .map(value -> value.toPlainString().replace('.', marks.decimal))
                    .toList(),
                extra.replace("%d", Integer.toString(i))));
      }
      return lines;
    }

    /** The options that say what the refusal asks for. */
    ReadOptions settle(String refusal, ReadOptions options) {
      if (refusal.contains("--header")) {
        return options.withHeader(names != Names.NONE);
      } else if (refusal.contains("--drop")) {
        return options.dropping(List.of(index));
      } else if (refusal.contains("--delimiter")) {
        return options.withDelimiter(marks.delimiter.charAt(0));
      } else if (refusal.contains("--no-comments")) {
        return options.withComments(false);
      }
      assertThat(refusal).contains("--decimal");
      return options.withDecimalMark(marks.decimal);
    }
  }

  private static List<Dialect> dialects() {
    List<Dialect> all = new ArrayList<>();
    for (Marks marks : Marks.values()) {
      for (Names names : Names.values()) {
        for (String index : INDEXES) {
          for (String extra : EXTRAS) {
            all.add(new Dialect(marks, names, index, extra, false));
            all.add(new Dialect(marks, names, index, extra, true));
          }
        }
      }
    }
    return all.stream().filter(Dialect::isPossible).toList();
  }

  /** Titles, comments, line ends and encodings are drawn at random. */
  private static byte[] saved(List<String> table, Random random) {
    List<String> lines = new ArrayList<>(table);
    if (random.nextInt(4) == 0) {
      lines.add(3, random.nextBoolean() ? "# checked in 2020" : "% checked");
    }
    if (random.nextInt(4) == 0) {
      lines.addAll(0, List.of("Measurements", ""));
    }
    String end = random.nextBoolean() ? "\n" : "\r\n";
    return (String.join(end, lines) + end)
        .getBytes(
            Charset.forName(List.of("UTF-8", "UTF-16", "windows-1252").get(random.nextInt(3))));
  }

  @Test
  void everyMixGivesTheTableOrNamesAnOptionThatDoes() throws IOException {
    Random random = new Random(12);
    List<String> wrong = new ArrayList<>();
    List<Dialect> dialects = dialects();
    int refused = 0;
    for (Dialect dialect : dialects) {
      BigDecimal[][] table = new BigDecimal[ROWS][COLUMNS];
      int decimals = 1 + random.nextInt(3);
      Stream.of(table)
          .forEach(
              row ->
                  Arrays.setAll(
                      row, j -> BigDecimal.valueOf(random.nextInt(-9999, 9999), decimals)));
      List<String> lines = dialect.lines(table);
      Path file = Files.write(folder.resolve("t.csv"), saved(lines, random));
      List<String> refusals = new ArrayList<>();
      Optional<Table> read = read(file, dialect, refusals);
      refused += refusals.isEmpty() ? 0 : 1;
      if (read.isEmpty() || !holds(read.get(), table)) {
        wrong.add(
            lines.subList(0, 3)
                + " "
                + refusals
                + " "
                + read.map(found -> found.rows() + " x " + found.columns()));
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(refused).as("refusals").isLessThan(dialects.size() / 2);
  }

  private static Optional<Table> read(Path file, Dialect dialect, List<String> refusals) {
    ReadOptions options = ReadOptions.defaults();
    while (refusals.size() < 4) {
      try {
        return Optional.of(Table.read(file, options));
      } catch (InputException refusal) {
        refusals.add(refusal.getMessage());
        if (!refusal.getMessage().contains(" --")) {
          break;
        }
        options = dialect.settle(refusal.getMessage(), options);
      }
    }
    return Optional.empty();
  }

  private static boolean holds(Table read, BigDecimal[][] table) {
    return read.rows() == ROWS
        && IntStream.range(0, ROWS)
            .allMatch(
                i ->
                    read.exactRow(i)
                        .equals(
                            RationalVector.of(
                                Stream.of(table[i]).map(Rational::of).toArray(Rational[]::new))));
  }
}
