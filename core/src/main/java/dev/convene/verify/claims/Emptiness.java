package dev.convene.verify.claims;

import dev.convene.certificate.HalfSpaces;
import dev.convene.exact.RationalVector;
import dev.convene.verify.Refutation;
import java.util.Optional;

/**
 * The claim that no common point lies within some radius of the origin. Its half-spaces have
 * normals that nearly cancel.
 */
public final class Emptiness {
  private Emptiness() {}

  /** Checks the half-spaces, and returns the radius that they show. */
  public static double radius(HalfSpaces halfSpaces, Verifier verifier) {
    Refutation.unless(!halfSpaces.normals().isEmpty(), "there are no half-spaces");
    return Target.point(RationalVector.zero(halfSpaces.normals().get(0).size()))
        .distanceBelow(halfSpaces, verifier);
  }

  /** Checks the radius that a result states. */
  public static void check(double stated, Optional<HalfSpaces> halfSpaces, Verifier verifier) {
    Stated.checkAtMost(
        stated, halfSpaces.map(given -> radius(given, verifier)).orElse(0.0), "an empty radius");
  }
}
