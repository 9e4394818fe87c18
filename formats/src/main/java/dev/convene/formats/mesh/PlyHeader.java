package dev.convene.formats.mesh;

import dev.convene.formats.source.Source;
import dev.convene.formats.text.Messages;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The header of a PLY file: its encoding, and its elements in the order of the data. */
record PlyHeader(String format, List<PlyHeader.Element> elements, int bytes, int lines) {
  private static final int LONGEST = 1 << 16;

  /** Some records with the same properties. */
  record Element(String name, long count, List<Property> properties) {}

  /** One value, or a list of them if it has a type for its length. */
  record Property(String name, Type type, Optional<Type> length) {}

  /** The scalar types, each under both its names. */
  enum Type {
    CHAR("int8", 1),
    UCHAR("uint8", 1),
    SHORT("int16", 2),
    USHORT("uint16", 2),
    INT("int32", 4),
    UINT("uint32", 4),
    LONG("int64", 8),
    ULONG("uint64", 8),
    FLOAT("float32", 4),
    DOUBLE("float64", 8);

    private final String alias;
    final int size;

    Type(String alias, int size) {
      this.alias = alias;
      this.size = size;
    }

    double read(ByteBuffer bytes) {
      return switch (this) {
        case CHAR -> bytes.get();
        case UCHAR -> Byte.toUnsignedInt(bytes.get());
        case SHORT -> bytes.getShort();
        case USHORT -> Short.toUnsignedInt(bytes.getShort());
        case INT -> bytes.getInt();
        case UINT -> (double) Integer.toUnsignedLong(bytes.getInt());
        case LONG -> exactly(bytes.getLong(), -(1L << 53));
        case ULONG -> exactly(bytes.getLong(), 0);
        case FLOAT -> bytes.getFloat();
        case DOUBLE -> bytes.getDouble();
      };
    }

    /** NaN for what a double would round, so that it is refused as a coordinate. */
    private static double exactly(long value, long least) {
      return value >= least && value <= 1L << 53 ? (double) value : Double.NaN;
    }
  }

  /** Leaves the header unread. */
  static PlyHeader peek(Source source) throws IOException {
    String head = new String(source.peek(LONGEST), StandardCharsets.ISO_8859_1);
    Matcher end = Pattern.compile("(?m)^end_header[ \t]*(\r\n|\n|\r)").matcher(head);
    if (!end.find()) {
      throw source.error("the PLY header has no end_header in its first " + LONGEST + " bytes");
    }
    List<String> lines = head.substring(0, end.end()).lines().toList();
    List<Element> elements = new ArrayList<>();
    String format = "";
    for (int line = 2; line < lines.size(); line++) {
      String text = lines.get(line - 1).strip().replaceAll("\\s+", " ");
      List<String> words = List.of(text.split(" ", -1));
      if (text.matches("format (ascii|binary_(little|big)_endian) .*")) {
        format = words.get(1);
      } else if (text.matches("element \\S+ [0-9]{1,10}")) {
        elements.add(new Element(words.get(1), Long.parseLong(words.get(2)), new ArrayList<>()));
      } else if (text.matches("property (list \\S+ )?\\S+ \\S+") && !elements.isEmpty()) {
        Optional<Type> length =
            words.size() == 5 ? Optional.of(type(words.get(2), source, line)) : Optional.empty();
        elements
            .get(elements.size() - 1)
            .properties
            .add(
                new Property(
                    words.get(words.size() - 1),
                    type(words.get(words.size() - 2), source, line),
                    length));
      } else if (text.matches("(format|element|property)\\b.*")) {
        throw source.error(line, Messages.quote(text) + " is not a valid line of a PLY header");
      }
    }
    if (format.isEmpty()) {
      throw source.error("the PLY header names no format");
    }
    return new PlyHeader(format, elements, end.end(), lines.size());
  }

  private static Type type(String word, Source source, int line) {
    return Stream.of(Type.values())
        .filter(type -> type.alias.equals(word) || type.name().equalsIgnoreCase(word))
        .findFirst()
        .orElseThrow(() -> source.error(line, "unknown type " + Messages.quote(word)));
  }
}
