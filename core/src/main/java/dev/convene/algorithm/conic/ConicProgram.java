package dev.convene.algorithm.conic;

import dev.convene.algorithm.Problem;
import dev.convene.exact.Interval;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.linalg.Equilibration;
import dev.convene.lp.Constraints;
import dev.convene.lp.ScaledModel;
import dev.convene.run.Resources;
import dev.convene.sets.SelfDualCone;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A linear objective over linear constraints and at most one self-dual cone.
 *
 * @param model the constraints, scaled; a cone's coordinates all keep one unit
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record ConicProgram(
    Constraints constraints,
    ScaledModel model,
    Optional<SelfDualCone> cone,
    double[] objective,
    Resources resources) {
  public static Optional<ConicProgram> of(Problem problem, RationalVector objective) {
    List<Constraints> parts =
        new ArrayList<>(List.of(Constraints.box(Constraints.free(problem.dimension()))));
    SelfDualCone cone = null;
    for (int set = 0; set < problem.count(); set++) {
      Optional<Constraints> own = problem.structure(set).constraints();
      if (own.isPresent()) {
        parts.add(own.get());
      } else if (cone == null && problem.definition(set) instanceof SelfDualCone found) {
        cone = found;
      } else {
        return Optional.empty();
      }
    }
    Constraints all =
        cone == null ? Constraints.together(parts) : withBoundsAsRows(Constraints.together(parts));
    return Optional.of(
        new ConicProgram(
            all,
            new ScaledModel(all, cone == null ? Equilibration::of : Equilibration::ofRows),
            Optional.ofNullable(cone),
            objective.toDoubles(),
            problem.resources()));
  }

  /** A coordinate cannot be projected on its bounds and on the cone at once. */
  private static Constraints withBoundsAsRows(Constraints constraints) {
    List<SparseVector> rows = new ArrayList<>(constraints.rows());
    List<Interval> ranges = new ArrayList<>(constraints.ranges());
    for (int j = 0; j < constraints.dimension(); j++) {
      if (!constraints.bounds().get(j).equals(Interval.ALL)) {
        rows.add(Constraints.sumOf(constraints.dimension(), j, 1, 1));
        ranges.add(constraints.bounds().get(j));
      }
    }
    return new Constraints(rows, ranges, Constraints.free(constraints.dimension()));
  }

  /** How many of the first variables belong to the cone. */
  int conic() {
    return cone.isPresent() ? objective.length : 0;
  }

  /** Replaces the cone's coordinates, which start at {@code from}, by their projection. */
  void projectOnCone(double[] vector, int from) {
    cone.ifPresent(
        own ->
            System.arraycopy(
                own.project(Arrays.copyOfRange(vector, from, from + conic()), resources),
                0,
                vector,
                from,
                conic()));
  }
}
