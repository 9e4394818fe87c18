package dev.convene;

import dev.convene.algorithm.Problem;
import dev.convene.run.control.RunResources;
import dev.convene.set.ConvexSet;
import java.util.List;

/** Gives tests the view of some sets that algorithms have. */
public final class Problems {
  private Problems() {}

  public static Problem of(List<ConvexSet> sets, RunResources resources) {
    return new Problem(Run.named(sets), resources);
  }
}
