package dev.convene.formats.table;

import java.util.Optional;
import java.util.stream.Stream;

/** What stands between the cells of a row. Where two fit equally well, the earlier one is meant. */
public enum Delimiter {
  SEMICOLON(';', "semicolons"),
  TAB('\t', "tabs"),
  PIPE('|', "bars"),
  COMMA(',', "commas"),
  /** Any run of spaces and tabs. */
  SPACES(' ', "spaces");

  final char character;
  final String plural;

  Delimiter(char character, String plural) {
    this.character = character;
    this.plural = plural;
  }

  static Optional<Delimiter> of(char character) {
    return Stream.of(values()).filter(delimiter -> delimiter.character == character).findFirst();
  }

  boolean matches(char c) {
    return c == character || (this == SPACES && c == '\t');
  }
}
