package dev.convene;

import java.util.Locale;

/** How the command line and result files spell the constants of an enum. */
final class EnumNames {
  private EnumNames() {}

  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
