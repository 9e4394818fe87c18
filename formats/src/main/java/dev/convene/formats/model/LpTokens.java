package dev.convene.formats.model;

import dev.convene.formats.InputException;
import dev.convene.formats.source.Source;
import dev.convene.formats.text.Messages;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The words of a CPLEX LP file, without comments. */
final class LpTokens {
  /** What a word is. */
  enum Kind {
    SECTION,
    NAME,
    /** A name with a colon after it. */
    LABEL,
    NUMBER,
    SIGN,
    RELATION,
    END_OF_FILE
  }

  /** A section's text is in lower case, and a relation's is {@code <}, {@code >} or {@code =}. */
  record Token(Kind kind, String text, long line) {}

  /** A keyword starts its line. Before a colon or a relation it is a name like any other. */
  private static final Pattern SECTION =
      Pattern.compile(
          "(?i)\\s*(?:(m(?:in|ax)(?:imi[sz]e|imum)?|subject\\s+to|such\\s+that|s\\.t\\.|st\\.?)"
              + "(?![^\\s])(?!\\s*[:<>=]|\\s+free\\s*$)"
              + "|(subject\\s+to|such\\s+that|m(?:in|ax)imi[sz]e):"
              + "|(lazy\\s+constraints|user\\s+cuts|general\\s+constraints|bounds?|gen(?:erals?)?"
              + "|integers?|int|bin(?:ary|aries)?|semi-continuous|semis?|sos|pwl|end)"
              + "(?![^\\s])(?!\\s*[:<>=]|\\s+free\\s*$))");

  private static final Pattern WORD =
      Pattern.compile(
          "\\s*(?:(?<number>(?:[0-9]+\\.?[0-9]*|\\.[0-9]+)(?:[eE][+-]?[0-9]+)?)"
              + "|(?<nonlinear>->|<->|[\\[^*])"
              + "|(?<sign>[+-])"
              + "|(?<relation>[<>]=?|=[<>=]?)"
              + "|(?<name>[^\\s+\\-<>=:*^]+)(?<colon>\\s*:)?)");

  /** What 1/2y, 0,5y, 2(x + y) and a typeset minus or times leave, where a name is expected. */
  private static final Pattern ARITHMETIC =
      Pattern.compile("[,/][0-9].*|\\([^)]*|.*[\u2212\u00d7\u2264\u2265].*|[\u2013\u00b7].*");

  private final Source source;
  private final BufferedReader text;
  private final List<Token> ahead = new ArrayList<>();
  private boolean constantInComment;
  private int taken;
  private long line;

  LpTokens(Source source) throws IOException {
    this.source = source;
    this.text = source.text();
  }

  /** The token that many places on, which stays unread. */
  Token peek(int places) throws IOException {
    while (ahead.size() <= taken + places) {
      ahead.subList(0, taken).clear();
      taken = 0;
      String next = text.readLine();
      if (next == null) {
        return new Token(Kind.END_OF_FILE, "", Math.max(1, line));
      }
      line++;
      int comment = next.indexOf('\\');
      constantInComment |= next.startsWith("\\* constant term =");
      scan((comment < 0 ? next : next.substring(0, comment)).replace('\u001a', ' ').strip());
    }
    return ahead.get(taken + places);
  }

  /** GLPK writes an objective's constant as a comment, and does not read it back. */
  boolean hasConstantInComment() {
    return constantInComment;
  }

  boolean nextIs(Kind kind) throws IOException {
    return peek(0).kind() == kind;
  }

  Token take() throws IOException {
    Token token = peek(0);
    taken += token.kind() == Kind.END_OF_FILE ? 0 : 1;
    return token;
  }

  Token take(Kind kind, String expected) throws IOException {
    if (!nextIs(kind)) {
      throw unexpected(expected);
    }
    return take();
  }

  InputException unexpected(String expected) throws IOException {
    Token found = peek(0);
    return source.error(
        found.line(),
        found.kind() == Kind.END_OF_FILE
            ? "the file ends where " + expected + " should follow, so it may be cut short"
            : "expected " + expected + ", but found " + Messages.quote(found.text()));
  }

  private void scan(String content) {
    Matcher section = SECTION.matcher(content);
    int at = 0;
    if (section.lookingAt()) {
      String keyword = section.group().toLowerCase(Locale.ROOT).replace(":", "");
      add(Kind.SECTION, String.join(" ", Card.words(keyword)));
      at = section.end();
    }
    Matcher word = WORD.matcher(content);
    for (; at < content.length(); at = word.end()) {
      if (!word.region(at, content.length()).lookingAt()) {
        throw source.error(
            line,
            Messages.quote(content.substring(at).strip()) + " is not valid in the CPLEX LP format");
      }
      add(word);
    }
  }

  private void add(Matcher word) {
    String relation = word.group("relation");
    if (word.group("nonlinear") != null) {
      throw source.error(
          line,
          Messages.quote(word.group("nonlinear"))
              + " belongs to a quadratic term or an indicator, and only linear models in the CPLEX"
              + " LP format are read");
    } else if (word.group("number") != null) {
      add(Kind.NUMBER, word.group("number"));
    } else if (word.group("sign") != null) {
      add(Kind.SIGN, word.group("sign"));
    } else if (relation != null) {
      add(Kind.RELATION, relation.contains("<") ? "<" : relation.contains(">") ? ">" : "=");
    } else {
      boolean label = word.group("colon") != null;
      String name = word.group("name");
      if (!label && ARITHMETIC.matcher(name).matches()) {
        throw source.error(
            line,
            Messages.quote(name)
                + " looks like arithmetic and not a variable; the CPLEX LP format has no fractions,"
                + " decimal commas or parentheses, and its signs are ASCII");
      }
      add(label ? Kind.LABEL : Kind.NAME, name);
    }
  }

  private void add(Kind kind, String word) {
    ahead.add(new Token(kind, word, line));
  }
}
