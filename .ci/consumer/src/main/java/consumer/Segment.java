package consumer;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.spi.Atom;
import dev.convene.spi.Oracle;
import dev.convene.spi.SetDefinition;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import dev.convene.verify.SetChecker;
import java.util.Optional;

/** A set from outside the library, with the least that it needs: the segment from 0 to (1, 1). */
final class Segment implements SetDefinition {
  @Override
  public Optional<Oracle> oracle(Resources resources) {
    return Optional.of(
        direction -> {
          double end = direction[0] + direction[1] < 0 ? 1 : 0;
          return Atom.of(RationalVector.exactly(end, end));
        });
  }

  @Override
  public Optional<LowerBound> lowerBound(RationalVector normal, Resources resources) {
    return Optional.of(new LowerBound(normal.sum().min(Rational.ZERO)));
  }

  @Override
  public SetChecker checker() {
    return new Checker();
  }

  private static final class Checker implements SetChecker {
    @Override
    public int dimension() {
      return 2;
    }

    @Override
    public void checkMember(Member member, Resources resources) {
      Rational x = member.point().get(0);
      Refutation.unless(x.equals(member.point().get(1)), "the coordinates differ");
      Refutation.unless(x.signum() >= 0 && x.compareTo(Rational.ONE) <= 0, "it is past an end");
    }

    @Override
    public void checkLowerBound(RationalVector normal, LowerBound bound, Resources resources) {
      Refutation.unless(
          bound.value().signum() <= 0 && bound.value().compareTo(normal.sum()) <= 0,
          "an end lies below the bound");
    }
  }
}
