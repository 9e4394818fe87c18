package dev.convene.spi;

import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import java.util.List;
import java.util.Optional;

/** What a set offers to the prover. A fault here can cost a proof, but cannot forge one. */
public interface SetProver {
  /**
   * A rigorous lower bound of a linear function on the set, close to its minimum, if it has one.
   */
  Optional<LowerBound> lowerBound(RationalVector normal, Resources resources);

  /**
   * As {@link #lowerBound}, given a point whose projection is about where the function is least.
   */
  default Optional<LowerBound> lowerBoundNear(
      RationalVector normal, double[] outside, Resources resources) {
    return lowerBound(normal, resources);
  }

  /**
   * A half-space around the set whose normal is near the given one, which may have no lower bound
   * itself.
   */
  default Optional<SupportingHalfSpace> supportNear(
      double[] normal, double[] outside, Resources resources) {
    RationalVector exact = RationalVector.exactly(normal);
    return lowerBoundNear(exact, outside, resources)
        .map(lowerBound -> new SupportingHalfSpace(exact, lowerBound));
  }

  /** An exact member near a point that lies in the set up to rounding. */
  default Optional<Member> memberNear(double[] point, Resources resources) {
    return Optional.empty();
  }

  /** The evidence that a given point is a member, if that is quick to find. */
  Optional<Evidence> evidenceFor(RationalVector point, Resources resources);

  /** The evidence that this convex combination of the set's atoms is a member. */
  default Evidence evidence(List<Atom> atoms, RationalVector weights, Resources resources) {
    return Evidence.NONE;
  }
}
