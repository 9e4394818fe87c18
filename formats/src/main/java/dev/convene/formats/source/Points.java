package dev.convene.formats.source;

import dev.convene.exact.RationalVector;
import dev.convene.table.PointTable;
import java.util.List;
import java.util.stream.IntStream;

/** The rows of a file. */
public record Points(PointTable table, Labels labels) {
  public List<RationalVector> exactRows() {
    return IntStream.range(0, table.rows()).mapToObj(table::exactRow).toList();
  }
}
