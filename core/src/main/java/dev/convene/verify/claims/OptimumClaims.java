package dev.convene.verify.claims;

import dev.convene.certificate.CommonPoint;
import dev.convene.certificate.Witnesses;
import dev.convene.exact.Rational;
import dev.convene.exact.algebra.Rounding;
import dev.convene.verify.Refutation;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Checks every claim of a {@link StatedOptimum}. A false one is a {@link Refutation}. Evidence may
 * be missing only from a result that says it is not proved, or from one of release 0.1.0. Such a
 * claim must not contradict the evidence that there is, and is returned as unchecked.
 */
public final class OptimumClaims {
  private final StatedOptimum stated;
  private final AffineObjective objective;
  private final Verifier verifier;
  private final Witnesses witnesses;
  private final Set<String> unchecked = new LinkedHashSet<>();

  private OptimumClaims(StatedOptimum stated, AffineObjective objective, Verifier verifier) {
    this.stated = stated;
    this.objective = objective;
    this.verifier = verifier;
    this.witnesses = stated.witnesses().orElse(Witnesses.NONE);
  }

  /** Returns the claims that are unchecked. */
  public static List<String> check(
      StatedOptimum stated, AffineObjective objective, Verifier verifier) {
    OptimumClaims claims = new OptimumClaims(stated, objective, verifier);
    Refutation.unless(
        stated.verdict().equals(stated.certificate().map(Stated::verdict).orElse("")),
        "the certificate does not show the verdict");
    boolean separated = stated.verdict().equals("disjoint");
    Refutation.unless(
        separated == stated.status().equals("infeasible"),
        "the certificate does not show the status " + stated.status());
    Refutation.unless(
        Double.isNaN(stated.gap()) || Stated.agrees(stated.gap(), stated.upper() - stated.lower()),
        "\"gap\" is not the difference of the bounds");
    if (separated) {
      claims.checkInfeasible();
    } else {
      claims.checkFeasible();
    }
    return List.copyOf(claims.unchecked);
  }

  private void checkInfeasible() {
    verifier.check(stated.certificate().orElseThrow());
    Refutation.unless(
        Double.isNaN(stated.value())
            && stated.upper() == Double.POSITIVE_INFINITY
            && stated.point().length + stated.multipliers().length + stated.ray().length == 0,
        "an infeasible problem has no solution");
  }

  private boolean isOld() {
    return stated.witnesses().isEmpty();
  }

  /** Only an answer that holds to the tolerance may give estimates; an undecided run gives none. */
  private void lacksEvidence(String claim) {
    Refutation.unless(
        isOld() || (!stated.proved() && !stated.status().equals("undecided")),
        "the result holds no evidence for \"" + claim + "\"");
    unchecked.add(claim);
  }

  private void checkFeasible() {
    Refutation.unless(stated.lower() <= stated.upper(), "the lower bound is above the upper one");
    Optional<Rational> value = checkPoint();
    Optional<Rational> bound =
        witnesses.halfSpaces().map(halfSpaces -> objective.lowerBound(halfSpaces, verifier));
    Refutation.unless(
        bound.isEmpty() || stated.upper() >= Rounding.down(bound.get()),
        "the evidence puts the optimum beyond the bounds");
    // An estimate may be sharper than the bound that could be proved.
    bound = bound.filter(shown -> stated.proved() || stated.lower() <= Rounding.down(shown));
    if (bound.isPresent()) {
      Refutation.unless(
          stated.lower() <= Rounding.down(bound.get()),
          "the evidence does not show the bound on the optimum");
    } else if (stated.lower() > Double.NEGATIVE_INFINITY) {
      Refutation.unless(
          value.isEmpty() || stated.lower() <= Rounding.up(value.get()),
          "the certificate's point is better than the bound on the optimum");
      lacksEvidence("bounds");
    }
    if (stated.multipliers().length > 0 && bound.isPresent()) {
      Stated.check(
          stated.multipliers(),
          objective.multipliers(witnesses.halfSpaces().orElseThrow(), verifier).toDoubles(),
          "multipliers");
    } else if (stated.multipliers().length > 0) {
      lacksEvidence("multipliers");
    }
    if (stated.status().equals("unbounded")) {
      checkUnbounded();
    } else {
      Refutation.unless(stated.ray().length == 0, "only an unbounded problem has a ray");
    }
    if (stated.status().equals("optimal")) {
      checkOptimal(bound, value);
    }
  }

