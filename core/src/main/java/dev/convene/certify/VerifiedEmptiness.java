package dev.convene.certify;

import dev.convene.algorithm.Problem;
import dev.convene.certificate.HalfSpaces;
import dev.convene.verify.claims.Emptiness;
import java.util.Optional;

/**
 * A proved radius around the origin that holds no common point, for sets that no rational
 * hyperplane separates.
 */
public record VerifiedEmptiness(HalfSpaces halfSpaces, double radius) {
  /** Empty unless the verifier accepts the half-spaces, and they show a positive radius. */
  public static Optional<VerifiedEmptiness> of(Problem problem, HalfSpaces halfSpaces) {
    Admission admission = new Admission(problem);
    Optional<Double> radius =
        admission.of(verifier -> Emptiness.radius(halfSpaces, verifier)).filter(shown -> shown > 0);
    radius.ifPresent(shown -> admission.audit(halfSpaces));
    return radius.map(shown -> new VerifiedEmptiness(halfSpaces, shown));
  }
}
