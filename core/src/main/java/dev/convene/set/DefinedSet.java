package dev.convene.set;

import dev.convene.spi.SetDefinition;
import java.util.Objects;

/** The one implementation of {@link ConvexSet}. */
record DefinedSet(String name, SetDefinition definition) implements ConvexSet {
  DefinedSet {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(definition, "definition");
  }

  @Override
  public int dimension() {
    return definition.dimension();
  }

  @Override
  public ConvexSet named(String newName) {
    return new DefinedSet(newName, definition);
  }

  @Override
  public String toString() {
    return name + " in " + dimension() + " dimensions";
  }
}
