package dev.convene.algorithm;

import dev.convene.run.control.Lazy;
import dev.convene.spi.Projector;
import dev.convene.verify.OracleFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The projections on a problem's sets, made when first needed. A set that has none is projected on
 * through its oracle.
 */
public final class Projectors {
  private final Problem problem;
  private final CallLog calls;
  private final double margin;
  private final List<Lazy<Projector>> projectors = new ArrayList<>();

  /** For each set, the projector that works through its oracle, once that is in use. */
  private final @Nullable WolfeProjector[] throughOracle;

  Projectors(Problem problem, CallLog calls, double margin) {
    this.problem = problem;
    this.calls = calls;
    this.margin = margin;
    this.throughOracle = new WolfeProjector[problem.count()];
    for (int set = 0; set < problem.count(); set++) {
      projectors.add(new Lazy<>());
    }
  }

  private Projector projector(int set) {
    return projectors
        .get(set)
        .get(
            () ->
                problem
                    .definition(set)
                    .projector(margin, problem.resources())
                    .map(direct -> logged(set, direct))
                    .orElseGet(() -> throughOracle(set)));
  }

  private Projector logged(int set, Projector direct) {
    // A projection on a shrunk set would contradict those on the whole one.
    AnswerAudit audit = margin == 0 ? calls.audit(set) : null;
    return point -> {
      calls.count(set);
      double[] nearest = direct.project(point);
      if (audit != null) {
        audit.projected(point, nearest);
      }
      return nearest;
    };
  }

  private Projector throughOracle(int set) {
    if (!problem.oracles().has(set)) {
      throw new OracleFault("it has neither a projection nor a linear minimiser");
    }
    WolfeProjector projector =
        new WolfeProjector(
            direction -> problem.oracles().minimize(set, direction),
            problem.definition(set).dimension(),
            problem.resources().kernels());
    throughOracle[set] = projector;
    return projector;
  }

  /** Safe for different sets at once. */
  public double[] project(int set, double[] point) {
    problem.resources().checkLimits();
    return problem.ask(set, definition -> projector(set).project(point));
  }

  /** The atoms behind a set's last projection, if its oracle made that. */
  public Optional<ConvexCombination> lastCombination(int set) {
    return Optional.ofNullable(throughOracle[set]).map(WolfeProjector::mixture);
  }
}
