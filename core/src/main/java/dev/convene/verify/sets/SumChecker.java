package dev.convene.verify.sets;

import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.run.Resources;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import dev.convene.verify.SetChecker;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The Minkowski sum. Its members and its lower bounds are sums of those of its parts. */
public record SumChecker(List<SetChecker> sets) implements SetChecker {
  @Override
  public int dimension() {
    return sets.get(0).dimension();
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    Parts parts = new Parts(sets, member.evidence(), resources);
    List<RationalVector> points = IntStream.range(0, sets.size()).mapToObj(parts::point).toList();
    Refutation.unless(
        Exact.sum(points).equals(member.point()), "the points of its parts give another point");
  }

  @Override
  public void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
    Parts parts = new Parts(sets, bound.evidence(), resources);
    Checks.implies(
        Exact.vector(sets.size(), part -> parts.lowerBound(part, "offset", normal)).sum(), bound);
  }

  @Override
  public Optional<SetChecker> recessionCone() {
    return Optional.of(new SumChecker(sets.stream().map(Checks::recessionCone).toList()));
  }
}
