package dev.convene.cli;

import dev.convene.Convene;
import dev.convene.Options;
import dev.convene.Result;
import dev.convene.Sets;
import dev.convene.Verdict;
import dev.convene.cli.report.Figure;
import dev.convene.cli.report.SetsPicture;
import dev.convene.exact.RationalVector;
import dev.convene.formats.InputException;
import dev.convene.formats.Question;
import dev.convene.formats.ReadOptions;
import dev.convene.formats.ResultJson;
import dev.convene.formats.Table;
import dev.convene.formats.text.CsvOutput;
import dev.convene.set.ConvexSet;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The command {@code contains}. */
final class ContainsJob implements Job {
  private final ConvexSet set;
  private final Within within;
  private final Table queries;
  private final List<RationalVector> points;

  ContainsJob(Arguments arguments, Console console) {
    List<Path> files = arguments.files("contains", "SET_FILE", "POINTS_FILE");
    Inputs inputs = new Inputs(arguments, 1, console);
    if (inputs.sets().size() != 1) {
      throw new InputException(
          files.get(0) + ": contains needs one set, but the file has " + inputs.sets().size());
    }
    queries = inputs.share(readQueries(files.get(1), inputs.origin(0), arguments));
    set = inputs.sets().get(0);
    within = new Within(arguments, console);
    if (queries.columns() != set.dimension()) {
      throw new InputException(
          queries.name()
              + ": points have "
              + queries.columns()
              + " coordinates, but in "
              + set.name()
              + " they have "
              + set.dimension());
    }
    points = IntStream.range(0, queries.rows()).mapToObj(queries::exactRow).toList();
  }

  /** The queries need not have a cluster's key, nor the names by which its columns were picked. */
  private static Table readQueries(Path file, Origin origin, Arguments arguments) {
    ReadOptions options = arguments.readOptions();
    if (origin.file().isPresent()) {
      return Table.read(file, options);
    }
    boolean picks = Stream.of(Flag.KEY, Flag.KEEP, Flag.DROP).anyMatch(arguments::has);
    ReadOptions own = arguments.sideOptions().withOneHot(options.oneHot());
    ReadOptions whole = options.skipsIncompleteRows() ? own.skippingIncompleteRows() : own;
    if (picks && !origin.columnNames().isEmpty() && Files.isRegularFile(file)) {
      List<String> names =
          origin.columnNames().stream()
              .filter(name -> options.oneHot().isEmpty() || !name.contains("="))
              .toList();
      try {
        return Table.read(file, whole.keeping(names));
      } catch (InputException otherNames) {
        return Table.read(file, whole);
      }
    }
    return Table.read(file, whole);
  }

  @Override
  public List<Question> questions() {
    return points.stream().map(point -> Question.meeting(List.of(set, Sets.point(point)))).toList();
  }

  @Override
  public Answer solve(Options options) {
    List<Result> results = Convene.contains(set, points, options);
    within.hint(results);
    return new Answer(
        writer -> ResultJson.writeAll(results, writer),
        () -> text(results),
        writer -> writeTable(results, writer),
        () -> picture(results),
        Answer.firstLimit(results));
  }

  private static String word(Verdict verdict) {
    return switch (verdict) {
      case INTERSECT -> "inside";
      case DISJOINT -> "outside";
      case CLOSE, UNDECIDED -> verdict.toString();
    };
  }

  private String place(int row) {
    return queries.rowNames().isEmpty()
        ? Lines.places(List.of((long) row), queries::lineOf)
        : queries.rowNames().get(row);
  }

  private String text(List<Result> results) {
    Lines lines = new Lines();
    Map<Verdict, Long> counts =
        results.stream()
            .collect(Collectors.groupingBy(Result::verdict, TreeMap::new, Collectors.counting()));
    lines.add(
        "verdict",
        counts.entrySet().stream()
            .map(count -> count.getValue() + " " + word(count.getKey()))
            .collect(Collectors.joining(", ")));
    lines.addSome(
        "points",
        results.size(),
        row ->
            place(row)
                + ": "
                + word(results.get(row).verdict())
                + (results.get(row).verdict() == Verdict.INTERSECT
                    ? ""
                    : ", at distance " + Numbers.bounds(results.get(row).distance())));
    lines.addLimit(Answer.firstLimit(results));
    return lines.toString();
  }

  private void writeTable(List<Result> results, Writer writer) throws IOException {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        Stream.of(
                Stream.of("point"),
                IntStream.range(0, set.dimension())
                    .mapToObj(j -> Jobs.name(queries.columnNames(), j, "x")),
                Stream.of("verdict", "distance"))
            .flatMap(cells -> cells)
            .toList());
    double[][] cells = queries.toArray();
    for (int row = 0; row < cells.length; row++) {
      Result result = results.get(row);
      String distance =
          result.verdict() == Verdict.UNDECIDED ? "" : Double.toString(result.distance().lower());
      rows.add(
          Stream.of(
                  Stream.of(place(row)),
                  DoubleStream.of(cells[row]).mapToObj(Double::toString),
                  Stream.of(word(result.verdict()), distance))
              .flatMap(part -> part)
              .toList());
    }
    CsvOutput.write(rows, writer);
  }

  /** Shows the point that lies furthest outside. */
  private List<Figure> picture(List<Result> results) {
    int row =
        IntStream.range(0, results.size())
            .boxed()
            .max(Comparator.comparingDouble(index -> results.get(index).distance().lower()))
            .orElseThrow();
    return SetsPicture.draw(
        List.of(set, Sets.point(points.get(row)).named(place(row))), results.get(row), List.of());
  }
}
