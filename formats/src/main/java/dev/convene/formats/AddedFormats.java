package dev.convene.formats;

import dev.convene.formats.source.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Finds the formats that others have added. */
final class AddedFormats {
  private AddedFormats() {}

  /** The one whose ending the file has, or else the first that recognises it. */
  static Optional<FileFormat> find(Source source) throws IOException {
    List<FileFormat> formats = new ArrayList<>();
    try {
      ServiceLoader.load(FileFormat.class).forEach(formats::add);
    } catch (ServiceConfigurationError e) {
      throw source.error("an added file format cannot be loaded: " + e.getMessage());
    }
    String ending = source.ending();
    byte[] head = formats.isEmpty() ? new byte[0] : source.peek(FormatSigns.HEAD);
    return formats.stream()
        .filter(format -> format.endings().contains(ending))
        .findFirst()
        .or(() -> formats.stream().filter(format -> format.recognizes(head.clone())).findFirst());
  }

  static FileContent read(FileFormat format, Source source) throws IOException {
    try {
      return format.read(source.bytes(), source.name());
    } catch (IllegalArgumentException e) {
      // This is how a number or a set that is not valid shows.
      throw source.error("is not valid as " + format.name() + ": " + e.getMessage());
    }
  }
}
