package dev.convene.sets.user;

import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.sets.DenseAtom;
import dev.convene.spi.Atom;
import dev.convene.spi.SetDefinition;
import dev.convene.verify.LowerBound;
import dev.convene.verify.SetChecker;
import dev.convene.verify.sets.OracleChecker;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A compact set that is known only by a caller's oracle. */
abstract class OracleSet implements SetDefinition {
  private final OracleChecker checker;

  OracleSet(OracleChecker checker) {
    this.checker = checker;
  }

  /** A point that the oracle returned, and the direction it was asked for. */
  static final class Answer extends DenseAtom {
    private final Supplier<RationalVector> exact;
    private final Supplier<RationalVector> direction;

    Answer(double[] point, Supplier<RationalVector> exact, Supplier<RationalVector> direction) {
      super(point);
      this.exact = exact;
      this.direction = direction;
    }

    @Override
    protected RationalVector computeExact() {
      return exact.get();
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Answer that && Arrays.equals(coordinates(), that.coordinates());
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(coordinates());
    }
  }

  @Override
  public SetChecker checker() {
    return checker;
  }

  @Override
  public boolean isTrusted() {
    return true;
  }

  /**
   * There is nothing to go by but the oracle, so the best bound is the one that the checker works
   * out.
   */
  @Override
  public Optional<LowerBound> lowerBound(RationalVector normal, Resources resources) {
    return Optional.of(new LowerBound(checker.least(normal)));
  }

  @Override
  public Evidence evidence(List<Atom> atoms, RationalVector weights, Resources resources) {
    List<Evidence> questions =
        atoms.stream()
            .map(atom -> Evidence.NONE.with("direction", ((Answer) atom).direction.get()))
            .toList();
    return Evidence.NONE.with("coefficients", weights).with("answers", questions);
  }
}
