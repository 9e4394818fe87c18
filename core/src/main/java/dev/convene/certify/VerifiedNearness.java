package dev.convene.certify;

import dev.convene.algorithm.Problem;
import dev.convene.certificate.CommonPoint;
import dev.convene.certificate.HalfSpaces;
import dev.convene.verify.claims.Target;
import dev.convene.verify.claims.Verifier;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is proved about the distance from a given point to an intersection. Nothing gets in without
 * passing the verifier.
 */
public final class VerifiedNearness {
  private final Admission admission;
  private final Target target;
  private @Nullable CommonPoint nearest;
  private @Nullable HalfSpaces halfSpaces;
  private double lower;
  private double upper = Double.POSITIVE_INFINITY;

  public VerifiedNearness(Problem problem, Target target) {
    this.admission = new Admission(problem);
    this.target = target;
  }

  /** Keeps a common point, unless a nearer one is known. Returns whether it is a common point. */
  public boolean offer(CommonPoint candidate) {
    Optional<Double> distance = admission.of(verifier -> target.distanceAbove(candidate, verifier));
    if (distance.isPresent() && distance.get() <= upper) {
      nearest = candidate;
      upper = distance.get();
      requireConsistent();
    }
    return distance.isPresent();
  }

  /** Keeps half-spaces that raise the lower bound. Returns whether they hold their sets. */
  public boolean offer(HalfSpaces candidate) {
    Optional<Double> distance = admission.of(verifier -> target.distanceBelow(candidate, verifier));
    if (distance.isPresent() && distance.get() > lower) {
      admission.audit(candidate);
      halfSpaces = candidate;
      lower = distance.get();
      requireConsistent();
    }
    return distance.isPresent();
  }

  private void requireConsistent() {
    if (nearest != null && halfSpaces != null && lower > upper) {
      admission.requireConsistent(halfSpaces, Verifier.members(nearest));
    }
  }

  public Optional<CommonPoint> nearest() {
    return Optional.ofNullable(nearest);
  }

  public Optional<HalfSpaces> halfSpaces() {
    return Optional.ofNullable(halfSpaces);
  }

  public double lower() {
    return lower;
  }

  public double upper() {
    return upper;
  }
}
