package dev.convene.formats.model;

import dev.convene.LinearObjective;
import dev.convene.LinearSets;
import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.formats.source.Contents;
import dev.convene.formats.source.Labels;
import dev.convene.formats.source.LineIndex;
import dev.convene.formats.source.Source;
import dev.convene.formats.text.Messages;
import dev.convene.set.ConvexSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the cards of an MPS file into a polyhedron and an objective. */
final class MpsModel {
  /** Writers say "no bound" with this much or more. */
  private static final double INFINITE = 1e30;

  private static final List<String> BOUND_TYPES =
      List.of("UP", "LO", "FX", "FR", "MI", "PL", "BV", "LI", "UI", "SC", "SI");
  private static final Set<String> WITHOUT_VALUE = Set.of("FR", "MI", "PL", "BV");

  private final Source source;
  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final Map<String, String> firstSets = new HashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private @Nullable String objective;
  private boolean maximize;

  private static final class Row {
    final String type;
    final Map<Integer, Rational> entries = new HashMap<>();

    /** The right-hand side and the range, by the name of their section. */
    final Map<String, Rational> values = new HashMap<>();

    Row(String type) {
      this.type = type;
    }

    Interval range() {
      Rational level = values.getOrDefault("RHS", Rational.ZERO);
      Rational range = values.get("RANGES");
      boolean upwards =
          type.equals("G") || (type.equals("E") && range != null && range.signum() > 0);
      Rational other =
          range == null
              ? (type.equals("E") ? level : null)
              : upwards ? level.add(range.abs()) : level.subtract(range.abs());
      return upwards
          ? Interval.of(finite(level, -1), finite(other, 1))
          : Interval.of(finite(other, -1), finite(level, 1));
    }
  }

  private static final class Column {
    final int index;
    @Nullable Rational lower = Rational.ZERO;
    @Nullable Rational upper;
    boolean lowerIsGiven;
    boolean mayBeZero;

    Column(int index) {
      this.index = index;
    }

    void setLower(@Nullable Rational value) {
      lower = finite(value, -1);
      lowerIsGiven = true;
    }

    Interval bounds() {
      return Interval.of(mayBeZero && lower != null ? lower.min(Rational.ZERO) : lower, upper);
    }
  }

  MpsModel(Source source) {
    this.source = source;
  }

  private static @Nullable Rational finite(@Nullable Rational end, int side) {
    return end == null || side * end.doubleValue() >= INFINITE ? null : end;
  }

  private void note(String text) {
    notes.add(source.name() + ": " + text);
  }

  private void noteRelaxation() {
    note(
        "the model has integer or semi-continuous variables; only its linear relaxation is solved");
  }

  void sense(Card card) {
    String word = card.field(0).toUpperCase(Locale.ROOT);
    if (!word.matches("(MAX|MIN)(IMI[SZ]E)?")) {
      throw card.error("expected MAX or MIN, but found " + Messages.quote(card.field(0)));
    }
    maximize = word.startsWith("MAX");
  }

  void objectiveName(Card card) {
    objective = card.field(0);
  }

  void row(Card card) {
    String type = card.field(0).toUpperCase(Locale.ROOT);
    if (card.size() != 2 || !type.matches("[NLGE]")) {
      throw card.error("expected a row's type (N, L, G or E) and its name");
    }
    if (rows.put(card.field(1), new Row(type)) != null) {
      throw card.error("the row " + Messages.quote(card.field(1)) + " is declared twice");
    }
    if (type.equals("N") && objective == null) {
      objective = card.field(1);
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
    if (card.fields().contains("'MARKER'")) {
      noteRelaxation();
      return;
    }
    if (card.size() != 3 && card.size() != 5) {
      throw card.error("expected a column, and one or two pairs of a row and a value");
    }
    Column column = columns.computeIfAbsent(card.field(0), name -> new Column(columns.size()));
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
      Rational value = value(card, field + 1);
      if (isFirstSet(section, start == 0 ? "" : card.field(0))
          && row.values.put(section, value) != null) {
        throw card.error(
            "the row " + Messages.quote(card.field(field)) + " has a second value in " + section);
      }
    }
  }

  private static Rational value(Card card, int field) {
    String word = card.field(field).toLowerCase(Locale.ROOT);
    boolean infinite = word.matches("[+-]?(inf|infinity|1(\\.0*)?e\\+?30[0-9])");
    return infinite
        ? Rational.exactly(word.startsWith("-") ? -4 * INFINITE : 4 * INFINITE)
        : card.number(field);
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
    Rational value = WITHOUT_VALUE.contains(type) ? Rational.ZERO : value(card, hasSet ? 3 : 2);
    if (isFirstSet("BOUNDS", hasSet ? card.field(1) : "")) {
      apply(type, column, value);
    }
  }

  private void apply(String type, Column column, Rational value) {
    if (Set.of("BV", "LI", "UI", "SC", "SI").contains(type)) {
      noteRelaxation();
    }
    switch (type) {
      case "LO", "LI", "FX", "BV" -> column.setLower(value);
      case "FR", "MI" -> column.setLower(null);
      default -> column.mayBeZero |= type.startsWith("S");
    }
    column.upper =
        switch (type) {
          case "UP", "UI", "FX" -> finite(value, 1);
          case "SC", "SI" -> value.signum() == 0 ? null : finite(value, 1);
          case "BV" -> Rational.ONE;
          case "FR", "PL" -> null;
          default -> column.upper;
        };
    if (type.startsWith("U") && value.signum() < 0 && !column.lowerIsGiven) {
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
    List<String> names =
        rows.entrySet().stream()
            .filter(entry -> !entry.getValue().type.equals("N"))
            .map(Map.Entry::getKey)
            .toList();
    List<Row> constraints = names.stream().map(rows::get).toList();
    ConvexSet region =
        LinearSets.polyhedron(
            constraints.stream().map(row -> SparseVector.of(columns.size(), row.entries)).toList(),
            constraints.stream().map(Row::range).toList(),
            columns.values().stream().map(Column::bounds).toList());
    RationalVector coefficients =
        Exact.vector(columns.size(), j -> costs.entries.getOrDefault(j, Rational.ZERO));
    // The objective row's right-hand side is the constant, moved to the other side.
    LinearObjective linear =
        (maximize ? LinearObjective.maximize(coefficients) : LinearObjective.minimize(coefficients))
            .plus(costs.values.getOrDefault("RHS", Rational.ZERO).negate());
    return new Contents(
        List.of(region.named(source.name())),
        Optional.of(linear),
        new Labels(List.copyOf(columns.keySet()), names, new LineIndex(), List.copyOf(notes)));
  }
}
