package dev.convene.formats;

import dev.convene.formats.npy.NpyReader;
import dev.convene.formats.source.Source;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.stream.Stream;

/** The kinds of file. A name's ending tells, and otherwise the first bytes. */
enum Format {
  NPY("", ""),
  JSON("json", "(?s)\\{.*"),
  SDPA("dat-s sdpa", ""),
  MPS("mps", "(?s)(NAME|\\*).*\nROWS.*"),
  LP("lp", ""),
  CDD("ine ext", "(?s)(.*\n)?[HV]-representation.*"),
  MATRIX_MARKET("mtx mm", "(?si)%%MatrixMarket.*"),
  PLY("ply", "(?s)ply\r?\n.*"),
  OFF("off", "(?s)(ST)?C?N?n?OFF(\r?\n| [0-9B]).*"),
  STL("stl", "(?s)solid.*\\sfacet normal.*"),
  OBJ("obj", ""),
  TABLE("csv tsv xlsx xlsm", "");

  private final String endings;
  private final String beginning;

  Format(String endings, String beginning) {
    this.endings = " " + endings + " ";
    this.beginning = beginning;
  }

  static Format of(Source source) throws IOException {
    if (NpyReader.recognizes(source)) {
      return NPY;
    }
    String name = source.name().toLowerCase(Locale.ROOT);
    name = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
    for (Format format : values()) {
      if (name.contains(".")
          && !name.endsWith(".")
          && format.endings.contains(" " + name.substring(name.lastIndexOf('.') + 1) + " ")) {
        return format;
      }
    }
    String head =
        new String(source.peek(4096), StandardCharsets.UTF_8).replace("\uFEFF", "").stripLeading();
    return Stream.of(values())
        .filter(format -> !format.beginning.isEmpty() && head.matches(format.beginning))
        .findFirst()
        .orElse(TABLE);
  }
}
