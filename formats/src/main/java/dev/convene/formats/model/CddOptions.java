package dev.convene.formats.model;

import dev.convene.formats.source.Tokens;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;

/**
 * The lines around the matrix of a cdd or lrs file. Free text may stand there too, so a word is a
 * keyword only if its line reads as keywords to its end, after at most a name.
 */
final class CddOptions {
  private static final int MOST = 100_000_000;
  private static final Pattern KEYWORD =
      Pattern.compile("[hv]-representation|hull|nonnegative|begin|linearity|equality|partial_enum");

  private final Tokens words;
  private final String ending;
  private final SortedSet<Integer> linear = new TreeSet<>();
  private String representation = "";
  private long mentionOfV;
  private boolean nonNegative;

  /** The ending is that of the file's name, which says what its author took it for. */
  CddOptions(Tokens words, String ending) {
    this.ending = ending;
    this.words = words;
  }

  /** Reads up to and including {@code begin}. */
  void readHead() throws IOException {
    while (words.hasMore()) {
      skipToKeywords();
      while (!words.restOfLine().isEmpty()) {
        String word = nextWord();
        if (word.equals("begin")) {
          return;
        }
        nonNegative |= word.equals("nonnegative");
        apply(word);
      }
    }
    throw words.error("the file ends without a line \"begin\"");
  }

  /**
   * Reads what follows {@code end}: mostly requests to cdd or lrs, which leave the set as it is.
   */
  void readTail() throws IOException {
    while (words.hasMore()) {
      List<String> line = lowerCaseLine();
      if (line.size() == 3
          && line.get(2).matches("integer|rational|real")
          && line.get(1).matches("[0-9]+")) {
        throw words.error("a second matrix starts here; keep each polyhedron in a file of its own");
      }
      if (!readsAsKeywords(line) || line.get(0).matches("begin|[hv]-representation")) {
        words.skipLine();
      }
      while (!words.restOfLine().isEmpty()) {
        String word = nextWord();
        if (word.equals("nonnegative") && !nonNegative) {
          throw words.error(
              "nonnegative must come before \"begin\"; move it there to add x >= 0, or delete it");
        }
        apply(word);
      }
    }
    if (representation.isEmpty() && mentionOfV > 0 && !ending.equals("ine")) {
      // So cdd and lrs read it, which look at every word.
      representation = "V";
    } else if (representation.isEmpty() && mentionOfV > 0) {
      throw words.error(
          "line "
              + mentionOfV
              + " speaks of a V-representation, but may be a comment; put H-representation or"
              + " V-representation on a line of its own before \"begin\"");
    }
  }

  private String nextWord() throws IOException {
    return words.word("an option").toLowerCase(Locale.ROOT);
  }

  private List<String> lowerCaseLine() {
    return words.restOfLine().stream().map(word -> word.toLowerCase(Locale.ROOT)).toList();
  }

  private void skipToKeywords() throws IOException {
    List<String> line = lowerCaseLine();
    if (isComment(line.get(0))) {
      words.skipLine();
    } else if (!readsAsKeywords(line)) {
      List<String> afterName = line.subList(1, line.size());
      // "Convex hull" is a title, so only the keywords that no title ends in may follow a name.
      if (readsAsKeywords(afterName) && !afterName.get(0).matches("hull|nonnegative")) {
        nextWord();
      } else {
        mentionOfV = line.contains("v-representation") ? words.lineNumber() : mentionOfV;
        words.skipLine();
      }
    }
  }

  private static boolean isComment(String word) {
    return "*#%".indexOf(word.charAt(0)) >= 0;
  }

  private static boolean readsAsKeywords(List<String> line) {
    if (line.isEmpty() || !KEYWORD.matcher(line.get(0)).matches()) {
      return false;
    }
    List<String> rest = line.subList(1, line.size());
    return switch (line.get(0)) {
      case "begin" -> rest.isEmpty() || rest.get(0).matches("[0-9]+|\\*.*");
      case "linearity", "equality", "partial_enum" ->
          rest.isEmpty() || rest.get(0).matches("[0-9]+");
      default -> rest.isEmpty() || isComment(rest.get(0)) || readsAsKeywords(rest);
    };
  }

  private void apply(String word) throws IOException {
    switch (word) {
      case "h-representation" -> declare("H");
      case "v-representation" -> declare("V");
      case "hull" -> representation = representation.isEmpty() ? "hull" : representation;
      case "linearity", "equality", "partial_enum" -> readLinearity();
      case "nonnegative" -> {}
      default -> words.skipLine();
    }
  }

  private void declare(String kind) {
    if (representation.matches("[HV]") && !representation.equals(kind)) {
      throw words.error("the file is declared both an H-representation and a V-representation");
    }
    representation = kind;
  }

  private void readLinearity() throws IOException {
    for (int left = words.whole(words.word("a count"), "the count of linearity", 0, MOST);
        left > 0;
        left--) {
      linear.add(words.whole(words.word("a row"), "a row of linearity", 1, MOST) - 1);
    }
    if (!words.restOfLine().isEmpty() && words.restOfLine().get(0).matches("[0-9]+")) {
      throw words.error("linearity lists more rows than it counts");
    }
  }

  boolean declaresRepresentation() {
    return !representation.isEmpty();
  }

  /** Whether the rows are points and rays, and not inequalities. */
  boolean hasGenerators() {
    return representation.equals("V") || representation.equals("hull");
  }

  boolean isNonNegative() {
    return nonNegative;
  }

  /** The rows that are equations or lines, counted from 0. */
  SortedSet<Integer> linear() {
    return linear;
  }
}
