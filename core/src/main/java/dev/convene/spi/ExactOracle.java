package dev.convene.spi;

import dev.convene.exact.RationalVector;
import dev.convene.verify.Floor;
import java.util.Optional;

/** Minimises linear functions over a polyhedral set with no rounding at all. */
@FunctionalInterface
public interface ExactOracle {
  /**
   * A minimiser with the floor that it attains; or a ray along which the function falls, with no
   * floor.
   */
  record Lowest(Atom atom, Optional<Floor> floor) {
    /** For sets that need no evidence for their floors. */
    public static Lowest of(Atom atom, RationalVector direction) {
      return new Lowest(
          atom,
          atom.isRay() ? Optional.empty() : Optional.of(new Floor(direction.dot(atom.exact()))));
    }
  }

  Lowest minimize(RationalVector direction);
}
