package dev.convene.formats.problem;

import dev.convene.formats.source.Contents;
import dev.convene.formats.source.NameOrder;
import dev.convene.formats.source.Names;
import dev.convene.formats.table.Framed;
import java.nio.file.Path;

/**
 * The coordinates that some sets of a problem share. The first file with names gives their order,
 * which numbers in the problem file itself follow. Later files are matched to it by name.
 */
final class Space {
  private final ProblemReader.Referenced files;
  private NameOrder order = NameOrder.NONE;

  Space(ProblemReader.Referenced files) {
    this.files = files;
  }

  /** A space for the same files that starts with these names. */
  static Space of(ProblemReader.Referenced files, NameOrder order) {
    Space space = new Space(files);
    space.order = order;
    return space;
  }

  Contents align(Contents contents, Path file) {
    NameOrder own = contents.order(files.order(file, contents.labels().names()));
    return contents.arranged(adopt(own), own);
  }

  Framed align(Framed table, Path file) {
    NameOrder own = files.order(file, table.points().labels().names());
    return table.arranged(adopt(own), own);
  }

  private NameOrder adopt(NameOrder own) {
    if (order.names().isEmpty() || order.positionsIn(own, "columns").isEmpty()) {
      order = order.merge(own);
    }
    return order;
  }

  Names names() {
    return order.names();
  }
}
