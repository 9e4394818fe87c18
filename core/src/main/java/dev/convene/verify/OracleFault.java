package dev.convene.verify;

import dev.convene.set.ConvexSet;
import dev.convene.sets.NamedSet;
import java.util.List;
import java.util.function.Supplier;

/** A set cannot answer as asked. Whoever knows which set it is adds the name. */
public final class OracleFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  public OracleFault(String problem) {
    super(problem);
  }

  /** Runs work that involves one set, and names that set if its oracle is at fault. */
  public static <T> T blaming(List<ConvexSet> sets, int index, Supplier<T> work) {
    try {
      return work.get();
    } catch (OracleFault fault) {
      throw new IllegalArgumentException(
          NamedSet.describe(sets, index) + ": " + fault.getMessage(), fault);
    }
  }
}
