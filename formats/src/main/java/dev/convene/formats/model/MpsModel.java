package dev.convene.formats.model;

import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.formats.source.Contents;
import dev.convene.formats.source.Source;
import dev.convene.formats.text.Messages;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the cards of an MPS file into a polyhedron and an objective. */
final class MpsModel {
  private static final List<String> BOUND_TYPES =
      List.of("UP", "LO", "FX", "FR", "MI", "PL", "BV", "LI", "UI", "SC", "SI");
  private static final Set<String> WITHOUT_VALUE = Set.of("FR", "MI", "PL", "BV");

  private final Source source;
  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final Map<String, String> firstSets = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private @Nullable String objective;
  private LinearModel.@Nullable Sense sense;
  private LinearModel.@Nullable Sense senseInComment;
  private boolean betweenMarkers;

  /** A right-hand side or a range, with the line that gives it. */
  private record Value(RangeEnd end, Card card) {}

  private static final class Row {
    final String type;
    final Map<Integer, Rational> entries = new HashMap<>();

    /** By the name of their section. */
    final Map<String, Value> values = new HashMap<>();

    Row(String type) {
      this.type = type;
    }

    Interval range() {
      Value level = values.get("RHS");
      Value range = values.get("RANGES");
      if (level != null && level.end().infinite()) {
        if (range != null) {
          throw range.card().error("a range needs a finite right-hand side");
        }
        return Interval.of(
            type.equals("L") ? null : level.end().asLower(level.card()),
            type.equals("G") ? null : level.end().asUpper(level.card()));
      }
      Rational start = level == null ? Rational.ZERO : level.end().value();
      if (range == null) {
        return Interval.of(type.equals("L") ? null : start, type.equals("G") ? null : start);
      }
      Rational width = range.end().value();
      return type.equals("G") || (type.equals("E") && width.signum() > 0)
          ? Interval.of(start, range.end().infinite() ? null : start.add(width.abs()))
          : Interval.of(range.end().infinite() ? null : start.subtract(width.abs()), start);
    }
  }

  private static final class Column {
    final int index;
    final boolean marked;
    @Nullable Rational lower = Rational.ZERO;
    @Nullable Rational upper;
    boolean lowerIsGiven;
    boolean upperIsGiven;
    boolean mayBeZero;

    Column(int index, boolean marked) {
      this.index = index;
      this.marked = marked;
    }

    void setLower(@Nullable Rational value) {
      lower = value;
      lowerIsGiven = true;
    }

    void setUpper(@Nullable Rational value) {
      upper = value;
      upperIsGiven = true;
    }

    boolean isBinaryByDefault() {
      return marked && !lowerIsGiven && !upperIsGiven;
    }

    Interval bounds() {
      return Interval.of(
          mayBeZero && lower != null ? lower.min(Rational.ZERO) : lower,
          isBinaryByDefault() ? Rational.ONE : upper);
    }
  }

  MpsModel(Source source) {
    this.source = source;
  }

  private void note(String text) {
    notes.add(source.name() + ": " + text);
  }

  void sense(Card card) {
    sense = senseOf(card);
  }

  /** PuLP writes the sense in a comment only. */
  void senseInComment(Card card) {
    senseInComment = senseOf(card);
  }

  private static LinearModel.Sense senseOf(Card card) {
    String word = card.field(0).toUpperCase(Locale.ROOT);
    if (!word.matches("(MAX|MIN)(IMI[SZ]E)?")) {
      throw card.error("expected MAX or MIN, but found " + Messages.quote(card.field(0)));
    }
    return word.startsWith("MAX") ? LinearModel.Sense.MAXIMIZE : LinearModel.Sense.MINIMIZE;
  }

  boolean hasRow(String name) {
    return rows.containsKey(name);
  }

  /** A cut is no part of the model, so it is kept as a free row. */
  void cut(Card card) {
    declare(card, "N");
    note("left out the rows of USERCUTS, which are hints for a search for whole numbers");
  }

  void objectiveName(Card card) {
    objective = card.field(0);
  }

  void row(Card card) {
    String type = card.field(0).toUpperCase(Locale.ROOT);
    declare(card, type);
    if (type.equals("N") && objective == null) {
      objective = card.field(1);
    }
  }

  private void declare(Card card, String type) {
    if (card.size() != 2 || !card.field(0).matches("(?i)[NLGE]")) {
      throw card.error("expected a row's type (N, L, G or E) and its name");
    }
    if (rows.put(card.field(1), new Row(type)) != null) {
      throw card.error("the row " + Messages.quote(card.field(1)) + " is declared twice");
    }
  }

  private static <T> T named(Map<String, T> known, Card card, int field, String what) {
    T found = known.get(card.field(field));
    if (found == null) {
      throw card.error(
          "unknown "
              + what
              + " "
              + Messages.quote(card.field(field))
              + Messages.suggestion(card.field(field), known.keySet()));
    }
    return found;
  }

