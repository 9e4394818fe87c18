package dev.convene.verify.sets;

import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import dev.convene.verify.SetChecker;
import java.util.List;
import java.util.stream.IntStream;

/** The convex hull of a union of sets. A part that is empty adds nothing. */
public record HullOfSetsChecker(List<SetChecker> sets) implements SetChecker {
  @Override
  public int dimension() {
    return sets.get(0).dimension();
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    Parts parts = new Parts(sets, member.evidence(), resources);
    RationalVector shares = Checks.vector(member.evidence(), "coefficients", sets.size());
    List<RationalVector> points =
        IntStream.range(0, sets.size())
            .mapToObj(
                part ->
                    shares.signum(part) == 0 ? RationalVector.zero(dimension()) : parts.point(part))
            .toList();
    Checks.convexCombination(member.point(), shares, points);
  }

  /**
   * Each part has the bound too, or is shown to be {@code empty} by a positive lower bound for the
   * zero normal.
   */
  @Override
  public void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
    Parts parts = new Parts(sets, bound.evidence(), resources);
    for (int part = 0; part < sets.size(); part++) {
      if (parts.has(part, "empty")) {
        Refutation.unless(
            parts.lowerBound(part, "empty", RationalVector.zero(dimension())).signum() > 0,
            "a part is not shown to be empty");
      } else {
        Checks.implies(parts.lowerBound(part, "offset", normal), bound);
      }
    }
  }
}
