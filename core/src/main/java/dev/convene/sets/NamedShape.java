package dev.convene.sets;

import dev.convene.set.ConvexSet;
import dev.convene.spi.Shape;
import java.util.List;
import java.util.Objects;

/** The one implementation of {@link ConvexSet}. It keeps {@link Shape} out of the public API. */
public record NamedShape(Shape shape, String name) implements ConvexSet {
  public NamedShape {
    Objects.requireNonNull(name, "name");
  }

  public static Shape shapeOf(ConvexSet set) {
    return ((NamedShape) set).shape();
  }

  /**
   * Whether there are several sets, all on other machines, so that it pays to ask them together.
   */
  public static boolean areRemote(List<ConvexSet> sets) {
    boolean remote = sets.size() > 1;
    for (ConvexSet set : sets) {
      remote = remote && shapeOf(set).isRemote();
    }
    return remote;
  }

  /** How messages refer to one set of several. */
  public static String describe(List<ConvexSet> sets, int index) {
    return "set " + (index + 1) + " (" + sets.get(index).name() + ")";
  }

  @Override
  public int dimension() {
    return shape.dimension();
  }

  @Override
  public ConvexSet named(String newName) {
    return new NamedShape(shape, newName);
  }

  @Override
  public String toString() {
    return name + " in " + dimension() + " dimensions";
  }
}
