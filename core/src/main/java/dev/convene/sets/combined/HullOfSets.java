package dev.convene.sets.combined;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.spi.Atom;
import dev.convene.spi.ExactOracle;
import dev.convene.spi.Oracle;
import dev.convene.spi.SetDefinition;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.OracleFault;
import dev.convene.verify.Refutation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The convex hull of the union of compact sets that are not empty. */
public final class HullOfSets extends Combination {
  public HullOfSets(List<SetDefinition> parts) {
    super(parts);
    requireOneDimension();
  }

  @Override
  public int dimension() {
    return parts.get(0).dimension();
  }

  @Override
  public double diameter() {
    return Double.POSITIVE_INFINITY;
  }

  /** A part that proves to be unbounded is refused when its oracle says so. */
  @Override
  public boolean isBounded() {
    return true;
  }

  @Override
  public boolean mayBeEmpty() {
    return false;
  }

  private Atom from(int part, Atom atom) {
    return new CombinedAtom(Map.of(part, atom), atom.toArray(dimension()), atom::exact);
  }

  private static Atom bounded(Atom atom) {
    if (atom.isRay()) {
      throw new OracleFault("a hull of sets needs bounded sets");
    }
    return atom;
  }

  @Override
  public Optional<Oracle> oracle(Resources resources) {
    return ofAll(part -> parts.get(part).oracle(resources))
        .map(
            oracles ->
                direction -> {
                  List<Atom> atoms =
                      oracles.stream().map(oracle -> bounded(oracle.minimize(direction))).toList();
                  int best =
                      Vectors.argMin(
                          atoms.stream().mapToDouble(atom -> atom.dot(direction)).toArray(),
                          atoms.size());
                  return from(best, atoms.get(best));
                });
  }

  @Override
  public Optional<ExactOracle> exactOracle(Resources resources) {
    return ofAll(part -> parts.get(part).exactOracle(resources))
        .map(
            oracles ->
                direction -> {
                  List<ExactOracle.Lowest> lowest =
                      oracles.stream().map(oracle -> oracle.minimize(direction)).toList();
                  lowest.forEach(answer -> bounded(answer.atom()));
                  List<LowerBound> lowerBounds =
                      lowest.stream().map(answer -> answer.lowerBound().orElseThrow()).toList();
                  LowerBound least = least(lowerBounds);
                  int best =
                      lowerBounds.stream().map(LowerBound::value).toList().indexOf(least.value());
                  return new ExactOracle.Lowest(
                      from(best, lowest.get(best).atom()), Optional.of(least));
                });
  }

  private static LowerBound least(List<LowerBound> lowerBounds) {
    return new LowerBound(
        lowerBounds.stream().map(LowerBound::value).reduce(Rational::min).orElseThrow(),
        ofLowerBounds(lowerBounds));
  }

  @Override
  public Optional<LowerBound> lowerBound(RationalVector normal, Resources resources) {
    return ofAll(part -> parts.get(part).lowerBound(normal, resources)).map(HullOfSets::least);
  }

  @Override
  public Evidence evidence(List<Atom> atoms, RationalVector weights, Resources resources) {
    RationalVector shares =
        Exact.vector(
            parts.size(),
            part ->
                Exact.select(
                        weights,
                        IntStream.range(0, atoms.size())
                            .filter(i -> ((CombinedAtom) atoms.get(i)).has(part))
                            .toArray())
                    .sum());
    List<Member> members = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      members.add(
          shares.signum(part) == 0
              ? new Member(RationalVector.zero(0), Evidence.NONE)
              : memberOf(part, atoms, weights, Rational.ONE.divide(shares.get(part)), resources));
    }
    return ofMembers(members).with("coefficients", shares);
  }

  @Override
  public void checkLowerBound(RationalVector normal, LowerBound lowerBound, Resources resources) {
    List<Evidence> entries = entries(lowerBound.evidence());
    for (int part = 0; part < parts.size(); part++) {
      Refutation.unless(
          checkedOffset(part, normal, entries.get(part), resources).compareTo(lowerBound.value())
              >= 0,
          "one of its parts reaches below the offset");
    }
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    List<Evidence> entries = entries(member.evidence());
    RationalVector shares = Refutation.vector(member.evidence(), "coefficients", parts.size());
    Refutation.unlessConvexCombination(
        member.point(),
        shares,
        IntStream.range(0, parts.size())
            .mapToObj(
                part ->
                    shares.signum(part) == 0
                        ? RationalVector.zero(dimension())
                        : checkedPoint(part, entries.get(part), resources))
            .toList());
  }
}
