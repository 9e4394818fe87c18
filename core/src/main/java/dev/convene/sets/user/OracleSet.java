package dev.convene.sets.user;

import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.sets.DenseAtom;
import dev.convene.sets.Require;
import dev.convene.spi.Atom;
import dev.convene.spi.SetDefinition;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A compact set known only by a caller's oracle.
 *
 * <p>Evidence lists directions, never points, so a certificate cannot smuggle in a point that the
 * oracle does not return.
 */
abstract class OracleSet implements SetDefinition {
  private final int dimension;

  OracleSet(int dimension) {
    this.dimension = Require.dimension(dimension);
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

  abstract Answer ask(RationalVector direction);

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public double diameter() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean isTrusted() {
    return true;
  }

  @Override
  public Evidence evidence(List<Atom> atoms, RationalVector weights, Resources resources) {
    List<Evidence> questions =
        atoms.stream()
            .map(atom -> Evidence.NONE.with("direction", ((Answer) atom).direction.get()))
            .toList();
    return Evidence.NONE.with("coefficients", weights).with("answers", questions);
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    List<RationalVector> points = new ArrayList<>();
    for (Evidence question : Refutation.required(member.evidence().parts("answers"), "answers")) {
      points.add(ask(Refutation.vector(question, "direction", dimension)).exact());
    }
    Refutation.unlessConvexCombination(
        member.point(),
        Refutation.vector(member.evidence(), "coefficients", points.size()),
        points);
  }
}
