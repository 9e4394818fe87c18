package dev.convene.formats.model;

import dev.convene.formats.InputException;
import dev.convene.formats.source.Contents;
import dev.convene.formats.source.Source;
import dev.convene.formats.text.Messages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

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
          "INDICATORS",
          "GENCONS",
          "PWLOBJ");

  /** Where the six fields of the fixed format start, counted from 0, and where the last ends. */
  private static final int[] STARTS = {1, 4, 14, 24, 39, 49, 72};

  private final Source source;
  private final boolean fixed;
  private final MpsModel model;
  private String section = "";
  private int line;

  private MpsReader(Source source, boolean fixed) {
    this.source = source;
    this.fixed = fixed;
    this.model = new MpsModel(source);
  }

  public static Contents read(Source source) throws IOException {
    List<String> lines = source.text().lines().toList();
    MpsReader free = new MpsReader(source, false);
    try {
      return free.parse(lines);
    } catch (InputException asFree) {
      MpsReader byColumns = new MpsReader(source, true);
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
      if (!text.isBlank() && !text.startsWith("*") && !startsSection(text)) {
        accept(new Card(source, line, fixed ? columns(text) : withoutComment(Card.words(text))));
      }
      if (section.equals("ENDATA")) {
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
    List<String> words = Card.words(text);
    String word = words.get(0).toUpperCase(Locale.ROOT);
    if (NONLINEAR.contains(word)) {
      throw source.error(line, "the section " + word + " is not linear, and is not supported");
    }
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

  private static List<String> columns(String text) {
    List<String> fields = new ArrayList<>();
    for (int k = 0; k + 1 < STARTS.length && STARTS[k] < text.length(); k++) {
      String field = text.substring(STARTS[k], Math.min(text.length(), STARTS[k + 1])).strip();
      if (!field.isEmpty()) {
        fields.add(field);
      }
    }
    return withoutComment(fields);
  }

  private static List<String> withoutComment(List<String> fields) {
    OptionalInt start =
        IntStream.range(2, fields.size())
            .filter(k -> fields.get(k).equals("$") || fields.get(k).startsWith("$ "))
            .findFirst();
    return fields.subList(0, start.orElse(fields.size()));
  }

  private void accept(Card card) {
    switch (section) {
      case "OBJSENSE", "OBJSENS" -> model.sense(card);
      case "OBJNAME" -> model.objectiveName(card);
      case "ROWS", "LAZYCONS" -> model.row(card);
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
