package dev.convene.sets;

import dev.convene.set.ConvexSet;
import dev.convene.spi.SetDefinition;
import java.util.List;
import java.util.Objects;

/**
 * The one implementation of {@link ConvexSet}. It keeps {@link SetDefinition} out of the public
 * API.
 */
public record NamedSet(SetDefinition definition, String name) implements ConvexSet {
  public NamedSet {
    Objects.requireNonNull(name, "name");
  }

  public static SetDefinition definitionOf(ConvexSet set) {
    return ((NamedSet) set).definition();
  }

  /**
   * Whether there are several sets, all on other machines, so that it pays to ask them together.
   */
  public static boolean areRemote(List<ConvexSet> sets) {
    boolean remote = sets.size() > 1;
    for (ConvexSet set : sets) {
      remote = remote && definitionOf(set).isRemote();
    }
    return remote;
  }

  /** How messages refer to one set of several. */
  public static String describe(List<ConvexSet> sets, int index) {
    return "set " + (index + 1) + " (" + sets.get(index).name() + ")";
  }

  @Override
  public int dimension() {
    return definition.dimension();
  }

  @Override
  public ConvexSet named(String newName) {
    return new NamedSet(definition, newName);
  }

  @Override
  public String toString() {
    return name + " in " + dimension() + " dimensions";
  }
}
