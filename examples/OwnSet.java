import dev.convene.Convene;
import dev.convene.Optimum;
import dev.convene.Result;
import dev.convene.Sets;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.set.ConvexSet;
import dev.convene.set.Evidence;
import dev.convene.spi.Atom;
import dev.convene.spi.ExactOracle;
import dev.convene.spi.Oracle;
import dev.convene.spi.SetDefinition;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import dev.convene.verify.SetChecker;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A kind of set with its own proofs: the capped simplex, 0 <= x_j <= 1 with the sum k. */
public final class OwnSet {
  private OwnSet() {}

  public static void main(String[] args) {
    ConvexSet capped = ConvexSet.of("capped simplex", new CappedSimplex(4, 2));

    Result apart = Convene.distance(capped, Sets.ball(new double[] {2, 2, 0, 0}, 1));
    double distance = Math.round(apart.distance().upper() * 1e6) / 1e6;
    System.out.println(apart.verdict() + " " + distance + ", trusting " + apart.trustedSets());

    ConvexSet corner = Sets.box(new double[] {1, 1, 0, 0}, new double[] {2, 2, 2, 2});
    Result touching = Convene.intersect(capped, corner);
    System.out.println(touching.verdict() + " at " + touching.commonPoint().orElseThrow().point());

    Optimum least = capped.minimize(3, 1, 4, 2);
    System.out.println(least + ", proved: " + least.isProved());

    // A certificate about one set is false of one with a larger sum, whose checker rejects it.
    ConvexSet larger = ConvexSet.of("capped simplex", new CappedSimplex(4, 3));
    Result below = Convene.intersect(capped, Sets.point(0.75, 0.75, 0.75, 0.75));
    System.out.println(
        Convene.verify(below.proof().orElseThrow(), larger, Sets.point(0.75, 0.75, 0.75, 0.75)));
  }

  /** The oracles and the prover, for 1 <= k <= n. A mistake here cannot give a wrong answer. */
  record CappedSimplex(int n, int k) implements SetDefinition {
    @Override
    public SetChecker checker() {
      return new Checker(n, k);
    }

    @Override
    public boolean isPolyhedral() {
      return true;
    }

    @Override
    public Optional<Oracle> oracle(Resources resources) {
      return Optional.of(direction -> lowest(RationalVector.exactly(direction)).atom());
    }

    @Override
    public Optional<ExactOracle> exactOracle(Resources resources) {
      return Optional.of(this::lowest);
    }

    @Override
    public Optional<LowerBound> lowerBound(RationalVector normal, Resources resources) {
      return lowest(normal).lowerBound();
    }

    /** The best vertex has ones at the k least costs. The largest of those is the dual solution. */
    private ExactOracle.Lowest lowest(RationalVector costs) {
      List<Integer> cheapest =
          IntStream.range(0, n).boxed().sorted(Comparator.comparing(costs::get)).limit(k).toList();
      double[] ones = new double[n];
      cheapest.forEach(j -> ones[j] = 1);
      RationalVector vertex = RationalVector.exactly(ones);
      Evidence dual = Evidence.NONE.with("price", RationalVector.of(costs.get(cheapest.get(k - 1))));
      return new ExactOracle.Lowest(
          Atom.of(vertex), Optional.of(new LowerBound(costs.dot(vertex), dual)));
    }
  }

  /** All that has to be right. It never sorts or optimises, and calls nothing above. */
  record Checker(int dimension, int k) implements SetChecker {
    @Override
    public void checkMember(Member member, Resources resources) {
      RationalVector x = member.point();
      for (int j = 0; j < dimension; j++) {
        Refutation.unless(
            x.signum(j) >= 0 && x.get(j).compareTo(Rational.ONE) <= 0,
            "a coordinate lies outside 0 to 1");
      }
      Refutation.unless(x.sum().equals(Rational.of(k)), "the sum is not " + k);
    }

    /** For any price t, {@code <c, x> = t k + sum (c_j - t) x_j >= t k + sum min(0, c_j - t)}. */
    @Override
    public void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
      Rational price =
          bound.evidence().vector("price").filter(vector -> vector.size() == 1)
              .orElseThrow(() -> new Refutation("there is no price"))
              .get(0);
      Rational shown = price.multiply(Rational.of(k));
      for (int j = 0; j < dimension; j++) {
        shown = shown.add(normal.get(j).subtract(price).min(Rational.ZERO));
      }
      Refutation.unless(bound.value().compareTo(shown) <= 0, "the price shows only a lower value");
    }
  }
}
