package dev.convene.spi;

import dev.convene.run.Resources;
import java.util.Optional;

/** What a set offers to the methods. */
public interface SetOracles {
  default Optional<Oracle> oracle(Resources resources) {
    return Optional.empty();
  }

  /** Present for polyhedral sets. */
  default Optional<ExactOracle> exactOracle(Resources resources) {
    return Optional.empty();
  }

  /**
   * A direct way to the nearest point.
   *
   * @param margin how far inside the set, roughly, to stay; sets that cannot, ignore it
   */
  default Optional<Projector> projector(double margin, Resources resources) {
    return Optional.empty();
  }
}
