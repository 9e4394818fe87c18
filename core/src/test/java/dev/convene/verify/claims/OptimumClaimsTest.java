package dev.convene.verify.claims;

import static dev.convene.verify.Facts.accepts;
import static dev.convene.verify.Facts.box;
import static dev.convene.verify.Facts.common;
import static dev.convene.verify.Facts.evidence;
import static dev.convene.verify.Facts.halfSpaces;
import static dev.convene.verify.Facts.r;
import static dev.convene.verify.Facts.range;
import static dev.convene.verify.Facts.refutes;
import static dev.convene.verify.Facts.v;
import static dev.convene.verify.Facts.verifier;
import static dev.convene.verify.Facts.vs;
import static org.assertj.core.api.Assertions.assertThat;

import dev.convene.certificate.Certificate;
import dev.convene.certificate.HalfSpaces;
import dev.convene.certificate.Separation;
import dev.convene.certificate.Witnesses;
import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.SparseVector;
import dev.convene.set.Evidence;
import dev.convene.verify.sets.HomothetyChecker;
import dev.convene.verify.sets.PolyhedronChecker;
import dev.convene.verify.sets.SimplexChecker;
import dev.convene.verify.sets.Total;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class OptimumClaimsTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double[] NONE = {};

  /** A true result, which a test then changes: the least x with the row {@code x >= 3}. */
  private static final class Draft {
    Verifier sets =
        verifier(
            box(".."),
            new PolyhedronChecker(
                List.of(SparseVector.of(v("1"))), List.of(range("3..")), List.of(Interval.ALL)));
    String gradient = "1";
    String status = "optimal";
    boolean proved = true;
    String verdict = "intersect";
    Certificate certificate = common("3", 2);
    Witnesses witnesses = shown("3");
    double value = 3;
    double lower = 3;
    double upper = 3;
    double gap = Double.NaN;
    double[] point = {3};
    double[] multipliers = {-1};
    double[] ray = NONE;
    double tolerance = 0.25;

    Draft with(Consumer<Draft> change) {
      change.accept(this);
      return this;
    }

    List<String> check() {
      return OptimumClaims.check(
          new StatedOptimum(
              status,
              proved,
              verdict,
              Optional.ofNullable(certificate),
              Optional.ofNullable(witnesses),
              value,
              lower,
              upper,
              gap,
              point,
              multipliers,
              ray,
              tolerance),
          new AffineObjective(v(gradient), Rational.ZERO),
          sets);
    }
  }

  private static Witnesses shown(String bound) {
    return Witnesses.NONE.withHalfSpaces(
        new HalfSpaces(
            vs("0, 1"),
            List.of(Rational.ZERO, r(bound)),
            List.of(Evidence.NONE, evidence("multipliers", "-1"))));
  }

  private static Draft optimal() {
    return new Draft();
  }

  /** A run that found nothing, and so claims nothing. */
  private static Draft undecided() {
    return optimal()
        .with(
            d -> {
              d.status = "undecided";
              d.proved = false;
              d.verdict = "";
              d.certificate = null;
              d.witnesses = Witnesses.NONE;
              d.value = Double.NaN;
              d.lower = -INFINITY;
              d.upper = INFINITY;
              d.point = NONE;
              d.multipliers = NONE;
            });
  }

  private static Draft estimated() {
    return undecided()
        .with(
            d -> {
              d.status = "optimal";
              d.lower = 3;
              d.upper = 4;
            });
  }

  private static Draft unbounded() {
    return undecided()
        .with(
            d -> {
              d.gradient = "-1";
              d.status = "unbounded";
              d.proved = true;
              d.verdict = "intersect";
              d.certificate = common("3", 2);
              d.witnesses = Witnesses.NONE.withRay(common("2", 2));
              d.ray = new double[] {2};
            });
  }

  private static Draft infeasible() {
    HalfSpaces apart = halfSpaces("-1, 1", "-1 3");
    return undecided()
        .with(
            d -> {
              d.sets = verifier(box("0..1"), box("3..5"));
              d.status = "infeasible";
              d.verdict = "disjoint";
              d.certificate = Separation.of(apart.normals(), apart.offsets(), apart.evidence());
            });
  }

  private static void rejected(String reason, Draft draft, Consumer<Draft> forgery) {
    refutes(reason, draft.with(forgery)::check);
  }

  @Test
  void trueResultsLeaveNothingUnchecked() {
    for (Draft draft : List.of(optimal(), undecided(), unbounded(), infeasible())) {
      assertThat(draft.check()).isEmpty();
    }
  }

  @Test
  void theCertificateShowsTheVerdictAndTheStatus() {
    rejected("the verdict", optimal(), d -> d.verdict = "");
    rejected("the verdict", undecided(), d -> d.verdict = "intersect");
    rejected("the status", optimal(), d -> d.status = "infeasible");
    rejected("the status", infeasible(), d -> d.status = "undecided");
  }

  @Test
  void anInfeasibleProblemHasASeparationAndNoSolution() {
    rejected("half-space", infeasible(), d -> d.sets = verifier(box("0..3"), box("3..5")));
    rejected("no solution", infeasible(), d -> d.value = 1);
    rejected("no solution", infeasible(), d -> d.upper = 1);
    rejected("no solution", infeasible(), d -> d.point = new double[1]);
    rejected(
        "no solution",
        infeasible(),
        d -> {
          d.point = new double[1];
          d.multipliers = d.point;
        });
    rejected(
        "no solution",
        infeasible(),
        d -> {
          d.point = new double[1];
          d.ray = d.point;
        });
  }

  @Test
  void everyNumberIsWhatTheEvidenceShows() {
    assertThat(optimal().with(d -> d.gap = 0).check()).isEmpty();
    rejected("\"gap\"", optimal(), d -> d.gap = 0.1);
    rejected("\"point\"", optimal(), d -> d.point[0] = 3.1);
    rejected("\"objective\"", optimal(), d -> d.value = 3.1);
    rejected("\"objective\"", optimal(), d -> d.value = INFINITY);
    rejected("\"multipliers\"", optimal(), d -> d.multipliers[0] = 1);
    rejected("only an unbounded", optimal(), d -> d.ray = new double[] {1});
  }

  @Test
  void theBoundsHoldWhatTheEvidenceShows() {
    rejected("above the upper", estimated(), d -> d.lower = 5);
    rejected(
        "does not show the bound", optimal(), d -> d.witnesses = shown("2.99999999999999999999"));
    rejected(
        "do not hold the value",
        optimal(),
        d -> d.certificate = common("3.00000000000000000001", 2));
  }

  @Test
  void optimalMeansWithinTheTolerance() {
    assertThat(optimal().with(d -> d.upper = Math.nextUp(4.0)).check()).isEmpty();
    assertThat(optimal().with(d -> d.lower = Math.nextDown(2.25)).check()).isEmpty();
    rejected("tolerance", optimal(), d -> d.upper = 4.001);
    rejected("tolerance", optimal(), d -> d.lower = 2.249);
    rejected("tolerance", optimal(), d -> d.upper = INFINITY);
    assertThat(
            optimal()
                .with(
                    d -> {
                      d.status = "undecided";
                      d.upper = 9;
                    })
                .check())
        .isEmpty();
  }

  @Test
  void aReferenceMustBeACommonPoint() {
    Consumer<Draft> wide = d -> d.upper = 5;
    assertThat(
            optimal()
                .with(wide)
                .with(d -> d.witnesses = shown("3").withReference(common("8000", 2)))
                .check())
        .isEmpty();
    rejected(
        "hold the point",
        optimal().with(wide),
        d -> d.witnesses = shown("3").withReference(common("-8000", 2)));
  }

  @Test
  void anOptimumAtTheEndOfTheDoublesIsChecked() {
    String most = Rational.exactly(Double.MAX_VALUE).toString();
    Draft draft =
        undecided()
            .with(
                d -> {
                  d.sets = verifier(box(most + ".."));
                  d.status = "optimal";
                  d.verdict = "intersect";
                  d.certificate = common(most, 1);
                  d.witnesses = Witnesses.NONE.withHalfSpaces(halfSpaces("1", most));
                  d.lower = Double.MAX_VALUE;
                  d.upper = Double.MAX_VALUE;
                });
    assertThat(draft.check()).isEmpty();
  }

  @Test
  void aProvedOrUndecidedResultNeedsEvidenceForEveryClaim() {
    rejected("evidence for \"bounds\"", optimal(), d -> d.witnesses = Witnesses.NONE);
    rejected("evidence for \"bounds\"", undecided(), d -> d.lower = 0);
    rejected("evidence for \"bounds\"", undecided(), d -> d.upper = 9);
    rejected("evidence for \"multipliers\"", undecided(), d -> d.multipliers = new double[1]);
    rejected("certificate for \"point\"", estimated(), d -> d.point = new double[] {3});
  }

  @Test
  void estimatesAreNamedAndMustBeClose() {
    assertThat(estimated().check()).containsExactly("bounds", "optimality");
    rejected("tolerance", estimated(), d -> d.upper = 4.1);
    assertThat(OptimumClaims.areEstimatesClose(-4, -3, 0.25)).isTrue();
    assertThat(OptimumClaims.areEstimatesClose(0, 0.25, 0.25)).isTrue();
    assertThat(OptimumClaims.areEstimatesClose(0, 0.26, 0.25)).isFalse();
  }

  @Test
  void estimatesMustNotContradictTheEvidence() {
    assertThat(estimated().with(d -> d.witnesses = shown("3")).check())
        .containsExactly("bounds", "optimality");
    rejected(
        "beyond the bounds",
        estimated(),
        d -> {
          d.witnesses = shown("3");
          d.lower = 2;
          d.upper = 2;
        });
    rejected(
        "point is better",
        optimal(),
        d -> {
          d.proved = false;
          d.witnesses = Witnesses.NONE;
          d.lower = 9;
          d.upper = 9;
        });
  }

  @Test
  void aValueWithoutAPointIsAnEstimate() {
    Consumer<Draft> valued = d -> d.value = 3;
    Consumer<Draft> proved = d -> d.proved = true;
    assertThat(undecided().with(valued).check()).containsExactly("objective");
    rejected("evidence for \"objective\"", undecided().with(valued), proved);
    assertThat(undecided().with(valued).with(proved).with(d -> d.witnesses = null).check())
        .containsExactly("objective");
  }

  @Test
  void aBoundBeyondItsEvidenceIsAnEstimate() {
    Consumer<Draft> sharper = d -> d.witnesses = shown("2.99999999999999999999");
    Consumer<Draft> unproved = d -> d.proved = false;
    assertThat(optimal().with(unproved).check()).isEmpty();
    assertThat(optimal().with(unproved).with(sharper).check())
        .containsExactly("bounds", "multipliers", "optimality");
    rejected(
        "evidence for \"bounds\"",
        optimal().with(unproved).with(sharper),
        d -> d.status = "undecided");
    rejected("half-space", optimal().with(unproved), d -> d.witnesses = shown("3.1"));
    rejected(
        "point is better",
        optimal().with(unproved).with(sharper),
        d -> {
          d.lower = Math.nextUp(3.0);
          d.upper = d.lower;
        });
  }

  private static Runnable provedBound(double bound, Witnesses witnesses) {
    return () ->
        OptimumClaims.checkProvedBound(
            bound, witnesses, new AffineObjective(v("2"), r("10")), optimal().sets);
  }

  @Test
  void aProvedBoundIsAtMostWhatItsHalfSpacesShow() {
    accepts(provedBound(16, shown("3")));
    refutes("an optimum of at least", provedBound(Math.nextUp(16.0), shown("3")));
    refutes("an optimum of at least", provedBound(16, shown("2.99999999999999999999")));
    refutes("half-space", provedBound(16, shown("3.1")));
    refutes("an optimum of at least", provedBound(-Double.MAX_VALUE, Witnesses.NONE));
  }

  @Test
  void anUnboundedProblemHasAPointARayAndNoBound() {
    rejected(
        "has no bound",
        unbounded(),
        d -> {
          d.proved = false;
          d.lower = -9;
        });
    rejected(
        "evidence for \"status\"",
        unbounded(),
        d -> {
          d.verdict = "";
          d.certificate = null;
        });
    rejected("evidence for \"ray\"", unbounded(), d -> d.witnesses = Witnesses.NONE);
    rejected("does not improve", unbounded(), d -> d.gradient = "1");
    rejected("\"ray\" is not", unbounded(), d -> d.ray[0] = 1);
  }

  @Test
  void anOldOptimumHasItsUncheckedClaimsNamed() {
    Consumer<Draft> old = d -> d.witnesses = null;
    assertThat(optimal().with(old).check()).containsExactly("bounds", "multipliers", "optimality");
    assertThat(optimal().with(old).with(d -> d.lower = 0).check()).contains("optimality");
    rejected("tolerance", optimal().with(old), d -> d.upper = INFINITY);
    rejected("\"point\"", optimal().with(old), d -> d.point[0] = 4);
    Consumer<Draft> later =
        old.andThen(
            d -> {
              d.lower = 4;
              d.upper = 4;
            });
    rejected("point is better", optimal(), later);
    assertThat(optimal().with(later).with(d -> d.proved = false).check())
        .containsExactly("point", "objective", "bounds", "multipliers", "optimality");
  }

  @Test
  void anOldRayMustAtLeastImprove() {
    Consumer<Draft> old = d -> d.witnesses = null;
    assertThat(unbounded().with(old).check()).containsExactly("status", "ray");
    rejected("does not improve", unbounded().with(old), d -> d.ray[0] = 0);
    rejected("not finite", unbounded().with(old), d -> d.ray[0] = INFINITY);
    rejected("the ray has 0", unbounded().with(old), d -> d.ray = NONE);
  }

  @Test
  void aResultThatStatesNoMultipliersNeedsNone() {
    Draft draft =
        optimal()
            .with(
                d -> {
                  d.sets =
                      verifier(
                          box(".."),
                          new HomothetyChecker(
                              new SimplexChecker(1, Total.EXACTLY), r("3"), v("0")));
                  d.witnesses = Witnesses.NONE.withHalfSpaces(halfSpaces("0, 1", "0 3"));
                });
    refutes("lacks \"multipliers\"", draft::check);
    assertThat(draft.with(d -> d.multipliers = NONE).check()).isEmpty();
  }
}
