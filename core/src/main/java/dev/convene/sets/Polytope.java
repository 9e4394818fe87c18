package dev.convene.sets;

import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.spi.Atom;
import dev.convene.spi.ExactOracle;
import dev.convene.spi.Oracle;
import dev.convene.spi.SetDefinition;
import dev.convene.verify.LowerBound;
import java.util.Optional;

/** A polyhedral set whose exact oracle gives its lower bounds. */
public interface Polytope extends SetDefinition {
  /** A vertex at which the linear function is exactly least, or a ray along which it falls. */
  Atom vertex(RationalVector direction, Resources resources);

  @Override
  default boolean isPolyhedral() {
    return true;
  }

  @Override
  default Optional<Oracle> oracle(Resources resources) {
    return Optional.of(direction -> vertex(RationalVector.exactly(direction), resources));
  }

  @Override
  default Optional<ExactOracle> exactOracle(Resources resources) {
    return Optional.of(direction -> ExactOracle.Lowest.of(vertex(direction, resources), direction));
  }

  @Override
  default Optional<LowerBound> lowerBound(RationalVector normal, Resources resources) {
    return ExactOracle.Lowest.of(vertex(normal, resources), normal).lowerBound();
  }
}
