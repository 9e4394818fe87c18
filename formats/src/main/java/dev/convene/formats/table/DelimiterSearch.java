package dev.convene.formats.table;

import dev.convene.formats.ReadOptions;
import dev.convene.formats.source.FileName;
import dev.convene.formats.text.Messages;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the delimiter under which the first lines of a text make a table of numbers. */
final class DelimiterSearch {
  static final int LINES_WITH_DIGITS = 50;

  /** One number as a German spreadsheet writes it. */
  private static final Pattern ONE_NUMBER =
      Pattern.compile("[+-]?[0-9]+(\\.[0-9]{3})*(,[0-9]+)?([eE][+-]?[0-9]+)?");

  private static final Pattern WITH_THOUSANDS =
      Pattern.compile("[+-]?[0-9]{1,3}(,[0-9]{3})*(\\.[0-9]+)?");

  private final FileName file;
  private final ReadOptions options;
  private final Purpose purpose;

  /** Stripped, and without comments. */
  private final List<String> lines = new ArrayList<>();

  private int linesWithDigits;

  /**
   * How well a delimiter fits.
   *
   * @param clean whether it leaves no numbers joined to other text by another delimiter
   * @param headed whether a header above the numbers has as many cells as they do
   */
  private record Fit(Delimiter delimiter, boolean clean, boolean headed, int numbers) {
    int compareTo(Fit other) {
      boolean cleaner =
          clean != other.clean && (clean ? numbers >= other.numbers : other.numbers >= numbers);
      if (headed != other.headed && !cleaner) {
        return headed ? 1 : -1;
      }
      if (clean != other.clean) {
        return clean ? 1 : -1;
      }
      return clean ? 0 : Integer.compare(numbers, other.numbers);
    }
  }

  DelimiterSearch(FileName file, List<String> head, ReadOptions options, Purpose purpose) {
    this.file = file;
    this.options = options;
    this.purpose = purpose;
    boolean onlyMarked = true;
    for (String line : head) {
      onlyMarked &= TextRows.isMarked(line) || !Cells.hasDigit(line);
    }
    for (String line : head) {
      if (onlyMarked || !TextRows.isMarked(line)) {
        lines.add(line.strip());
        linesWithDigits += Cells.hasDigit(line) ? 1 : 0;
      }
    }
  }

  Delimiter delimiter() {
    if (options.delimiter().isPresent()) {
      return Delimiter.of(options.delimiter().get()).orElseThrow();
    }
    List<Delimiter> present = new ArrayList<>();
    for (Delimiter candidate : Delimiter.values()) {
      if (linesWith(candidate) > 0) {
        present.add(candidate);
      }
    }
    if (present.contains(Delimiter.COMMA) && isOneColumn()) {
      // Semicolons separate nothing here, and stand for a table with decimal commas.
      return Delimiter.SEMICOLON;
    }
    return present.equals(List.of(Delimiter.COMMA)) ? Delimiter.COMMA : best(present);
  }

  private int linesWith(Delimiter delimiter) {
    int count = 0;
    for (String line : lines) {
      count += line.indexOf(delimiter.character) >= 0 ? 1 : 0;
    }
    return count;
  }

  private Delimiter best(List<Delimiter> present) {
    Fit best = null;
    Fit rival = null;
    for (Delimiter candidate : present) {
      // Runs of blanks include tabs, and would also cut the cells between them.
      boolean afterTabs =
          candidate == Delimiter.SPACES && best != null && best.delimiter() == Delimiter.TAB;
      Fit fit = afterTabs ? null : fit(candidate);
      if (fit != null && (best == null || fit.compareTo(best) > 0)) {
        best = fit;
        rival = null;
      } else if (fit != null && best != null && !fit.clean() && fit.compareTo(best) == 0) {
        rival = fit;
      }
    }
    if (best != null && rival != null) {
      throw file.error(
          "the cells may be separated by "
              + best.delimiter().plural
              + " or by "
              + rival.delimiter().plural
              + "; say which with --delimiter");
    }
    return best != null ? best.delimiter() : withoutNumbers(present);
  }

  /** For a single column, or a table of words. */
  private Delimiter withoutNumbers(List<Delimiter> present) {
    long filled = lines.stream().filter(line -> !line.isEmpty()).count();
    for (Delimiter candidate : present) {
      boolean splitsNumbers = candidate == Delimiter.SPACES && linesWithDigits > 0;
      if (2L * linesWith(candidate) > filled && !splitsNumbers) {
        return candidate;
      }
    }
    return Delimiter.COMMA;
  }

