package dev.convene.verify.claims;

import dev.convene.certificate.Certificate;
import dev.convene.certificate.Separation;
import dev.convene.exact.RationalVector;
import dev.convene.verify.Refutation;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Compares the doubles that a result states with the exact values that its evidence gives. */
final class Stated {
  private Stated() {}

  /** Whether the two are equal up to rounding. */
  static boolean agrees(double stated, double exact) {
    return stated == exact
        || (Double.isFinite(stated) && Math.abs(stated - exact) <= 2 * Math.ulp(stated));
  }

  /** A stated vector as exact numbers. It must fit the sets. */
  static RationalVector exactly(double[] stated, String what, Verifier verifier) {
    verifier.requireDimension(stated.length, what);
    Refutation.unless(DoubleStream.of(stated).allMatch(Double::isFinite), what + " is not finite");
    return RationalVector.exactly(stated);
  }

  static boolean agrees(double[] stated, double[] exact) {
    return stated.length == exact.length
        && IntStream.range(0, exact.length).allMatch(j -> agrees(stated[j], exact[j]));
  }

  /** A result may leave a field out. Then it claims nothing. */
  static void check(double[] stated, double[] exact, String field) {
    Refutation.unless(
        stated.length == 0 || agrees(stated, exact),
        "\"" + field + "\" is not what the evidence shows");
  }

  static void checkAtMost(double stated, double shown, String what) {
    Refutation.unless(
        stated <= shown,
        "the result claims "
            + what
            + " of at least "
            + stated
            + ", but the evidence shows only "
            + shown);
  }

  static void checkAtLeast(double stated, double shown, String what) {
    Refutation.unless(
        stated >= shown,
        "the result claims "
            + what
            + " of at most "
            + stated
            + ", but the evidence shows only "
            + shown);
  }

  /** The word for the verdict that a certificate proves. */
  static String verdict(Certificate certificate) {
    return certificate instanceof Separation ? "disjoint" : "intersect";
  }
}