  /** Returns the exact value at the certificate's point, if that is the point of the result. */
  private Optional<Rational> checkPoint() {
    Optional<Rational> value =
        stated.certificate().map(common -> objective.valueAt((CommonPoint) common, verifier));
    // Release 0.1.0 could keep a certificate beside the estimates of a later iterate.
    if (value.isEmpty() || (isOld() && !stated.proved())) {
      if (stated.point().length > 0) {
        Refutation.unless(isOld(), "the result holds no certificate for \"point\"");
        unchecked.add("point");
      }
      if (!Double.isNaN(stated.value())) {
        Refutation.unless(
            isOld() || !stated.proved(), "the result holds no evidence for \"objective\"");
        unchecked.add("objective");
      }
      if (stated.upper() < Double.POSITIVE_INFINITY) {
        lacksEvidence("bounds");
      }
      return Optional.empty();
    }
    Stated.check(
        stated.point(),
        ((CommonPoint) stated.certificate().orElseThrow()).point().toDoubles(),
        "point");
    Refutation.unless(
        Double.isNaN(stated.value()) || Stated.agrees(stated.value(), value.get().doubleValue()),
        "\"objective\" is not the value at the certificate's point");
    Refutation.unless(
        stated.upper() >= Rounding.up(value.get()),
        "the bounds do not hold the value at the certificate's point");
    return value;
  }

  private void checkUnbounded() {
    Refutation.unless(
        stated.lower() == Double.NEGATIVE_INFINITY, "an unbounded problem has no bound");
    if (stated.certificate().isEmpty()) {
      lacksEvidence("status");
    }
    if (witnesses.ray().isPresent()) {
      objective.checkRay(witnesses.ray().get(), verifier);
      Stated.check(stated.ray(), witnesses.ray().get().point().toDoubles(), "ray");
    } else {
      Refutation.unless(isOld(), "the result holds no evidence for \"ray\"");
      Refutation.unless(
          objective.gradient().dot(Stated.exactly(stated.ray(), "the ray", verifier)).signum() < 0,
          "the objective does not improve along the ray");
      unchecked.addAll(List.of("status", "ray"));
    }
  }

  private void checkOptimal(Optional<Rational> bound, Optional<Rational> value) {
    String wide = "the bounds are not within the tolerance of each other";
    Refutation.unless(Double.isFinite(stated.upper() - stated.lower()), wide);
    if (bound.isPresent() && value.isPresent()) {
      if (areClose(bound.get(), value.get())) {
        return;
      }
      Refutation.unless(!stated.proved(), wide);
    }
    Refutation.unless(
        isOld() || areEstimatesClose(stated.lower(), stated.upper(), stated.tolerance()), wide);
    lacksEvidence("optimality");
  }

  private boolean areClose(Rational bound, Rational value) {
    Rational reference =
        witnesses
            .reference()
            .map(common -> objective.valueAt(common, verifier))
            .orElse(Rational.ZERO);
    // The stated bounds may be wider than the exact ones by their rounding, and no more.
    Rational lower = bound.min(Rational.exactly(Math.nextAfter(stated.lower(), Double.MAX_VALUE)));
    Rational upper = value.max(Rational.exactly(Math.nextAfter(stated.upper(), -Double.MAX_VALUE)));
    return AffineObjective.areClose(lower, upper, reference, stated.tolerance());
  }

  /** The least that bounds without evidence must satisfy to be called optimal. */
  public static boolean areEstimatesClose(double lower, double upper, double tolerance) {
    return upper - lower <= tolerance * Math.max(1, Math.max(-lower, upper));
  }

  /** Checks the bound that a result which is not proved states beside its estimates. */
  public static void checkProvedBound(
      double bound, Witnesses witnesses, AffineObjective objective, Verifier verifier) {
    Stated.checkAtMost(
        bound,
        witnesses
            .halfSpaces()
            .map(halfSpaces -> Rounding.down(objective.lowerBound(halfSpaces, verifier)))
            .orElse(Double.NEGATIVE_INFINITY),
        "an optimum");
  }
}
