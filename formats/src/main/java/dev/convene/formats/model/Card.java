package dev.convene.formats.model;

import dev.convene.exact.Rational;
import dev.convene.formats.InputException;
import dev.convene.formats.source.Source;
import dev.convene.formats.text.Messages;
import dev.convene.formats.text.WrittenNumber;
import java.math.BigInteger;
import java.util.List;
import java.util.regex.Pattern;

/** One line of a model file, cut into its fields. */
record Card(Source source, long line, List<String> fields) {
  private static final Pattern SPACE = Pattern.compile("\\s+");

  static List<String> words(String text) {
    return SPACE.splitAsStream(text.strip()).filter(word -> !word.isEmpty()).toList();
  }

  int size() {
    return fields.size();
  }

  String field(int index) {
    if (index >= fields.size()) {
      throw error("the line ends after " + fields.size() + " fields, too early");
    }
    return fields.get(index);
  }

  /** Fortran programs write an exponent with D. */
  Rational number(int index) {
    try {
      return WrittenNumber.exact(field(index).replace('D', 'E').replace('d', 'e'));
    } catch (NumberFormatException e) {
      throw error(Messages.quote(field(index)) + " " + e.getMessage());
    }
  }

  int whole(int index, int least, int most, String what) {
    Rational value = number(index);
    if (!value.denominator().equals(BigInteger.ONE)
        || value.doubleValue() < least
        || value.doubleValue() > most) {
      throw error(
          what
              + " must be a whole number from "
              + least
              + " to "
              + most
              + ", but is "
              + Messages.quote(field(index)));
    }
    return value.numerator().intValue();
  }

  InputException error(String problem) {
    return source.error(line, problem);
  }
}
