package dev.convene.formats.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Judges whether a first row with numbers in it is a header: years, maturities, or the 0, 1, 2 that
 * pandas gives to columns without names.
 */
final class NumericHeader {
  /** From this many rows on, the style or range of a column is no accident. */
  private static final int FEW_ROWS = 4;

  private static final int MANY_ROWS = 20;

  private final Row row;
  private final List<Row> body;
  private final Purpose purpose;

  /** The columns in which the row has a number. */
  private final List<Integer> numeric = new ArrayList<>();

  /** What the row is. */
  enum Finding {
    HEADER,
    POINT,
    /** A point, unless the user knows better. */
    LIKELY_POINT,
    UNCLEAR
  }

  NumericHeader(Row row, List<Row> body, Purpose purpose) {
    this.row = row;
    this.body = body;
    this.purpose = purpose;
    for (int j = 0; j < row.width(); j++) {
      if (Cells.isNumber(row.cell(j))) {
        numeric.add(j);
      }
    }
  }

  Finding finding() {
    if (body.isEmpty()) {
      return Finding.POINT;
    }
    if (numeric.isEmpty()) {
      // Names such as 1Y and 10Y resemble numbers with units.
      return wordsAboveNumbers() > 1 ? Finding.HEADER : Finding.POINT;
    }
    if (purpose.knows(numbers()) || isMarkedAsText()) {
      return Finding.HEADER;
    }
    if (namesTheRows()) {
      return corner();
    }
    if (!isOrdered()) {
      return Finding.POINT;
    }
    boolean series = numeric.size() > 1 || isYears() || isCountingFromZero();
    if (series && (wordsAboveNumbers() > 0 || (hasEmptyCorner() && isWhole()))) {
      return Finding.HEADER;
    }
    if (purpose.kind() == Purpose.Kind.GAPS
        && body.size() + 1 >= numeric.size()
        && body.size() != numeric.size()) {
      // Only with this row is the matrix square.
      return Finding.POINT;
    }
    if (standsOut()) {
      return Finding.UNCLEAR;
    }
    return isCountingFromZero() && numeric.size() > 2 ? Finding.LIKELY_POINT : Finding.POINT;
  }

  private List<String> numbers() {
    return numeric.stream().map(row::cell).toList();
  }

  private List<String> column(int column) {
    return body.stream()
        .map(below -> below.cell(column))
        .filter(cell -> !Cells.isMissingNumber(cell))
        .toList();
  }

  private double[] values(int column) {
    return column(column).stream().mapToDouble(Cells::value).toArray();
  }

  private long wordsAboveNumbers() {
    return IntStream.range(0, row.width())
        .filter(j -> !Cells.isNumber(row.cell(j)) && !Cells.isMissing(row.cell(j)))
        .filter(j -> row.cell(j).chars().anyMatch(Character::isLetter))
        .filter(j -> !column(j).isEmpty() && column(j).stream().allMatch(Cells::isNumber))
        .count();
  }

  /** R and spreadsheets mark names as text, and the numbers below them not. */
  private boolean isMarkedAsText() {
    for (int j : numeric) {
      // A decimal comma needs quotes in a file with commas, whatever the cell means.
      if (!row.asText().get(j) || row.cell(j).contains(",")) {
        return false;
      }
      for (Row below : body) {
        if (below.asText().get(j + below.width() - row.width() == j + 1 ? j + 1 : j)) {
          return false;
        }
      }
    }
    return isOrdered() || numeric.size() > 1;
  }

  /** Whether the row repeats the column below its corner, as in a matrix with names. */
  boolean namesTheRows() {
    int corner = body.isEmpty() ? 0 : body.get(0).start();
    if (Cells.isNumber(row.cell(corner))
        || Cells.isMissing(row.cell(corner))
        || row.width() < corner + 3) {
      return false;
    }
    List<String> names = row.cells().subList(corner + 1, row.width());
    return body.size() <= names.size()
        && (body.size() == names.size() || body.size() >= MANY_ROWS)
        && new HashSet<>(names).size() == names.size()
        && IntStream.range(0, body.size())
            .allMatch(i -> isSame(body.get(i).cell(corner), names.get(i)));
  }

  private static boolean isSame(String cell, String name) {
    return cell.equals(name) || Cells.value(cell) == Cells.value(name);
  }

  /** A symmetric matrix with a gap in its corner repeats its first column too. */
  private Finding corner() {
    int corner = body.get(0).start();
    if (!row.cell(corner).isEmpty()
        || purpose.kind() != Purpose.Kind.GAPS
        || isCountingFromZero()) {
      return Finding.HEADER;
    }
    List<String> diagonal =
        IntStream.range(0, body.size()).mapToObj(i -> body.get(i).cell(corner + 1 + i)).toList();
    if (diagonal.contains("")
        || numbers().stream().allMatch(cell -> Math.abs(Cells.value(cell)) < 1)) {
      return Finding.POINT;
    }
    return diagonal.stream().allMatch(cell -> Cells.value(cell) == 1)
            || isYears()
            || differsInStyle()
        ? Finding.HEADER
        : Finding.UNCLEAR;
  }

