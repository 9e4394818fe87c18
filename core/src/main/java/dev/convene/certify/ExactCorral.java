package dev.convene.certify;

import dev.convene.algorithm.ConvexCombination;
import dev.convene.algorithm.Problem;
import dev.convene.algorithm.Spread;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.algebra.Rounding;
import dev.convene.exact.systems.LinearSystems;
import dev.convene.linalg.Selection;
import dev.convene.sets.Atoms;
import dev.convene.spi.Atom;
import dev.convene.verify.Member;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The atoms of Wolfe's method with exact weights. The first atom of each set is its anchor. */
public final class ExactCorral {
  private final Problem problem;
  private final Spread spread;
  private final List<List<Atom>> atoms = new ArrayList<>();
  private final List<RationalVector> weights = new ArrayList<>();

  public ExactCorral(Problem problem, List<ConvexCombination> mixtures) {
    this.problem = problem;
    this.spread = new Spread(problem.count());
    for (ConvexCombination mixture : mixtures) {
      atoms.add(new ArrayList<>(mixture.atoms()));
      weights.add(mixture.exactWeights());
    }
  }

  public RationalVector anchor(int set) {
    return atoms.get(set).get(0).exact();
  }

  public List<Member> members() {
    List<Member> members = new ArrayList<>();
    for (int set = 0; set < atoms.size(); set++) {
      members.add(member(set, Atoms.combination(atoms.get(set), weights.get(set))));
    }
    return members;
  }

  /** As {@link #members}, once they are known to be one point. */
  List<Member> commonMembers() {
    int smallest = 0;
    for (int set = 1; set < atoms.size(); set++) {
      smallest = atoms.get(set).size() < atoms.get(smallest).size() ? set : smallest;
    }
    RationalVector point = Atoms.combination(atoms.get(smallest), weights.get(smallest));
    return IntStream.range(0, atoms.size()).mapToObj(set -> member(set, point)).toList();
  }

  private Member member(int set, RationalVector point) {
    return new Member(
        point,
        problem.definition(set).evidence(atoms.get(set), weights.get(set), problem.resources()));
  }

  /** The gradient of the spread at {@link #members}, scaled to entries near 1. */
  public List<RationalVector> normals(List<Member> members) {
    RationalVector residual = spread.stack(members.stream().map(Member::point).toList());
    RationalVector scaled = residual.multiply(Rounding.normalizer(residual));
    return IntStream.range(0, atoms.size()).mapToObj(set -> spread.share(set, scaled)).toList();
  }

  public void add(int set, Atom atom) {
    atoms.get(set).add(atom);
    RationalVector old = weights.get(set);
    BigInteger[] extended = new BigInteger[old.size() + 1];
    Arrays.setAll(extended, i -> i < old.size() ? old.numerator(i) : BigInteger.ZERO);
    weights.set(set, RationalVector.of(extended, old.denominator()));
  }

  /**
   * Wolfe's minor cycles: ends at the least spread over the affine hulls of the atoms that stay.
   */
  public void settle() {
    boolean arrived = false;
    while (!arrived) {
      List<RationalVector> columns = columns();
      RationalVector target = target();
      // The direct system has entries half as long as the normal equations, and fails fast.
      arrived =
          moveToward(
              LinearSystems.solve(columns, target, problem.resources())
                  .orElseGet(
                      () -> LinearSystems.leastSquares(columns, target, problem.resources())));
    }
  }

  /** Whether one solve gives weights with no spread at all. */
  boolean settleIfMeeting() {
    return LinearSystems.solve(columns(), target(), problem.resources())
        .map(this::moveToward)
        .orElse(false);
  }

  private List<RationalVector> columns() {
    List<RationalVector> columns = new ArrayList<>();
    for (int set = 0; set < atoms.size(); set++) {
      for (Atom atom : atoms.get(set).subList(1, atoms.get(set).size())) {
        columns.add(
            spread.stack(set, atom.isRay() ? atom.exact() : atom.exact().subtract(anchor(set))));
      }
    }
    return columns;
  }

  private RationalVector target() {
    return spread.stack(IntStream.range(0, atoms.size()).mapToObj(this::anchor).toList()).negate();
  }

  /** Moves as far as the weights stay non-negative, and says whether that was all the way. */
  private boolean moveToward(RationalVector coefficients) {
    List<RationalVector> targets = new ArrayList<>();
    Rational step = Rational.ONE;
    int next = 0;
    for (RationalVector current : weights) {
      BigInteger[] numerators = new BigInteger[current.size()];
      numerators[0] = coefficients.denominator();
      for (int i = 1; i < numerators.length; i++) {
        numerators[i] = coefficients.numerator(next++);
        numerators[0] =
            atoms.get(targets.size()).get(i).isRay()
                ? numerators[0]
                : numerators[0].subtract(numerators[i]);
      }
      RationalVector target = RationalVector.of(numerators, coefficients.denominator());
      targets.add(target);
      for (int i = 0; i < numerators.length; i++) {
        if (target.signum(i) < 0) {
          step = step.min(current.get(i).divide(current.get(i).subtract(target.get(i))));
        }
      }
    }
    boolean arrived = step.equals(Rational.ONE);
    RationalVector shares = RationalVector.of(Rational.ONE.subtract(step), step);
    for (int set = 0; set < weights.size(); set++) {
      RationalVector target = targets.get(set);
      keepPositive(
          set,
          arrived ? target : RationalVector.combination(shares, List.of(weights.get(set), target)));
    }
    return arrived;
  }

  private void keepPositive(int set, RationalVector moved) {
    List<Atom> old = atoms.get(set);
    // Points come before rays, so that the first is always an anchor.
    int[] kept =
        IntStream.of(Selection.sorted(old.size(), Comparator.comparing(i -> old.get(i).isRay())))
            .filter(i -> moved.signum(i) > 0)
            .toArray();
    atoms.set(set, new ArrayList<>(IntStream.of(kept).mapToObj(old::get).toList()));
    weights.set(set, Exact.select(moved, kept));
  }
}
