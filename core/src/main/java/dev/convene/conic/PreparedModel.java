package dev.convene.conic;

import dev.convene.run.Resources;
import dev.convene.run.control.Lazy;
import java.util.List;
import java.util.Optional;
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

  final FloatProgram program;
  final ConicSolution.Side side;
  private final Resources resources;
  private final Lazy<List<ConicScaling>> scalings = new Lazy<>();

  public PreparedModel(ConicModel model, Form objective) {
    FloatProgram given = FloatProgram.of(model, objective);
    this.side =
        given.dualSystemOrder() < given.systemOrder()
            ? ConicSolution.Side.DUAL
            : ConicSolution.Side.PRIMAL;
    this.program = side == ConicSolution.Side.DUAL ? given.dual() : given;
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

  /**
   * The method in the scaling of this number, counted from 0, with the most promising first. Empty
   * if there are no more.
   */
  public Optional<InteriorPoint> start(int scaling) {
    return scalings
        .get(
            () -> {
              ConicScaling none = ConicScaling.none(program);
              ConicScaling geometric = ConicScaling.geometric(program);
              return geometric.spread() <= EVEN
                  ? List.of(none)
                  : geometric.spread() < UNEVEN
                      ? List.of(none, geometric)
                      : List.of(geometric, none);
            })
        .stream()
        .skip(scaling)
        .findFirst()
        .map(factors -> new InteriorPoint(new StandardProgram(program, factors), side, resources));
  }
}