  /** Whether nothing stands above a column of row names or row numbers. */
  private boolean hasEmptyCorner() {
    int corner = body.get(0).start();
    List<String> below = column(corner);
    return row.cell(corner).isEmpty()
        && below.size() == body.size()
        && (isCountingFromZero()
            || isYears()
            || below.stream().allMatch(Cells::isText)
            || (below.size() > 1 && Cells.isCounting(below) && !purpose.allowsGaps()));
  }

  private boolean isOrdered() {
    return isOrdered(row);
  }

  /** Whether a row's numbers strictly rise or strictly fall. */
  private boolean isOrdered(Row some) {
    double direction = 0;
    for (int k = 1; k < numeric.size(); k++) {
      double step =
          Cells.value(some.cell(numeric.get(k))) - Cells.value(some.cell(numeric.get(k - 1)));
      if (!(Math.abs(step) > 0) || step * direction < 0) {
        return false;
      }
      direction = step;
    }
    return true;
  }

  private boolean isWhole() {
    return numbers().stream().allMatch(Cells::isWhole);
  }

  private boolean isCountingFromZero() {
    return row.cell(numeric.get(0)).equals("0") && Cells.isCounting(numbers());
  }

  private static boolean isYear(double value) {
    return value == Math.rint(value) && value >= 1900 && value <= 2100;
  }

  private boolean isYears() {
    return isWhole()
        && numbers().stream().mapToDouble(Cells::value).allMatch(NumericHeader::isYear);
  }

  private boolean holdsYears(int column) {
    double[] values = values(column);
    return 2 * DoubleStream.of(values).filter(NumericHeader::isYear).count() >= values.length;
  }

  private boolean standsOut() {
    int size = numeric.size();
    if (isYears() && (size > 1 || row.filled() > 1)) {
      return numeric.stream().anyMatch(j -> !holdsYears(j) && (size > 1 || isBeyondRange(j)));
    }
    if (isCountingFromZero()) {
      return couldBePandas();
    }
    if (size < 2 || body.size() < 2) {
      return false;
    }
    boolean beyond = numeric.stream().allMatch(this::isBeyondRange);
    boolean several = body.size() >= FEW_ROWS;
    return (differsInStyle() && (size > 2 || beyond || several || row.filled() > size))
        || (beyond && ((several && size > 2) || row.filled() > size))
        || (several && size > 5 && body.stream().noneMatch(this::isOrdered))
        || (several && Cells.isCounting(numbers()) && hasLabelOfItsOwn());
  }

  /** Pandas writes a column of floats with a decimal mark in every cell. */
  private boolean couldBePandas() {
    int size = numeric.size();
    boolean floats = false;
    boolean binary = true;
    for (int j : numeric) {
      List<String> cells = column(j);
      long marked = cells.stream().filter(NumericHeader::isFloat).count();
      if (marked > 0 && marked < cells.size() && size < 3) {
        return false;
      }
      floats |= marked > 0;
      binary &= cells.stream().allMatch(cell -> cell.equals("0") || cell.equals("1"));
    }
    if (size == 1) {
      return floats && body.size() > 1;
    }
    if (floats || size > 3 || hasLabelOfItsOwn() || (binary && size > 2)) {
      return true;
    }
    boolean outlier = numeric.stream().anyMatch(this::isBeyondRange);
    return (outlier && (body.size() > 2 || numeric.stream().allMatch(this::isNew)))
        || (body.size() >= MANY_ROWS && !binary && !Cells.isCounting(column(numeric.get(0))));
  }

  private static boolean isFloat(String cell) {
    return DecimalMark.hasMark(cell) || cell.contains("e") || cell.contains("E");
  }

  /** Whether the row is whole numbers, and all below it are written as floats. */
  private boolean differsInStyle() {
    return isWhole()
        && numeric.stream().allMatch(j -> column(j).stream().allMatch(NumericHeader::isFloat));
  }

  private boolean isNew(int column) {
    return !column(column).contains(row.cell(column));
  }

  /** Whether the row's value lies far outside those below it. */
  private boolean isBeyondRange(int column) {
    DoubleSummaryStatistics below = DoubleStream.of(values(column)).summaryStatistics();
    double value = Cells.value(row.cell(column));
    double margin = 2 * (below.getMax() - below.getMin());
    // A few small whole numbers say little about their range.
    margin =
        column(column).stream().anyMatch(NumericHeader::isFloat) ? margin : Math.max(3, margin);
    return below.getCount() > 0
        && (value < below.getMin() - margin || value > below.getMax() + margin);
  }

  /** Whether the row has a word of its own above a column in which all words repeat. */
  private boolean hasLabelOfItsOwn() {
    return IntStream.range(0, row.width())
        .filter(j -> Cells.isText(row.cell(j)) && isNew(j))
        .mapToObj(this::column)
        .anyMatch(
            words ->
                !words.isEmpty()
                    && words.stream().allMatch(word -> Collections.frequency(words, word) > 1));
  }
}
