package dev.convene.verify.claims;

import dev.convene.certificate.Certificate;
import dev.convene.certificate.CommonPoint;
import dev.convene.certificate.Separation;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.run.Resources;
import dev.convene.set.ConvexSet;
import dev.convene.sets.NamedSet;
import dev.convene.spi.SetDefinition;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.OracleFault;
import dev.convene.verify.Refutation;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * Decides whether a certificate proves its claim. Every verdict passes through here, or in its
 * short form through {@link Hull3DVerifier}.
 */
public final class Verifier {
  private final List<ConvexSet> sets;
  private final Resources resources;

  private Verifier(List<ConvexSet> sets, Resources resources) {
    this.sets = sets;
    this.resources = resources;
  }

  /** The first claim that fails; empty if the certificate is a proof. */
  public static Optional<String> objection(
      Certificate certificate, List<ConvexSet> sets, Resources resources) {
    try {
      new Verifier(sets, resources).check(certificate);
      return Optional.empty();
    } catch (Refutation refuted) {
      return Optional.of(String.valueOf(refuted.getMessage()));
    }
  }

  /**
   * The lower bound on a linear function over the intersection that follows from half-spaces around
   * the sets whose normals add up to a positive multiple of it; empty if they are not such.
   */
  public static Optional<Rational> lowerBound(
      RationalVector objective, Separation halfSpaces, List<ConvexSet> sets, Resources resources) {
    RationalVector sum = Exact.sum(halfSpaces.normals());
    Rational multiple =
        objective.isZero() ? Rational.ONE : sum.dot(objective).divide(objective.dot(objective));
    boolean valid =
        multiple.signum() > 0
            && sum.equals(objective.multiply(multiple))
            && Refutation.passes(() -> new Verifier(sets, resources).checkHalfSpaces(halfSpaces));
    return valid
        ? Optional.of(Exact.total(halfSpaces.offsets()).divide(multiple))
        : Optional.empty();
  }

  private void check(Certificate certificate) {
    Refutation.unless(!sets.isEmpty(), "there are no sets");
    requireOneEach(certificate.evidence(), "evidence");
    if (certificate instanceof Separation separation) {
      checkSeparation(separation);
    } else {
      CommonPoint common = (CommonPoint) certificate;
      forEachSet(set -> checkMember(set, new Member(common.point(), common.evidence().get(set))));
    }
  }

  private void checkMember(int set, Member member) {
    requireDimension(member.point(), set, "the point");
    ask(
        set,
        "is not shown to hold the point",
        definition -> definition.checkMember(member, resources));
  }

  private void checkSeparation(Separation separation) {
    requireOneEach(separation.normals(), "normals");
    requireOneEach(separation.offsets(), "offsets");
    for (int set = 0; set < sets.size(); set++) {
      requireDimension(separation.normals().get(set), set, "a normal");
      requireDimension(separation.normals().get(0), set, "the first normal");
    }
    Rational gap = Exact.total(separation.offsets());
    Refutation.unless(
        Exact.sum(separation.normals()).isZero(), "the normals do not add up to zero");
    Refutation.unless(gap.signum() > 0, "the offsets do not add up to more than zero");
    checkHalfSpaces(separation);
    if (!separation.closestPoints().isEmpty()) {
      checkClosestPoints(separation, gap);
    }
  }

  private void forEachSet(IntConsumer check) {
    NamedSet.forEach(sets, check);
  }

  private void checkHalfSpaces(Separation separation) {
    forEachSet(
        set -> {
          RationalVector normal = separation.normals().get(set);
          LowerBound lowerBound =
              new LowerBound(separation.offsets().get(set), separation.evidence().get(set));
          ask(
              set,
              "is not shown to lie in its half-space",
              definition -> definition.checkLowerBound(normal, lowerBound, resources));
        });
  }

  /**
   * Members bound the distance from above and half-spaces from below, so where they agree it is
   * exact.
   */
  private void checkClosestPoints(Separation separation, Rational gap) {
    Refutation.unless(
        sets.size() == 2 && separation.closestPoints().size() == 2,
        "closest points are for two sets, one each");
    for (int set = 0; set < 2; set++) {
      CommonPoint closest = separation.closestPoints().get(set);
      Refutation.unless(
          closest.evidence().size() == 1, "a closest point needs evidence for its own set alone");
      checkMember(set, new Member(closest.point(), closest.evidence().get(0)));
    }
    RationalVector normal = separation.normals().get(0);
    Refutation.unless(
        separation
            .squaredDistance()
            .orElseThrow()
            .multiply(normal.dot(normal))
            .equals(gap.multiply(gap)),
        "the closest points are further apart than the half-spaces");
  }

  private void requireOneEach(List<?> entries, String what) {
    Refutation.unless(
        entries.size() == sets.size(),
        "the certificate has " + what + " for " + entries.size() + " sets, not for " + sets.size());
  }

  private void requireDimension(RationalVector vector, int set, String what) {
    int dimension = sets.get(set).dimension();
    if (vector.size() != dimension) {
      throw new Refutation(
          what
              + " has "
              + vector.size()
              + " coordinates, but "
              + NamedSet.describe(sets, set)
              + " has "
              + dimension);
    }
  }

  private void ask(int set, String failure, Consumer<SetDefinition> check) {
    try {
      OracleFault.blaming(
          sets,
          set,
          () -> {
            check.accept(sets.get(set).definition());
            return true;
          });
    } catch (Refutation refuted) {
      throw new Refutation(
          NamedSet.describe(sets, set) + " " + failure + ": " + refuted.getMessage());
    }
  }
}
