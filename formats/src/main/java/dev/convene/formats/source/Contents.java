package dev.convene.formats.source;

import dev.convene.LinearObjective;
import dev.convene.set.ConvexSet;
import dev.convene.sets.hull.Hull;
import java.util.List;
import java.util.Optional;

/** Everything that a reader found in a file. */
public record Contents(List<ConvexSet> sets, Optional<LinearObjective> objective, Labels labels) {
  public static Contents of(Points points, String name) {
    return new Contents(
        List.of(ConvexSet.of(name, new Hull(points.table()))), Optional.empty(), points.labels());
  }
}
