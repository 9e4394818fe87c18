package dev.convene.conic;

import dev.convene.run.Resources;
import dev.convene.run.control.Lazy;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A model in doubles, as itself or as its dual, whichever has the smaller Newton system. */
public final class PreparedModel {
  /** Units that differ by fewer powers of two than this are left as they are written. */
  private static final double EVEN = 6;

  /**
   * From this many on, evening them out comes first. In between it helps about as often as it
   * hurts.
   */
  private static final double UNEVEN = 26;

  /** An inequality this many times further out than all else is unlikely to matter. */
  private static final double VERY_LOOSE = 1e9;

  private static final double LOOSE = 1e5;

  final FloatProgram program;
  final ConicSolution.Side side;
  private final Resources resources;
  private final FloatProgram given;
  private final Lazy<List<Supplier<StandardProgram>>> versions = new Lazy<>();

  public PreparedModel(ConicModel model, Form objective) {
    this.given = FloatProgram.of(model, objective);
    this.side =
        given.dualSystemOrder() < given.systemOrder()
            ? ConicSolution.Side.DUAL
            : ConicSolution.Side.PRIMAL;
    this.program = onItsSide(given);
    this.resources = model.resources();
  }

  /** Roughly the multiplications of one iteration. */
  public double workPerIteration() {
    int[] counts = new int[program.costs().length];
    for (int row = 0; row < program.matrix().rows(); row++) {
      for (int column : program.matrix().indices(row)) {
        counts[column]++;
      }
    }
    return Math.pow(program.systemOrder(), 3) / 3
        + IntStream.of(counts).mapToDouble(count -> 50 + 4.0 * count * count).sum()
        + Stream.concat(program.variableCones().stream(), program.rowCones().stream())
            .filter(Cone::isMatrix)
            .mapToDouble(cone -> 25 * Math.pow(cone.order(), 3))
            .sum();
  }

  private FloatProgram onItsSide(FloatProgram primal) {
    return side == ConicSolution.Side.DUAL ? primal.dual() : primal;
  }

  /**
   * The method on the version of this number, counted from 0, with the most promising first. Empty
   * if there are no more.
   */
  public Optional<InteriorPoint> start(int version) {
    return versions.get(this::versions).stream()
        .skip(version)
        .findFirst()
        .map(standard -> new InteriorPoint(standard.get(), side, resources));
  }

  private List<Supplier<StandardProgram>> versions() {
    List<Supplier<StandardProgram>> all = new ArrayList<>(scalings(program));
    given
        .withoutRowsBeyond(VERY_LOOSE)
        .ifPresent(relaxed -> all.add(0, scalings(onItsSide(relaxed)).get(0)));
    given.withoutRowsBeyond(LOOSE).ifPresent(relaxed -> all.addAll(scalings(onItsSide(relaxed))));
    return all;
  }

  private static List<Supplier<StandardProgram>> scalings(FloatProgram program) {
    ConicScaling geometric = ConicScaling.geometric(program);
    Supplier<StandardProgram> evened = () -> new StandardProgram(program, geometric);
    Supplier<StandardProgram> asWritten =
        () -> new StandardProgram(program, ConicScaling.none(program));
    return geometric.spread() <= EVEN
        ? List.of(asWritten)
        : geometric.spread() < UNEVEN ? List.of(asWritten, evened) : List.of(evened, asWritten);
  }
}