  /**
   * Null unless half of the lines with digits fall into several cells, with a number among them.
   */
  private @Nullable Fit fit(Delimiter candidate) {
    CellSplitter splitter = new CellSplitter(file, candidate);
    int rows = 0;
    int joined = 0;
    int numbers = 0;
    int above = 0;
    boolean headed = false;
    for (String line : lines) {
      Row row = splitter.splitAlone(0, line);
      int found = row.count(Cells::isNumber);
      if (found > 0
          && row.cells().size() > 1
          && !(candidate == Delimiter.SPACES && row.cell(0).endsWith(","))) {
        headed |= rows == 0 && above > 1 && (above == row.width() || above == row.width() - 1);
        rows++;
        numbers += found;
        joined += hasJoinedNumber(row) ? 1 : 0;
      } else if (!line.isEmpty()) {
        above = hasJoinedNumber(row) ? 0 : row.width();
      }
    }
    // In a short file a title is half of the lines, and titles have spaces.
    int needed =
        candidate == Delimiter.SPACES ? linesWithDigits / 2 + 1 : (linesWithDigits + 1) / 2;
    return rows == 0 || rows < needed
        ? null
        : new Fit(candidate, 2 * joined < rows, headed, numbers);
  }

  private static boolean hasJoinedNumber(Row row) {
    for (int j = 0; j < row.cells().size(); j++) {
      String cell = row.cell(j);
      if (!row.asText().get(j) && (cell.endsWith(",") || !Cells.isNumber(cell))) {
        String[] pieces = cell.split("[,;|\t]", -1);
        if ((pieces.length > 1 && numbersAmong(pieces) > 0)
            || numbersAmong(cell.split("[ ,]", -1)) > 1) {
          return true;
        }
      }
    }
    return false;
  }

  private static long numbersAmong(String[] pieces) {
    return Stream.of(pieces)
        .map(piece -> piece.replace("\"", "").strip())
        .filter(Cells::isNumber)
        .count();
  }

  /** Whether lines such as {@code 12,5} are one number each. Throws if the file leaves it open. */
  private boolean isOneColumn() {
    int first = 0;
    while (first < lines.size() && !startsWithNumber(lines.get(first))) {
      first++;
    }
    List<String> body = new ArrayList<>();
    for (String line : lines.subList(first, lines.size())) {
      if (line.isEmpty() || Cells.isMissing(line)) {
        continue;
      }
      if (!ONE_NUMBER.matcher(line).matches() && !WITH_THOUSANDS.matcher(line).matches()) {
        return false;
      }
      body.add(line);
    }
    Optional<String> sample = body.stream().filter(line -> line.contains(",")).findFirst();
    if (sample.isEmpty()) {
      return false;
    }
    return options.decimalMark().equals(Optional.of(','))
        || judge(first == 0 ? "" : lines.get(first - 1), body, sample.get());
  }

  private boolean judge(String above, List<String> body, String sample) {
    boolean oneName =
        !above.isEmpty()
            && new CellSplitter(file, Delimiter.COMMA).splitAlone(0, above).cells().size() == 1;
    if ((!above.isEmpty() && !oneName) || purpose.kind() == Purpose.Kind.GAPS) {
      return false;
    }
    if (options.decimalMark().isPresent()) {
      return oneName && body.stream().allMatch(WITH_THOUSANDS.asMatchPredicate());
    }
    boolean unlikePairs = body.stream().anyMatch(line -> line.matches("-0,.*|.*,0[0-9]+"));
    boolean somePlain =
        !purpose.allowsGaps() && body.stream().anyMatch(line -> !line.contains(","));
    // R puts a name in quotes, which a title without a comma never needs.
    if (oneName
        && (somePlain || above.matches("\"[^,]*\"") || (unlikePairs && !above.contains(" ")))) {
      return true;
    }
    if (oneName || unlikePairs) {
      throw file.error(
          Messages.quote(sample)
              + " may be one number or two; for one, name its decimal mark with --decimal, and for"
              + " two pass --delimiter comma");
    }
    return false;
  }

  private static boolean startsWithNumber(String line) {
    int comma = line.indexOf(',');
    return Cells.isNumber(comma < 0 ? line : line.substring(0, comma));
  }
}
