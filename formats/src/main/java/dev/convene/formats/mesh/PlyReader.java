package dev.convene.formats.mesh;

import dev.convene.formats.source.Points;
import dev.convene.formats.source.Source;
import dev.convene.formats.source.Tokens;
import dev.convene.formats.text.Messages;
import java.io.IOException;
import java.nio.ByteOrder;
import java.util.List;

/**
 * Stanford PLY, as text or binary in either byte order: x, y and z of the element {@code vertex}.
 */
public final class PlyReader {
  private static final List<String> AXES = List.of("x", "y", "z");

  private PlyReader() {}

  public static Points read(Source source) throws IOException {
    PlyHeader header = PlyHeader.peek(source);
    PlyHeader.Element vertex =
        header.elements().stream()
            .filter(element -> element.name().equals("vertex"))
            .findFirst()
            .orElseThrow(() -> source.error("the PLY header has no element vertex"));
    if (!vertex.properties().stream()
        .filter(property -> property.length().isEmpty())
        .map(PlyHeader.Property::name)
        .toList()
        .containsAll(AXES)) {
      throw source.error("the element vertex needs the properties x, y and z");
    }
    Vertices vertices = new Vertices(source, 3);
    List<PlyHeader.Element> needed =
        header.elements().subList(0, header.elements().indexOf(vertex) + 1).stream()
            .filter(element -> !element.properties().isEmpty())
            .toList();
    if (header.format().equals("ascii")) {
      readText(new Tokens(source, ""), header, needed, vertices);
    } else {
      source.bytes().skipNBytes(header.bytes());
      readBinary(
          source,
          header.format().contains("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
          needed,
          vertices);
    }
    return vertices.points();
  }

  private static void readText(
      Tokens words, PlyHeader header, List<PlyHeader.Element> elements, Vertices vertices)
      throws IOException {
    boolean inHeader = true;
    while (inHeader) {
      inHeader = !words.line().isEmpty() && words.lineNumber() < header.lines();
    }
    for (PlyHeader.Element element : elements) {
      for (long row = 0; row < element.count(); row++) {
        List<String> coordinates = coordinates(words, element);
        if (element.name().equals("vertex")) {
          vertices.add(words, coordinates);
        }
      }
    }
  }

  private static List<String> coordinates(Tokens words, PlyHeader.Element element)
      throws IOException {
    List<String> line = words.line();
    String[] coordinates = {"", "", ""};
    int at = 0;
    for (PlyHeader.Property property : element.properties()) {
      if (at < line.size() && property.length().isPresent()) {
        at += words.whole(line.get(at), "a list's length", 0, line.size());
      } else if (at < line.size() && AXES.contains(property.name())) {
        coordinates[AXES.indexOf(property.name())] = line.get(at);
      }
      at++;
    }
    if (at != line.size()) {
      throw words.error(
          "the header promises "
              + element.count()
              + " of "
              + Messages.quote(element.name())
              + " with "
              + at
              + " values, but found "
              + line.size()
              + " values");
    }
    return List.of(coordinates);
  }

  private static void readBinary(
      Source source, ByteOrder order, List<PlyHeader.Element> elements, Vertices vertices)
      throws IOException {
    double[] coordinates = new double[3];
    for (PlyHeader.Element element : elements) {
      for (long row = 0; row < element.count(); row++) {
        for (PlyHeader.Property property : element.properties()) {
          PlyHeader.Type first = property.length().orElse(property.type());
          double value = first.read(vertices.take(first.size, order));
          if (property.length().isPresent()) {
            source.bytes().skipNBytes(((long) Math.min(value, 1e15)) * property.type().size);
          } else if (AXES.contains(property.name())) {
            coordinates[AXES.indexOf(property.name())] = value;
          }
        }
        if (element.name().equals("vertex")) {
          vertices.add(coordinates);
        }
      }
    }
  }
}
