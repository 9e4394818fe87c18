package dev.convene.sets;

import dev.convene.run.control.RequestBatcher;
import dev.convene.set.ConvexSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** How the sets of a run are called and asked. */
public final class NamedSet {
  private NamedSet() {}

  /** Asks each set: all at once if they are on other machines, and otherwise in turn. */
  public static void forEach(List<ConvexSet> sets, IntConsumer question) {
    if (sets.size() > 1 && sets.stream().allMatch(set -> set.definition().isRemote())) {
      RequestBatcher.together(sets.size(), question);
    } else {
      IntStream.range(0, sets.size()).forEach(question);
    }
  }

  /** How messages refer to one set of several. */
  public static String describe(List<ConvexSet> sets, int index) {
    return "set " + (index + 1) + " (" + sets.get(index).name() + ")";
  }
}
