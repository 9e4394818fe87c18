package dev.convene.formats.table;

import dev.convene.formats.source.Source;
import dev.convene.formats.text.Messages;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The instances of Weka's ARFF format, dense or sparse. Their weights do not matter to a hull. */
public final class ArffRows implements Rows {
  private static final String WORD = "'(?:\\\\.|[^'\\\\])*+'|\"(?:\\\\.|[^\"\\\\])*+\"";
  private static final Pattern TOKEN =
      Pattern.compile("[\\s,]*+(" + WORD + "|[{}]|%.*|[^\\s,{}%'\"][^\\s,{}%]*+)");

  private final Source source;
  private final BufferedReader text;
  private final List<String> names = new ArrayList<>();
  private final Set<Integer> categories = new HashSet<>();

  /** For each attribute, the value that a sparse instance leaves out. */
  private final List<String> omitted = new ArrayList<>();

  /** The declared levels of each nominal attribute. */
  private final Map<Integer, Set<String>> levels = new HashMap<>();

  private final BitSet numeric = new BitSet();
  private long line;

  public ArffRows(Source source) throws IOException {
    this.source = source;
    this.text = source.text();
    for (List<String> words = nextLine(); ; words = nextLine()) {
      String keyword = words.isEmpty() ? "" : words.get(0).toLowerCase(Locale.ROOT);
      if (keyword.equals("@data") && !names.isEmpty()) {
        return;
      }
      if (keyword.equals("@attribute") && words.size() > 2) {
        declare(unquoted(words.get(1)), words.subList(2, words.size()));
      } else if (!keyword.equals("@relation")) {
        throw source.error(
            Math.max(1, line), "expected @attribute with a name and a type, or after those @data");
      }
    }
  }

  private void declare(String name, List<String> type) {
    if (type.get(0).equals("{")) {
      Set<String> declared = new HashSet<>();
      type.forEach(word -> declared.add(unquoted(word)));
      levels.put(names.size(), declared);
    }
    // A range may follow the type, as in real[0,1].
    switch (type.get(0).toLowerCase(Locale.ROOT).replaceFirst("(?<=.)[\\[(].*", "")) {
      case "numeric", "real", "integer" -> {
        numeric.set(names.size());
        omitted.add("0");
      }
      case "{", "string", "date" -> {
        categories.add(names.size());
        omitted.add(type.get(0).equals("{") && type.size() > 2 ? unquoted(type.get(1)) : "");
      }
      default ->
          throw source.error(
              line,
              "the type "
                  + Messages.quote(type.get(0))
                  + " is not numeric, nominal, string or date");
    }
    names.add(name);
  }

  /** The words of the next line that has any, with their quotes; empty at the end. */
  private List<String> nextLine() throws IOException {
    List<String> words = new ArrayList<>();
    for (String content = text.readLine(); content != null; content = text.readLine()) {
      line++;
      Matcher token = TOKEN.matcher(content);
      int at = 0;
      for (; token.region(at, content.length()).lookingAt(); at = token.end()) {
        if (!token.group(1).startsWith("%")) {
          words.add(token.group(1));
        }
      }
      if (!content.substring(at).matches("[\\s,]*")) {
        throw source.error(line, "a quote is not closed");
      }
      if (!words.isEmpty()) {
        break;
      }
    }
    return words;
  }

  private static String unquoted(String word) {
    return word.startsWith("'") || word.startsWith("\"")
        ? word.substring(1, word.length() - 1).replaceAll("\\\\(['\"\\\\%])", "$1")
        : word;
  }

  private static String value(String word) {
    return word.equals("?") ? "" : unquoted(word);
  }

  @Override
  public @Nullable Row next() throws IOException {
    List<String> words = nextLine();
    if (words.isEmpty()) {
      return null;
    }
    int size = words.size();
    if (size > 3 && words.get(size - 3).equals("{") && words.get(size - 1).equals("}")) {
      words = words.subList(0, size - 3);
    }
    List<String> cells =
        words.get(0).equals("{") ? sparse(words) : words.stream().map(ArffRows::value).toList();
    if (cells.size() != names.size()) {
      throw source.error(
          line,
          "the instance has "
              + Messages.count(cells.size(), "value")
              + ", but there are "
              + names.size()
              + " attributes");
    }
    for (Map.Entry<Integer, Set<String>> nominal : levels.entrySet()) {
      String cell = cells.get(nominal.getKey());
      if (!cell.isEmpty() && !nominal.getValue().contains(cell)) {
        throw source.error(
            line,
            Messages.quote(cell)
                + " is not among the levels declared for "
                + Messages.quote(names.get(nominal.getKey())));
      }
    }
    return new Row(line, cells, Row.NO_CELLS, numeric, "");
  }

  private List<String> sparse(List<String> words) {
    List<String> cells = new ArrayList<>(omitted);
    long previous = -1;
    for (int at = 1; at != words.size() - 1 || !words.get(at).equals("}"); at += 2) {
      long index =
          at + 2 < words.size() && Cells.isWhole(words.get(at))
              ? Long.parseLong(words.get(at))
              : -1;
      if (index <= previous || index >= names.size()) {
        throw source.error(
            line,
            "a sparse instance needs pairs of an attribute and a value within braces, with the"
                + " attributes ascending from 0 to "
                + (names.size() - 1));
      }
      cells.set((int) index, value(words.get(at + 1)));
      previous = index;
    }
    return cells;
  }

  @Override
  public Optional<Declaration> declaration() {
    return Optional.of(new Declaration(List.copyOf(names), categories));
  }
}
