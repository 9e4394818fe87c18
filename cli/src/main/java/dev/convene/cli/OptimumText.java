package dev.convene.cli;

import dev.convene.Bounds;
import dev.convene.Optimum;
import dev.convene.certificate.Separation;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;

/** An optimum in a few lines for a person. */
record OptimumText(Optimum optimum, Inputs inputs) {
  String text() {
    Lines lines = new Lines();
    boolean decided = optimum.status() != Optimum.Status.UNDECIDED;
    lines.add(
        "status",
        optimum.status()
            + (!decided
                ? ""
                : optimum.isProved() ? " (proved)" : " (to the tolerance, not proved)"));
    Bounds bounds = optimum.bounds();
    boolean verified = optimum.certificate().isPresent();
    if (optimum.status() == Optimum.Status.OPTIMAL
        || optimum.status() == Optimum.Status.UNDECIDED) {
      optimum
          .value()
          .ifPresent(
              value ->
                  lines.add(
                      "objective",
                      Numbers.rounded(value, 10) + (verified ? "" : " (an estimate)")));
      if (!decided) {
        lines.add("optimum", Numbers.bounds(bounds, 12));
      } else {
        lines.add(
            "gap",
            Numbers.rounded(bounds.upper() - bounds.lower(), 2, RoundingMode.CEILING)
                + (optimum.isProved() ? "" : " (an estimate)"));
        if (!optimum.isProved()) {
          optimum
              .provedBound()
              .ifPresent(
                  bound ->
                      lines.add(
                          "proved",
                          "no point is better than "
                              + Numbers.rounded(
                                  bound,
                                  10,
                                  bound <= bounds.lower()
                                      ? RoundingMode.FLOOR
                                      : RoundingMode.CEILING)));
          lines.add("unproved", unproved());
        }
      }
    }
    addVector(lines, verified ? "point" : "near", optimum.point(), inputs.origin(0).columnNames());
    if (!verified && optimum.point().length > 0) {
      lines.add("", "this estimate may lie just outside the sets");
    }
    addVector(lines, "ray", optimum.ray(), inputs.origin(0).columnNames());
    addVector(lines, "multipliers", optimum.multipliers(), List.of());
    if (optimum.certificate().orElse(null) instanceof Separation separation) {
      lines.addConflict(separation, inputs);
    }
    lines.addEmptyRadius(optimum.emptyWithin());
    lines.addLimit(optimum.limit());
    lines.add("method", optimum.method());
    return lines.toString();
  }

  /** A model's vectors are mostly zero, so only the other entries are named. */
  private static void addVector(Lines lines, String label, double[] values, List<String> names) {
    int[] used = IntStream.range(0, values.length).filter(j -> values[j] != 0).toArray();
    if (used.length > 0 && names.size() == values.length) {
      lines.add(
          label,
          Numbers.list(
                  used.length,
                  k ->
                      names.get(used[k]) + " = " + Numbers.rounded(values[used[k]], Numbers.DIGITS))
              + (used.length < values.length ? "; the rest 0" : ""));
    } else if (values.length > 0) {
      lines.add(label, Numbers.vector(values, Numbers.DIGITS));
    }
  }

  /**
   * An exact point or bound needs room to round in, which a side without interior does not have.
   */
  private String unproved() {
    String point = "that any point reaches the objective";
    String bound = "that no point is better";
    boolean tight =
        optimum.provedBound().stream()
            .anyMatch(
                proved -> proved == optimum.bounds().lower() || proved == optimum.bounds().upper());
    if (tight && optimum.certificate().isPresent()) {
      return "that the gap is small beside the objective's values";
    }
    return optimum.certificate().isPresent() ? bound : tight ? point : point + ", and " + bound;
  }
}
