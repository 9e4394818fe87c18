package dev.convene.sets.combined;

import dev.convene.exact.RationalVector;
import dev.convene.sets.SetStructure;
import dev.convene.sets.basic.Point;
import dev.convene.spi.SetDefinition;
import java.util.Optional;

/** Finds the directions in which a set goes on for ever. */
public final class RecessionCones {
  private RecessionCones() {}

  /** Empty if that is not known. */
  public static Optional<SetDefinition> of(SetDefinition set) {
    Optional<SetDefinition> cone = SetStructure.of(set).recessionCone();
    return cone.isEmpty() && set.isBounded()
        ? Optional.of(new Point(RationalVector.zero(set.dimension())))
        : cone;
  }
}
