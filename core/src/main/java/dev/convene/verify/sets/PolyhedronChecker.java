package dev.convene.verify.sets;

import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.run.Resources;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import dev.convene.verify.SetChecker;
import java.util.List;
import java.util.Optional;

/**
 * The points within the bounds whose product with each row lies in its range. With no rows it is a
 * box.
 *
 * <p>A lower bound follows from multipliers {@code y} by weak duality: {@code <c, x> = <c + A^T y,
 * x> - <y, A x>}, and each of the two terms is least at an end of a bound or a range.
 */
public record PolyhedronChecker(
    List<SparseVector> rows, List<Interval> ranges, List<Interval> bounds)
    implements SetChecker, LinearRows {
  public static PolyhedronChecker box(List<Interval> sides) {
    return new PolyhedronChecker(List.of(), List.of(), sides);
  }

  @Override
  public int dimension() {
    return bounds.size();
  }

  @Override
  public int rowCount() {
    return rows.size();
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    checkWithin(member.point(), bounds, "coordinate ");
    checkWithin(Exact.sparseProducts(rows, member.point()), ranges, "row ");
  }

  private static void checkWithin(RationalVector values, List<Interval> intervals, String what) {
    for (int k = 0; k < values.size(); k++) {
      if (Exact.side(values, k, intervals.get(k)) != 0) {
        throw new Refutation(what + k + " lies outside " + intervals.get(k));
      }
    }
  }

  @Override
  public void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
    if (ranges.stream().anyMatch(Interval::isEmpty)
        || bounds.stream().anyMatch(Interval::isEmpty)) {
      // The set is empty, so every bound holds.
      return;
    }
    if (rows.isEmpty()) {
      Checks.implies(least(normal, bounds), bound);
      return;
    }
    RationalVector multipliers = Checks.vector(bound.evidence(), MULTIPLIERS, rows.size());
    RationalVector reduced = normal.add(Exact.sparseCombination(multipliers, rows, dimension()));
    Checks.implies(least(reduced, bounds).add(least(multipliers.negate(), ranges)), bound);
  }

  private static Rational least(RationalVector slopes, List<Interval> box) {
    return slopes.dot(
        Exact.vector(
            slopes.size(),
            k ->
                slopes.signum(k) == 0
                    ? Rational.ZERO
                    : Exact.end(box.get(k), -slopes.signum(k))
                        .orElseThrow(
                            () -> new Refutation("the function falls along a side that is open"))));
  }

  @Override
  public Optional<SetChecker> recessionCone() {
    return Optional.of(new PolyhedronChecker(rows, endsAtZero(ranges), endsAtZero(bounds)));
  }

  private static List<Interval> endsAtZero(List<Interval> intervals) {
    return intervals.stream()
        .map(
            range ->
                Interval.of(
                    range.lower().isPresent() ? Rational.ZERO : null,
                    range.upper().isPresent() ? Rational.ZERO : null))
        .toList();
  }
}
