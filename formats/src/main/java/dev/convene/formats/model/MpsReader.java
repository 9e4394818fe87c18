package dev.convene.formats.model;

import dev.convene.formats.InputException;
import dev.convene.formats.source.Contents;
import dev.convene.formats.source.Source;
import dev.convene.formats.text.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads MPS files. Nothing in a file says whether it is free or fixed, so it is read as free, and
 * then by columns if that fails, which is what spaces inside names need.
 */
public final class MpsReader {
  private static final List<String> SECTIONS =
      List.of(
          "NAME",
          "OBJSENSE",
          "OBJSENS",
          "OBJNAME",
          "ROWS",
          "LAZYCONS",
          "USERCUTS",
          "COLUMNS",
          "RHS",
          "RANGES",
          "BOUNDS",
          "ENDATA");
  private static final Set<String> NONLINEAR =
      Set.of(
          "QUADOBJ",
          "QMATRIX",
          "QSECTION",
          "QCMATRIX",
          "CSECTION",
          "SOS",
          "SETS",
          "INDICATORS",
          "GENCONS",
          "PWLOBJ");

  private static final Pattern SENSE_COMMENT =
      Pattern.compile("(?i)\\*\\s*SENSE\\s*:\\s*((MAX|MIN)(IMI[SZ]E)?)\\s*");

  /** Where the six fields of the fixed format start, counted from 0, and where the last ends. */
  private static final int[] STARTS = {1, 4, 14, 24, 39, 49, 72};

  private final Source source;
  private final Function<String, List<String>> fields;
  private final MpsModel model;
  private String section = "";
  private int line;

  private MpsReader(Source source, Function<String, List<String>> fields) {
    this.source = source;
    this.fields = fields;
    this.model = new MpsModel(source);
  }

  public static Contents read(Source source) throws IOException {
    List<String> lines = source.text().lines().toList();
    MpsReader free = new MpsReader(source, Card::words);
    try {
      return free.parse(lines);
    } catch (InputException asFree) {
      MpsReader byColumns = new MpsReader(source, MpsReader::columns);
      try {
        return byColumns.parse(lines);
      } catch (InputException asFixed) {
        throw byColumns.line > free.line ? asFixed : asFree;
      }
    }
  }

  private Contents parse(List<String> lines) {
    for (String text : lines) {
      line++;
      if (text.startsWith("*")) {
        Matcher sense = SENSE_COMMENT.matcher(text);
        if (sense.matches()) {
          model.senseInComment(new Card(source, line, List.of(sense.group(1))));
        }
      } else if (!text.isBlank() && !startsSection(text)) {
        List<String> data = withoutComment(fields.apply(text));
        if (!data.isEmpty()) {
          accept(new Card(source, line, data));
        }
      }
      if (section.equals("ENDATA")) {
        // Some writers put a quadratic objective after the end of the linear part.
        for (String rest : lines.subList(line, lines.size())) {
          line++;
          requireLinear(rest.split("\\s", 2)[0].toUpperCase(Locale.ROOT));
        }
        return model.contents();
      }
    }
    throw source.error(
        Math.max(1, line),
        lines.isEmpty()
            ? "the file is empty"
            : "the file ends without ENDATA, so it may be cut short");
  }

  private boolean startsSection(String text) {
    if (Character.isWhitespace(text.charAt(0))) {
      return false;
    }
    List<String> words = Card.words(text.replaceFirst("\\s\\$\\s.*", ""));
    String word = words.get(0).toUpperCase(Locale.ROOT);
    requireLinear(word);
    if (!SECTIONS.contains(word) && words.size() == 1 && !section.startsWith("OBJ")) {
      throw source.error(
          line, "unknown section " + Messages.quote(word) + Messages.suggestion(word, SECTIONS));
    }
    // Free files may start data in the first column, even for a set that is called RHS.
    if (!SECTIONS.contains(word) || (words.size() > 2 && !word.equals("NAME"))) {
      return false;
    }
    section = word;
    if (word.startsWith("OBJ") && words.size() > 1) {
      accept(new Card(source, line, words.subList(1, words.size())));
    }
    return true;
  }

  private void requireLinear(String word) {
    if (NONLINEAR.contains(word)) {
      throw source.error(line, "the section " + word + " is not linear, and is not supported");
    }
  }

  private static List<String> columns(String text) {
    List<String> fields = new ArrayList<>();
    for (int k = 0; k + 1 < STARTS.length && STARTS[k] < text.length(); k++) {
      String field = text.substring(STARTS[k], Math.min(text.length(), STARTS[k + 1])).strip();
      if (!field.isEmpty()) {
        fields.add(field);
      }
    }
    return fields;
  }

  /** A dollar sign starts a comment, unless it starts a name in a place where one belongs. */
  private List<String> withoutComment(List<String> words) {
    int firstFree = section.equals("BOUNDS") ? 3 : 2;
    for (int k = 0; k < words.size(); k++) {
      String word = words.get(k);
      boolean alone = word.equals("$") || word.startsWith("$ ");
      boolean namesRow = model.hasRow(word) && k + 1 < words.size() && !section.equals("ROWS");
      if ((alone || (word.startsWith("$") && k >= firstFree)) && !namesRow) {
        return words.subList(0, k);
      }
    }
    return words;
  }

  private void accept(Card card) {
    switch (section) {
      case "OBJSENSE", "OBJSENS" -> model.sense(card);
      case "OBJNAME" -> model.objectiveName(card);
      case "ROWS", "LAZYCONS" -> model.row(card);
      case "USERCUTS" -> model.cut(card);
      case "COLUMNS" -> model.column(card);
      case "RHS", "RANGES" -> model.rowValues(card, section);
      case "BOUNDS" -> model.bound(card);
      default ->
          throw card.error(
              "expected a section such as ROWS, but found "
                  + Messages.quote(String.join(" ", card.fields())));
    }
  }
}