  void column(Card card) {
    String last = card.field(card.size() - 1).replace("'", "");
    if (card.fields().contains("'MARKER'")
        || (card.fields().contains("MARKER") && last.matches("INT(ORG|END)"))) {
      betweenMarkers = last.equals("INTORG") || (betweenMarkers && !last.equals("INTEND"));
      note(LinearModel.RELAXATION);
      return;
    }
    if (card.size() != 3 && card.size() != 5) {
      throw card.error("expected a column, and one or two pairs of a row and a value");
    }
    Column column =
        columns.computeIfAbsent(card.field(0), name -> new Column(columns.size(), betweenMarkers));
    for (int field = 1; field < card.size(); field += 2) {
      if (named(rows, card, field, "row").entries.put(column.index, card.number(field + 1))
          != null) {
        throw card.error(
            "the column has a second value in the row " + Messages.quote(card.field(field)));
      }
    }
  }

  /**
   * A file may offer several sets of right-hand sides, ranges or bounds, and the first is meant.
   */
  private boolean isFirstSet(String section, String name) {
    boolean first =
        name.isEmpty() || firstSets.computeIfAbsent(section, unused -> name).equals(name);
    if (!first) {
      note("skipped the further " + section + " set " + Messages.quote(name));
    }
    return first;
  }

  void rowValues(Card card, String section) {
    if (card.size() < 2 || card.size() > 5) {
      throw card.error("expected one or two pairs of a row and a value");
    }
    int start = card.size() % 2;
    for (int field = start; field < card.size(); field += 2) {
      Row row = named(rows, card, field, "row");
      Value value = new Value(RangeEnd.of(card, field + 1), card);
      if (isFirstSet(section, start == 0 ? "" : card.field(0))
          && row.values.put(section, value) != null) {
        throw card.error(
            "the row " + Messages.quote(card.field(field)) + " has a second value in " + section);
      }
    }
  }

  void bound(Card card) {
    String type = card.field(0).toUpperCase(Locale.ROOT);
    if (!BOUND_TYPES.contains(type) || card.size() > 4) {
      throw card.error(
          "expected a bound's type, which is one of "
              + BOUND_TYPES
              + ", its set, a column and a value");
    }
    boolean hasSet =
        card.size() == 4
            || (card.size() == 3
                && WITHOUT_VALUE.contains(type)
                && (columns.containsKey(card.field(2)) || !columns.containsKey(card.field(1))));
    Column column = named(columns, card, hasSet ? 2 : 1, "column");
    RangeEnd value =
        WITHOUT_VALUE.contains(type) ? RangeEnd.ZERO : RangeEnd.of(card, hasSet ? 3 : 2);
    if (isFirstSet("BOUNDS", hasSet ? card.field(1) : "")) {
      apply(type, column, value, card);
    }
  }

  private void apply(String type, Column column, RangeEnd end, Card card) {
    if (Set.of("BV", "LI", "UI", "SC", "SI").contains(type)) {
      note(LinearModel.RELAXATION);
    }
    switch (type) {
      case "LO", "LI", "FX", "BV" -> column.setLower(end.asLower(card));
      case "FR", "MI" -> column.setLower(null);
      default -> column.mayBeZero |= type.startsWith("S");
    }
    switch (type) {
      case "UP", "UI", "FX" -> column.setUpper(end.asUpper(card));
      case "SC", "SI" -> column.setUpper(end.value().signum() == 0 ? null : end.asUpper(card));
      case "BV" -> column.setUpper(Rational.ONE);
      case "FR", "PL" -> column.setUpper(null);
      default -> {}
    }
    if (type.startsWith("U") && end.value().signum() < 0 && !column.lowerIsGiven) {
      column.lower = null;
      note(
          "a negative upper bound with no lower bound makes the lower one minus infinity, as is the"
              + " custom");
    }
  }

  Contents contents() {
    if (columns.isEmpty()) {
      throw source.error("the model has no columns");
    }
    Row costs = objective == null ? new Row("N") : rows.get(objective);
    if (costs == null) {
      throw source.error("OBJNAME names no row");
    }
    Value level = costs.values.get("RHS");
    if (level != null && level.end().infinite()) {
      throw level.card().error("the objective's constant must be finite");
    }
    noteDefaults();
    return new LinearModel(
            rows.entrySet().stream()
                .filter(row -> !row.getValue().type.equals("N"))
                .map(
                    row ->
                        new LinearModel.Constraint(
                            row.getKey(), row.getValue().entries, row.getValue().range()))
                .toList(),
            columns.entrySet().stream()
                .map(
                    column -> new LinearModel.Variable(column.getKey(), column.getValue().bounds()))
                .toList(),
            costs.entries,
            // The objective row's right-hand side is the constant, moved to the other side.
            level == null ? Rational.ZERO : level.end().value().negate(),
            sense != null
                ? sense
                : Objects.requireNonNullElse(senseInComment, LinearModel.Sense.MINIMIZE))
        .contents(source.name(), List.copyOf(notes));
  }

  private void noteDefaults() {
    if (sense == null && senseInComment == LinearModel.Sense.MAXIMIZE) {
      note("the objective is maximised, as the comment *SENSE says");
    }
    if (columns.values().stream().anyMatch(Column::isBinaryByDefault)) {
      note("marked integer columns without bounds lie in [0, 1], as in CLP, GLPK and HiGHS");
    }
    if (columns.values().stream()
        .anyMatch(column -> column.marked && column.lowerIsGiven && !column.upperIsGiven)) {
      note("marked integer columns with only a lower bound have no upper one; GLPK would assume 1");
    }
  }
}
