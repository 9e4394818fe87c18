package dev.convene.formats.model;

import dev.convene.LinearSets;
import dev.convene.Sets;
import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.formats.source.Contents;
import dev.convene.formats.source.Labels;
import dev.convene.formats.source.LineIndex;
import dev.convene.formats.source.Outline;
import dev.convene.formats.source.Source;
import dev.convene.formats.source.Tokens;
import dev.convene.formats.text.Messages;
import dev.convene.set.ConvexSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;

/** The polyhedra of cdd and lrs: inequalities {@code b + <a, x> >= 0}, or points and rays. */
public final class CddReader {
  private static final int MOST = 100_000_000;

  private final Source source;
  private final Tokens words;
  private final List<RationalVector> rows = new ArrayList<>();
  private final List<Long> rowLines = new ArrayList<>();
  private final CddOptions options;
  private final SortedSet<Integer> linear;
  private final List<String> notes = new ArrayList<>();

  private int dimension;

  private CddReader(Source source) throws IOException {
    this.source = source;
    this.words = new Tokens(source, "");
    this.options = new CddOptions(words, source.ending());
    this.linear = options.linear();
  }

  public static Contents read(Source source) throws IOException {
    CddReader reader = new CddReader(source);
    reader.options.readHead();
    reader.readRows();
    reader.options.readTail();
    if (!reader.options.declaresRepresentation() && source.ending().equals("ext")) {
      reader.notes.add(
          source.name()
              + ": names no representation, so its rows are inequalities, as in cdd and lrs");
    }
    if (!reader.linear.isEmpty() && reader.linear.last() >= reader.rows.size()) {
      throw source.error(
          "linearity names row "
              + (reader.linear.last() + 1)
              + ", but there are "
              + reader.rows.size()
              + " rows");
    }
    return reader.options.hasGenerators() ? reader.hull() : reader.polyhedron();
  }

  private void readRows() throws IOException {
    String count = words.word("the number of rows");
    // lrs writes stars, because it prints the count before it knows it.
    int declared = count.matches("\\*+") ? -1 : words.whole(count, "the number of rows", 0, MOST);
    dimension =
        words.whole(words.word("the number of columns"), "the number of columns", 2, 1_000_000) - 1;
    String type = words.word("the number type");
    if (!type.matches("(?i)integer|rational|real")) {
      throw words.error("expected integer, rational or real, but found " + Messages.quote(type));
    }
    int surplus = 0;
    for (String word = entry(); !word.equalsIgnoreCase("end"); word = entry()) {
      if (rows.size() == declared) {
        surplus++;
        continue;
      }
      rowLines.add(words.lineNumber());
      Rational[] row = new Rational[dimension + 1];
      for (int j = 0; j < row.length; j++) {
        row[j] = words.exact(j == 0 ? word : entry());
      }
      rows.add(RationalVector.of(row));
    }
    if (rows.size() < declared) {
      throw words.error("the header counts " + declared + " rows, but there are " + rows.size());
    }
    if (surplus > 0) {
      notes.add(
          source.name()
              + ": skipped "
              + surplus
              + " entries after the "
              + declared
              + " rows that the header counts, as lrs does");
    }
  }

  /** Between its rows, lrs prints comments, and on request each cobasis and its slacks. */
  private String entry() throws IOException {
    String word = words.word("a number or \"end\"");
    while (word.startsWith("*")
        || word.startsWith("V#")
        || word.startsWith("F#")
        || word.equals("slack")) {
      words.skipLine();
      word = words.word("a number or \"end\"");
    }
    return word;
  }

  private Contents polyhedron() {
    List<SparseVector> normals = new ArrayList<>();
    List<Interval> ranges = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Rational bound = rows.get(i).get(0).negate();
      normals.add(SparseVector.of(Exact.slice(rows.get(i), 1, dimension)));
      ranges.add(linear.contains(i) ? Interval.at(bound) : Interval.of(bound, null));
      names.add("on line " + rowLines.get(i));
    }
    List<Interval> bounds =
        Collections.nCopies(
            dimension, options.isNonNegative() ? Interval.of(Rational.ZERO, null) : Interval.ALL);
    return contents(
        LinearSets.polyhedron(normals, ranges, bounds),
        new Labels(List.of(), names, new LineIndex(), notes));
  }

  private Contents hull() {
    List<RationalVector> points = new ArrayList<>();
    List<RationalVector> rays = new ArrayList<>();
    List<Integer> affine = new ArrayList<>();
    LineIndex lines = new LineIndex();
    for (int i = 0; i < rows.size(); i++) {
      Rational weight = rows.get(i).get(0);
      RationalVector row = Exact.slice(rows.get(i), 1, dimension);
      if (weight.signum() < 0) {
        throw source.error(rowLines.get(i), "a row must start with 1 for a point or 0 for a ray");
      } else if (weight.signum() == 0) {
        rays.addAll(linear.contains(i) ? List.of(row, row.negate()) : List.of(row));
      } else {
        affine.addAll(linear.contains(i) ? List.of(points.size()) : List.of());
        lines.add(points.size(), rowLines.get(i));
        points.add(row.multiply(Rational.ONE.divide(weight)));
      }
    }
    if (rows.isEmpty()) {
      // This is how cdd writes the vertices of an empty polyhedron.
      return contents(
          LinearSets.polyhedron(
              List.of(SparseVector.of(dimension, Map.of())),
              List.of(Interval.of(Rational.ONE, null)),
              Collections.nCopies(dimension, Interval.ALL)),
          new Labels(List.of(), List.of("for no points: 0"), lines, notes));
    }
    // A point under linearity may take a negative weight, which leads away from it through every
    // other point.
    for (int free : affine) {
      points.forEach(point -> rays.add(point.subtract(points.get(free))));
    }
    List<RationalVector> corners =
        points.isEmpty() ? List.of(RationalVector.zero(dimension)) : points;
    return contents(
        rays.isEmpty() ? Sets.hull(corners) : Sets.hull(corners, rays),
        new Labels(List.of(), List.of(), lines, notes));
  }

  private Contents contents(ConvexSet set, Labels labels) {
    return new Contents(
        List.of(set.named(source.name())),
        Optional.empty(),
        labels.with(Outline.NONE.withRows(rows.size())));
  }
}
