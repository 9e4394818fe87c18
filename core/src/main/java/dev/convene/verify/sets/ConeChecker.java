package dev.convene.verify.sets;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Refutation;
import dev.convene.verify.SetChecker;
import java.util.Optional;

/** A cone. It holds the origin, so a linear function on it is least at 0, or has no lower bound. */
interface ConeChecker extends SetChecker {
  /** Whether the function is nowhere negative on the cone. */
  boolean isInDual(RationalVector normal, Resources resources);

  @Override
  default void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
    Checks.implies(Rational.ZERO, bound);
    Refutation.unless(isInDual(normal, resources), "the normal is not in the dual cone");
  }

  @Override
  default Optional<SetChecker> recessionCone() {
    return Optional.of(this);
  }
}
