package dev.convene.formats.problem;

import dev.convene.LinearObjective;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.formats.json.Node;
import dev.convene.formats.source.Contents;
import dev.convene.formats.source.Labels;
import dev.convene.formats.source.Points;
import dev.convene.formats.source.WrittenTable;
import dev.convene.formats.text.Messages;
import dev.convene.formats.text.WrittenNumber;
import dev.convene.set.ConvexSet;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a problem file's sets and arrays, following references to other files. */
public final class ProblemReader {
  static final List<String> PROBLEM_FIELDS =
      List.of("sets", "objective", "maximize", "constant", "name", "format", "$schema");

  private final Path file;
  private final Referenced files;
  private final List<String> notes = new ArrayList<>();

  /** Reads the files that a problem refers to. */
  public interface Referenced {
    Contents contents(Path file);

    Points points(Path file);
  }

  public ProblemReader(Path file, Referenced files) {
    this.file = file;
    this.files = files;
  }

  public Contents problem(Node root) {
    if (root.find("type").isPresent() || root.find("file").isPresent()) {
      return new Contents(
          root.find("name").isPresent()
              ? sets(root)
              : sets(root).stream().map(set -> set.named(file.toString())).toList(),
          Optional.empty(),
          Labels.of(notes));
    }
    requireKnown(root, Stream.concat(PROBLEM_FIELDS.stream(), Stream.of("type")).toList());
    root.find("format")
        .filter(format -> !format.numberText().equals("1"))
        .ifPresent(
            format -> {
              throw format.error("this release reads problems of format 1 only");
            });
    List<ConvexSet> sets = list(root.get("sets"));
    for (int i = 1; i < sets.size(); i++) {
      if (sets.get(i).dimension() != sets.get(0).dimension()) {
        throw root.get("sets")
            .error(
                describe(sets, i)
                    + " has "
                    + sets.get(i).dimension()
                    + " coordinates, but "
                    + describe(sets, 0)
                    + " has "
                    + sets.get(0).dimension());
      }
    }
    Optional<LinearObjective> objective =
        root.find("objective").map(node -> objective(root, node, sets.get(0).dimension()));
    return new Contents(sets, objective, Labels.of(notes));
  }

  private LinearObjective objective(Node root, Node node, int dimension) {
    RationalVector coefficients = vector(node);
    if (coefficients.size() != dimension) {
      throw node.error("expected " + dimension + " coefficients, but found " + coefficients.size());
    }
    LinearObjective objective =
        root.find("maximize").map(Node::bool).orElse(false)
            ? LinearObjective.maximize(coefficients)
            : LinearObjective.minimize(coefficients);
    return objective.plus(root.find("constant").map(ProblemReader::number).orElse(Rational.ZERO));
  }

  static void requireKnown(Node object, List<String> known) {
    for (Node field : object.fields()) {
      if (!known.contains(field.name())) {
        throw field.error(
            "unknown field "
                + Messages.quote(field.name())
                + Messages.suggestion(field.name(), known));
      }
    }
  }

  List<ConvexSet> list(Node node) {
    if (node.elements().isEmpty()) {
      throw node.error("expected at least one set");
    }
    return node.elements().stream().flatMap(element -> sets(element).stream()).toList();
  }

  /** One set, unless the node refers to a file that holds several. */
  List<ConvexSet> sets(Node node) {
    List<ConvexSet> sets;
    if (isReference(node) && node.find("type").isEmpty()) {
      Contents contents = follow(node, files::contents);
      notes.addAll(contents.labels().notes());
      sets = contents.sets();
    } else {
      sets = List.of(SetTypes.read(new Fields(node, this)));
    }
    return sets.stream()
        .map(set -> node.find("name").map(name -> set.named(name.string())).orElse(set))
        .toList();
  }

  static boolean isReference(Node node) {
    return node.isObject() && node.find("file").isPresent();
  }

  private <T> T follow(Node reference, Function<Path, T> read) {
    requireKnown(reference, List.of("file", "name"));
    Node name = reference.get("file");
    try {
      return read.apply(file.resolveSibling(name.string()));
    } catch (InvalidPathException e) {
      throw name.error(Messages.quote(name.string()) + " is not a file name");
    }
  }

  static Rational number(Node node) {
    try {
      return WrittenNumber.exact(node.numberText());
    } catch (NumberFormatException e) {
      throw node.error(Messages.quote(node.numberText()) + " " + e.getMessage());
    }
  }

  /** The entries of a list, whose rows may be nested. */
  static List<Node> flattened(Node list) {
    List<Node> elements = list.elements();
    if (elements.isEmpty() || !elements.get(0).isList()) {
      return elements;
    }
    List<Node> entries = new ArrayList<>();
    int width = flattened(elements.get(0)).size();
    for (Node row : elements) {
      entries.addAll(requireWidth(row, width));
    }
    return entries;
  }

  private static List<Node> requireWidth(Node row, int width) {
    List<Node> entries = flattened(row);
    if (entries.size() != width) {
      throw row.error("the row has " + entries.size() + " entries, but the first has " + width);
    }
    return entries;
  }

  RationalVector vector(Node node) {
    return isReference(node)
        ? Exact.concatenate(points(node).exactRows())
        : RationalVector.of(
            flattened(node).stream().map(ProblemReader::number).toArray(Rational[]::new));
  }

  /** A list of rows, each of which may be nested itself. A flat list is one row. */
  public Points points(Node node) {
    if (isReference(node)) {
      Points points = follow(node, files::points);
      notes.addAll(points.labels().notes());
      return points;
    }
    if (flattened(node).isEmpty()) {
      throw node.error("expected at least one row of numbers");
    }
    List<Node> rows = node.elements().get(0).isList() ? node.elements() : List.of(node);
    WrittenTable table = new WrittenTable(flattened(rows.get(0)).size());
    WrittenNumber number = new WrittenNumber();
    for (Node row : rows) {
      List<Node> entries = flattened(row);
      for (int j = 0; j < entries.size(); j++) {
        try {
          number.scan(entries.get(j).numberText());
        } catch (NumberFormatException e) {
          throw entries
              .get(j)
              .error(Messages.quote(entries.get(j).numberText()) + " " + e.getMessage());
        }
        table.set(j, number);
      }
      table.endRow();
    }
    return new Points(table.build(), Labels.of(notes));
  }

  private static String describe(List<ConvexSet> sets, int index) {
    return "set " + (index + 1) + " (" + sets.get(index).name() + ")";
  }
}
