package dev.convene.formats.model;

import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.formats.model.LpTokens.Kind;
import dev.convene.formats.model.LpTokens.Token;
import dev.convene.formats.source.Contents;
import dev.convene.formats.source.Source;
import dev.convene.formats.text.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads linear programs in the CPLEX LP format. Variables are in order of first appearance. */
public final class LpReader {
  private static final Interval NON_NEGATIVE = Interval.of(Rational.ZERO, null);

  private final Source source;
  private final LpTokens tokens;
  private final Map<String, Integer> positions = new LinkedHashMap<>();
  private final Map<Integer, Interval> bounds = new HashMap<>();
  private final Set<Integer> binary = new HashSet<>();
  private final Set<Integer> mayBeZero = new HashSet<>();
  private final List<LinearModel.Constraint> constraints = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();

  private record Expression(Map<Integer, Rational> terms, Rational constant) {}

  /** Reads one constraint, bound or name. */
  private interface Statement {
    void read() throws IOException;
  }

  private LpReader(Source source) throws IOException {
    this.source = source;
    this.tokens = new LpTokens(source);
  }

  public static Contents read(Source source) throws IOException {
    return new LpReader(source).contents();
  }

  private Contents contents() throws IOException {
    if (!tokens.nextIs(Kind.SECTION) || !tokens.peek(0).text().startsWith("m")) {
      throw tokens.unexpected("Minimize or Maximize, with which a CPLEX LP file starts");
    }
    LinearModel.Sense sense =
        tokens.take().text().startsWith("max")
            ? LinearModel.Sense.MAXIMIZE
            : LinearModel.Sense.MINIMIZE;
    label("");
    Expression objective =
        tokens.nextIs(Kind.SECTION) ? new Expression(Map.of(), Rational.ZERO) : expression();
    for (Token section = tokens.take(Kind.SECTION, "a sign or Subject To");
        !section.text().equals("end");
        section = tokens.take(Kind.SECTION, "End")) {
      Statement statement = statementOf(section);
      while (!tokens.nextIs(Kind.SECTION) && !tokens.nextIs(Kind.END_OF_FILE)) {
        statement.read();
      }
    }
    if (!tokens.nextIs(Kind.END_OF_FILE)) {
      throw tokens.unexpected("nothing after End");
    }
    if (positions.isEmpty()) {
      throw source.error("the model has no variables");
    }
    if (tokens.hasConstantInComment()) {
      notes.add(
          source.name()
              + ": the objective is without the constant term in its comment, as in GLPK");
    }
    List<LinearModel.Variable> variables = new ArrayList<>();
    positions.forEach((name, j) -> variables.add(new LinearModel.Variable(name, relaxed(j))));
    return new LinearModel(constraints, variables, objective.terms(), objective.constant(), sense)
        .contents(source.name(), List.copyOf(notes));
  }

  private Statement statementOf(Token section) {
    return switch (section.text()) {
      case "subject to", "such that", "s.t.", "st", "st.", "lazy constraints" ->
          () -> constraints.add(constraint());
      case "user cuts" -> this::skipCut;
      case "bound", "bounds" -> this::bound;
      case "gen", "general", "generals", "int", "integer", "integers" -> this::discreteVariable;
      case "bin", "binary", "binaries" -> () -> binary.add(discreteVariable());
      case "semi", "semis", "semi-continuous" -> () -> mayBeZero.add(discreteVariable());
      default ->
          () -> {
            throw source.error(
                section.line(),
                "the section "
                    + Messages.quote(section.text())
                    + " is no part of a linear program with one objective");
          };
    };
  }

  private void skipCut() throws IOException {
    constraint();
    notes.add(
        source.name() + ": left out the user cuts, which are hints for a search for whole numbers");
  }

  private int discreteVariable() throws IOException {
    notes.add(source.name() + ": " + LinearModel.RELAXATION);
    return variable();
  }

  private Interval relaxed(int variable) {
    Interval given = bounds.getOrDefault(variable, NON_NEGATIVE);
    if (binary.contains(variable)) {
      return Interval.of(
          given.lower().orElse(Rational.ZERO).max(Rational.ZERO),
          given.upper().orElse(Rational.ONE).min(Rational.ONE));
    }
    return mayBeZero.contains(variable)
        ? Interval.of(
            given.lower().map(Rational.ZERO::min).orElse(null),
            given.upper().map(Rational.ZERO::max).orElse(null))
        : given;
  }

  private String label(String otherwise) throws IOException {
    return tokens.nextIs(Kind.LABEL) ? tokens.take().text() : otherwise;
  }

  private int variable() throws IOException {
    return positions.computeIfAbsent(
        tokens.take(Kind.NAME, "a variable").text(), name -> positions.size());
  }

