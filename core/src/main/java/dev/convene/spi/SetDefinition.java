package dev.convene.spi;

import dev.convene.exact.RationalVector;
import dev.convene.lp.Constraints;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import dev.convene.verify.SetChecker;
import java.util.Optional;

/**
 * One kind of convex set. A set is immutable; what a run remembers between calls lives in the
 * oracles and projectors that it hands out. Abilities are optional results rather than types,
 * because those of a combination depend on its parts.
 */
public interface SetDefinition extends SetOracles, SetProver, SetChecker {
  int dimension();

  /** How many numbers one linear minimisation reads, roughly. */
  default long size() {
    return dimension();
  }

  /** At least the diameter, up to rounding; infinite where it is not known. */
  double diameter();

  /** False where the set may be unbounded. */
  default boolean isBounded() {
    return true;
  }

  /** Whether it is a rational polyhedron, and so has an exact oracle. */
  default boolean isPolyhedral() {
    return false;
  }

  /** If so, a positive {@link #lowerBound} of the zero function shows that it is. */
  default boolean mayBeEmpty() {
    return false;
  }

  /** Whether each call is a round trip to other machines, which calls made together can share. */
  default boolean isRemote() {
    return false;
  }

  /** Whether the checks rest on a caller's code. */
  default boolean isTrusted() {
    return false;
  }

  /** Linear constraints that describe the set in full. */
  default Optional<Constraints> constraints() {
    return Optional.empty();
  }

  /** Linear constraints that all its points meet, with every equation among them. */
  default Optional<Constraints> linearPart() {
    return constraints();
  }

  /** The directions in which an unbounded set goes on for ever, where they are known. */
  default Optional<SetDefinition> recessionCone() {
    return Optional.empty();
  }

  @Override
  default Optional<Evidence> evidenceFor(RationalVector point, Resources resources) {
    return Refutation.passes(() -> checkMember(new Member(point, Evidence.NONE), resources))
        ? Optional.of(Evidence.NONE)
        : Optional.empty();
  }

  @Override
  default void checkLowerBound(RationalVector normal, LowerBound lowerBound, Resources resources) {
    Refutation.unless(
        lowerBound(normal, resources)
            .filter(own -> own.value().compareTo(lowerBound.value()) >= 0)
            .isPresent(),
        "it reaches below the offset");
  }
}
