package dev.convene.formats.mesh;

import dev.convene.formats.source.Labels;
import dev.convene.formats.source.LineIndex;
import dev.convene.formats.source.Points;
import dev.convene.formats.source.Source;
import dev.convene.formats.source.Tokens;
import dev.convene.formats.source.WrittenTable;
import dev.convene.table.PointTable;
import dev.convene.table.TableBuilder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** Collects a mesh's vertices, from text or from binary numbers. */
final class Vertices {
  private final Source source;
  private final int dimension;
  private final WrittenTable written;
  private final TableBuilder binary;
  private final LineIndex lines = new LineIndex();

  Vertices(Source source, int dimension) {
    this.source = source;
    this.dimension = dimension;
    this.written = new WrittenTable(dimension);
    this.binary = new TableBuilder(dimension);
  }

  /** Takes the first words as coordinates. Colours and normals may follow. */
  void add(Tokens words, List<String> coordinates) {
    if (coordinates.size() < dimension) {
      throw words.error(
          "a vertex needs " + dimension + " coordinates, but has " + coordinates.size());
    }
    for (int j = 0; j < dimension; j++) {
      written.set(j, words.number(coordinates.get(j)));
    }
    lines.add(written.rows(), words.lineNumber());
    written.endRow();
  }

  void add(double[] vertex) {
    for (double value : vertex) {
      if (!(Math.abs(value) <= PointTable.LARGEST_COORDINATE)) {
        throw source.error(
            "vertex " + binary.rows() + ", counted from 0, has the coordinate " + value);
      }
    }
    binary.add(vertex);
  }

  /** The next bytes of a binary mesh. */
  ByteBuffer take(int count, ByteOrder order) throws IOException {
    byte[] bytes = source.bytes().readNBytes(count);
    if (bytes.length < count) {
      throw source.error("the file is cut short after " + binary.rows() + " vertices");
    }
    return ByteBuffer.wrap(bytes).order(order);
  }

  Points points() {
    if (written.rows() + binary.rows() == 0) {
      throw source.error("the mesh has no vertices");
    }
    return new Points(
        written.rows() > 0 ? written.build() : binary.build(PointTable.ExactRows.BINARY),
        new Labels(List.of(), List.of(), lines, List.of()));
  }
}