  private String sign() throws IOException {
    boolean negative = false;
    while (tokens.nextIs(Kind.SIGN)) {
      negative ^= tokens.take().text().equals("-");
    }
    return negative ? "-" : "";
  }

  private Card card(String sign, Token token) {
    return new Card(source, token.line(), List.of(sign + token.text()));
  }

  private Expression expression() throws IOException {
    Map<Integer, Rational> terms = new HashMap<>();
    Rational constant = Rational.ZERO;
    do {
      String sign = sign();
      boolean hasNumber = tokens.nextIs(Kind.NUMBER);
      Rational factor =
          hasNumber ? card(sign, tokens.take()).number(0) : Rational.of(sign.isEmpty() ? 1 : -1);
      if (hasNumber && !tokens.nextIs(Kind.NAME)) {
        constant = constant.add(factor);
      } else {
        terms.merge(variable(), factor, Rational::add);
      }
    } while (tokens.nextIs(Kind.SIGN));
    return new Expression(terms, constant);
  }

  /** A signed number or infinity. */
  private Card value() throws IOException {
    String sign = sign();
    if (!isValue(tokens.peek(0))) {
      throw tokens.unexpected("a number");
    }
    return card(sign, tokens.take());
  }

  private static boolean isValue(Token token) {
    return token.kind() == Kind.NUMBER
        || (token.kind() == Kind.NAME && RangeEnd.isInfinity(token.text()));
  }

  private String relation() throws IOException {
    return tokens.take(Kind.RELATION, "a sign, <=, >= or =").text();
  }

  /** The range after {@code value <=} in front of a variable or an expression, if that comes. */
  private Optional<Interval> leftSide(Interval range) throws IOException {
    int signs = tokens.nextIs(Kind.SIGN) ? 1 : 0;
    if (!isValue(tokens.peek(signs)) || tokens.peek(signs + 1).kind() != Kind.RELATION) {
      return Optional.empty();
    }
    Card value = value();
    String relation = relation();
    String mirrored = relation.equals("<") ? ">" : relation.equals(">") ? "<" : "=";
    return Optional.of(withEnd(range, mirrored, value));
  }

  private static Interval withEnd(Interval range, String relation, Card value) {
    RangeEnd end = RangeEnd.of(value, 0);
    return Interval.of(
        relation.equals("<") ? range.lower().orElse(null) : end.asLower(value),
        relation.equals(">") ? range.upper().orElse(null) : end.asUpper(value));
  }

  private LinearModel.Constraint constraint() throws IOException {
    String name = label("c" + (constraints.size() + 1));
    Optional<Interval> left = leftSide(Interval.ALL);
    Expression sum =
        tokens.nextIs(Kind.RELATION) ? new Expression(Map.of(), Rational.ZERO) : expression();
    Interval range = left.orElse(Interval.ALL);
    if (left.isEmpty() || tokens.nextIs(Kind.RELATION)) {
      String relation = relation();
      Card value = value();
      if ((range.lower().isPresent() && !relation.equals("<"))
          || (range.upper().isPresent() && !relation.equals(">"))) {
        throw value.error("the two relations of a range must point the same way");
      }
      range = withEnd(range, relation, value);
      // In "x >= 2 y", y would otherwise pass for the start of the next constraint.
      if (tokens.peek(0).line() == value.line()
          && !tokens.nextIs(Kind.LABEL)
          && !tokens.nextIs(Kind.END_OF_FILE)) {
        throw tokens.unexpected("the end of the line, since a right-hand side is one number");
      }
    }
    return new LinearModel.Constraint(
        name,
        sum.terms(),
        Interval.of(
            range.lower().map(end -> end.subtract(sum.constant())).orElse(null),
            range.upper().map(end -> end.subtract(sum.constant())).orElse(null)));
  }

  private void bound() throws IOException {
    int nameAt = 0;
    while (tokens.peek(nameAt).kind() == Kind.SIGN
        || tokens.peek(nameAt).kind() == Kind.RELATION
        || isValue(tokens.peek(nameAt))) {
      nameAt++;
    }
    Interval earlier =
        bounds.getOrDefault(positions.getOrDefault(tokens.peek(nameAt).text(), -1), NON_NEGATIVE);
    Optional<Interval> left = leftSide(earlier);
    int variable = variable();
    if (left.isEmpty() && tokens.peek(0).text().equalsIgnoreCase("free")) {
      tokens.take();
      bounds.put(variable, Interval.ALL);
    } else if (left.isEmpty() || tokens.nextIs(Kind.RELATION)) {
      bounds.put(variable, withEnd(left.orElse(earlier), relation(), value()));
    } else {
      bounds.put(variable, left.get());
    }
  }
}
