package dev.convene.certify;

import dev.convene.algorithm.Problem;
import dev.convene.certificate.CommonPoint;
import dev.convene.certificate.HalfSpaces;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Rounding;
import dev.convene.verify.claims.AffineObjective;
import dev.convene.verify.claims.OptimumClaims;
import dev.convene.verify.claims.Verifier;
import java.util.Optional;

/**
 * What is proved about the least value of an objective on an intersection. Nothing gets in without
 * passing the verifier.
 */
public final class VerifiedOptimum {
  private final Admission admission;
  private final AffineObjective objective;

  /** Whether a curved set is bounded. The sides of a box may only stand for infinity. */
  private final boolean hasOwnSize;

  private Optional<Valued<CommonPoint>> best = Optional.empty();
  private Optional<Valued<CommonPoint>> reference = Optional.empty();
  private Optional<Valued<HalfSpaces>> bound = Optional.empty();
  private Optional<CommonPoint> ray = Optional.empty();

  /** Evidence, with the value of the objective that it shows. */
  public record Valued<T>(T evidence, Rational value) {}

  public VerifiedOptimum(Problem problem, AffineObjective objective) {
    this.admission = new Admission(problem);
    this.objective = objective;
    this.hasOwnSize = !problem.all(set -> !set.isBounded() || set.isPolyhedral());
  }

  /**
   * Keeps a common point if it is the best so far, or has the value furthest from zero. Returns
   * whether it is a common point.
   */
  public boolean offer(CommonPoint candidate) {
    Optional<Rational> shown = admission.of(verifier -> objective.valueAt(candidate, verifier));
    shown.ifPresent(
        value -> {
          Optional<Valued<CommonPoint>> valued = Optional.of(new Valued<>(candidate, value));
          best = best.filter(known -> known.value.compareTo(value) < 0).or(() -> valued);
          reference =
              reference
                  .filter(known -> known.value.abs().compareTo(value.abs()) >= 0)
                  .or(() -> valued);
          requireConsistent();
        });
    return shown.isPresent();
  }

  /** Keeps half-spaces that raise the lower bound. Returns whether they show any bound. */
  public boolean offer(HalfSpaces candidate) {
    Optional<Rational> shown = admission.of(verifier -> objective.lowerBound(candidate, verifier));
    shown
        .filter(value -> bound.isEmpty() || value.compareTo(bound.get().value) > 0)
        .ifPresent(
            value -> {
              admission.audit(candidate);
              bound = Optional.of(new Valued<>(candidate, value));
              requireConsistent();
            });
    return shown.isPresent();
  }

  public void offerRay(CommonPoint candidate) {
    if (admission.passes(verifier -> objective.checkRay(candidate, verifier))) {
      ray = Optional.of(candidate);
    }
  }

  private void requireConsistent() {
    if (best.isPresent()
        && bound.isPresent()
        && bound.get().value.compareTo(best.get().value) > 0) {
      admission.requireConsistent(bound.get().evidence, Verifier.members(best.get().evidence));
    }
  }

  public Optional<Valued<CommonPoint>> best() {
    return best;
  }

  public Optional<Valued<CommonPoint>> reference() {
    return reference;
  }

  public Optional<Valued<HalfSpaces>> bound() {
    return bound;
  }

  public Optional<CommonPoint> ray() {
    return ray;
  }

  /** The multipliers of the sets' linear rows, if the bound's evidence has them. */
  public Optional<RationalVector> multipliers() {
    return bound.flatMap(
        known -> admission.of(verifier -> objective.multipliers(known.evidence, verifier)));
  }

  public double lower() {
    return bound.map(known -> Rounding.down(known.value)).orElse(Double.NEGATIVE_INFINITY);
  }

  public double upper() {
    return best.map(known -> Rounding.up(known.value)).orElse(Double.POSITIVE_INFINITY);
  }

  /** Whether the bounds are within the tolerance, relative to their own size. */
  public boolean isNarrow(double tolerance) {
    return areClose(Rational.ZERO, tolerance);
  }

  /** The same with the reference point's value as a further size, for an optimum near zero. */
  public boolean isNarrowBesideReference(double tolerance) {
    return reference.isPresent()
        && areClose(reference.get().value, tolerance)
        && mayUseReference(tolerance);
  }

  /** Large sets hold references of any size, so there the gap must also be small in itself. */
  public boolean mayUseReference(double tolerance) {
    return best.isPresent()
        && bound.isPresent()
        && mayBeJudgedByReference(
            Math.min(Math.abs(lower()), Math.abs(upper())), upper() - lower(), tolerance)
        && (hasOwnSize || OptimumClaims.areEstimatesClose(lower(), upper(), tolerance));
  }

  /** Whether a value cannot be told from zero, or else has half the digits that were asked for. */
  public static boolean mayBeJudgedByReference(double magnitude, double gap, double tolerance) {
    return magnitude <= 2 * gap || gap <= Math.sqrt(tolerance) * magnitude;
  }

  private boolean areClose(Rational size, double tolerance) {
    return best.isPresent()
        && bound.isPresent()
        && AffineObjective.areClose(bound.get().value, best.get().value, size, tolerance);
  }
}
