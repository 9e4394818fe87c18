package dev.convene.verify.sets;

import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import dev.convene.verify.SetChecker;

/** A single point. */
public record PointChecker(RationalVector at) implements SetChecker {
  @Override
  public int dimension() {
    return at.size();
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    Refutation.unless(member.point().equals(at), "it is another point");
  }

  @Override
  public void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
    Checks.implies(normal.dot(at), bound);
  }
}
