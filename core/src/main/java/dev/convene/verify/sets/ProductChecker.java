package dev.convene.verify.sets;

import dev.convene.exact.Rational;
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

/**
 * The Cartesian product. Each part has its own slice of the coordinates, and their lower bounds add
 * up.
 */
public record ProductChecker(List<SetChecker> sets) implements SetChecker {
  @Override
  public int dimension() {
    return sets.stream().mapToInt(SetChecker::dimension).sum();
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    Parts parts = new Parts(sets, member.evidence(), resources);
    List<RationalVector> points = IntStream.range(0, sets.size()).mapToObj(parts::point).toList();
    Refutation.unless(
        Exact.concatenate(points).equals(member.point()),
        "the points of its parts give another point");
  }

  @Override
  public void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
    Parts parts = new Parts(sets, bound.evidence(), resources);
    Rational total = Rational.ZERO;
    int offset = 0;
    for (int part = 0; part < sets.size(); part++) {
      int width = sets.get(part).dimension();
      total = total.add(parts.lowerBound(part, "offset", Exact.slice(normal, offset, width)));
      offset += width;
    }
    Checks.implies(total, bound);
  }

  @Override
  public Optional<SetChecker> recessionCone() {
    return Optional.of(new ProductChecker(sets.stream().map(Checks::recessionCone).toList()));
  }
}
