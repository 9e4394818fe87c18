package dev.convene.formats;

import dev.convene.LinearObjective;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.formats.source.Contents;
import dev.convene.formats.source.Points;
import dev.convene.lp.Constraints;
import dev.convene.set.ConvexSet;
import dev.convene.set.Evidence;
import dev.convene.sets.SetStructure;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;

/** What one file holds: its sets, perhaps an objective, and how people refer to their parts. */
public final class Input {
  private final Contents contents;

  private Input(Contents contents) {
    this.contents = contents;
  }

  /**
   * Reads a problem file, an MPS, SDPA or cdd model, or a table, array or mesh as the hull of its
   * points. The path "-" is standard input.
   *
   * @throws InputException if the file cannot be read, or is not valid
   */
  public static Input read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  public static Input read(Path file, ReadOptions options) {
    return new Input(new Readers(options).contents(file));
  }

  /** Reads all the numbers of a table, an array or a JSON list, row after row, as one point. */
  public static RationalVector readPoint(Path file, ReadOptions options, Consumer<String> notes) {
    Points points = new Readers(options).points(file);
    points.labels().notes().forEach(notes);
    return Exact.concatenate(points.exactRows());
  }

  public List<ConvexSet> sets() {
    return contents.sets();
  }

  public Optional<LinearObjective> objective() {
    return contents.objective();
  }

  /** The names of the coordinates; empty if the file gives none. */
  public List<String> columnNames() {
    return contents.labels().columns();
  }

  /** The line on which a hull's row, counted from 0, stands; empty for files that have no lines. */
  public OptionalLong lineOf(long row) {
    return contents.labels().lines().lineOf(row);
  }

  /** What was skipped or assumed, one sentence each. Show these to whoever owns the file. */
  public List<String> notes() {
    return contents.labels().notes();
  }

  /**
   * The rows and bounds of one of this file's sets that a separation uses, such as {@code row CAP
   * <= 40}. Empty unless the set is given by linear constraints.
   */
  public List<String> conflict(ConvexSet set, RationalVector normal, Evidence evidence) {
    Optional<Constraints> constraints = SetStructure.of(set.definition()).constraints();
    Optional<RationalVector> multipliers = evidence.vector("multipliers");
    return constraints.isEmpty() || multipliers.isEmpty()
        ? List.of()
        : new Conflict(constraints.get(), contents.labels()).describe(normal, multipliers.get());
  }
}
