package dev.convene.spi;

import dev.convene.exact.RationalVector;
import dev.convene.verify.LowerBound;
import java.util.Optional;

/** Minimises linear functions over a polyhedral set with no rounding at all. */
@FunctionalInterface
public interface ExactOracle {
  /**
   * A minimiser with the lower bound that it attains; or a ray along which the function falls, with
   * no lower bound.
   */
  record Lowest(Atom atom, Optional<LowerBound> lowerBound) {
    /** For sets that need no evidence for their lower bounds. */
    public static Lowest of(Atom atom, RationalVector direction) {
      return new Lowest(
          atom,
          atom.isRay()
              ? Optional.empty()
              : Optional.of(new LowerBound(direction.dot(atom.exact()))));
    }
  }

  Lowest minimize(RationalVector direction);
}
