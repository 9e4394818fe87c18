package dev.convene.formats.model;

import dev.convene.LinearObjective;
import dev.convene.LinearSets;
import dev.convene.MatrixSets;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.formats.source.Contents;
import dev.convene.formats.source.Labels;
import dev.convene.formats.source.LineIndex;
import dev.convene.formats.source.Outline;
import dev.convene.set.ConvexSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What an SDPA file holds, and the two programs that it stands for. Each is the other's dual, so
 * one may be feasible where the other is not.
 *
 * @param matrices F_0 and then the F_i
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record SdpaProgram(
    String name, ConvexSet cone, int[] sizes, List<SparseVector> matrices, RationalVector c) {
  private List<SparseVector> terms() {
    return matrices.subList(1, matrices.size());
  }

  private RationalVector first() {
    return Exact.sparseCombination(
        RationalVector.of(Rational.ONE), matrices.subList(0, 1), cone.dimension());
  }

  Contents asMatrices() {
    return new Contents(
        List.of(
            cone.named("the cone of " + name),
            LinearSets.affine(terms(), c).named("the equations of " + name)),
        Optional.of(LinearObjective.maximize(first())),
        labels(
            IntStream.rangeClosed(1, c.size()).mapToObj(i -> "F" + i).toList(),
            "asked about the semidefinite Y with <F_i, Y> = c_i; --lmi asks about the other side"));
  }

  Contents asLmi() {
    return new Contents(
        List.of(MatrixSets.lmi(sizes, first().negate(), terms()).named(name)),
        Optional.of(LinearObjective.minimize(c)),
        labels(List.of(), "asked about the x for which sum x_i F_i - F_0 is semidefinite"));
  }

  private Labels labels(List<String> rows, String side) {
    return new Labels(List.of(), rows, new LineIndex(), List.of(name + ": " + side))
        .with(Outline.NONE.withRows(c.size()));
  }
}
