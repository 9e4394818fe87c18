package dev.convene.sets.spectral;

import dev.convene.conic.Cone;
import dev.convene.conic.ConicModel;
import dev.convene.conic.Form;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.systems.SparseSystems;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.sets.ConicDescription;
import dev.convene.sets.Embedding;
import dev.convene.sets.Require;
import dev.convene.sets.SetStructure;
import dev.convene.spi.SetDefinition;
import dev.convene.table.PointTable;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.SetChecker;
import dev.convene.verify.sets.PreimageChecker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The x for which {@code constant + sum x_i matrices[i]} is positive semidefinite, block by block.
 * It has no cheap oracle or projection, so only the interior-point method works on it.
 */
public final class MatrixInequality implements SetDefinition, SetStructure {
  private final SemidefiniteCone cone;
  private final RationalVector constant;
  private final List<SparseVector> matrices;

  /** The matrices are laid out as the cone's points are. */
  public MatrixInequality(
      SemidefiniteCone cone, RationalVector constant, List<SparseVector> matrices) {
    Require.that(!matrices.isEmpty(), "matrices must not be empty");
    Require.size(Require.coordinates(constant, "constant").size(), cone.dimension(), "constant");
    this.cone = cone;
    this.constant = constant;
    this.matrices = List.copyOf(matrices);
    requireSymmetric(SparseVector.of(constant), "constant");
    for (int i = 0; i < matrices.size(); i++) {
      Require.size(matrices.get(i).size(), cone.dimension(), "matrices[" + i + "]");
      requireSymmetric(matrices.get(i), "matrices[" + i + "]");
    }
  }

  private void requireSymmetric(SparseVector matrix, String name) {
    Require.that(
        Vectors.largestMagnitude(matrix.values().toDoubles()) <= PointTable.LARGEST_COORDINATE,
        name + " must stay between -1e300 and 1e300");
    Map<Integer, Rational> entries = SparseSystems.entries(matrix);
    entries.forEach(
        (at, value) ->
            Require.that(value.equals(entries.get(cone.mirror(at))), name + " must be symmetric"));
  }

  @Override
  public SetChecker checker() {
    return new PreimageChecker(cone.checker(), constant, matrices);
  }

  @Override
  public int dimension() {
    return matrices.size();
  }

  @Override
  public long size() {
    return cone.dimension();
  }

  @Override
  public boolean isBounded() {
    return false;
  }

  @Override
  public boolean mayBeEmpty() {
    return !constant.isZero();
  }

  /** Any other bound takes a dual matrix, which comes from the interior-point method. */
  @Override
  public Optional<LowerBound> lowerBound(RationalVector normal, Resources resources) {
    return normal.isZero() ? Optional.of(new LowerBound(Rational.ZERO)) : Optional.empty();
  }

  @Override
  public Optional<Evidence> evidenceFor(RationalVector point, Resources resources) {
    return cone.evidenceFor(
        constant.add(Exact.sparseCombination(point, matrices, constant.size())), resources);
  }

  @Override
  public Optional<Member> memberNear(double[] point, Resources resources) {
    RationalVector exact = RationalVector.exactly(point);
    return evidenceFor(exact, resources).map(evidence -> new Member(exact, evidence));
  }

  @Override
  public Optional<SetDefinition> recessionCone() {
    return Optional.of(new MatrixInequality(cone, RationalVector.zero(constant.size()), matrices));
  }

  @Override
  public Optional<ConicDescription> conicDescription() {
    return Optional.of(this::embed);
  }

  private Embedding embed(ConicModel model) {
    Form[] point = model.free(dimension());
    Map<Integer, Map<Integer, Rational>> byEntry = new HashMap<>();
    for (int i = 0; i < matrices.size(); i++) {
      int variable = i;
      SparseSystems.entries(matrices.get(i))
          .forEach(
              (at, value) ->
                  byEntry.computeIfAbsent(at, unused -> new HashMap<>()).put(variable, value));
    }
    int firstRow = model.rowCount();
    int offset = 0;
    for (int order : cone.orders()) {
      Form[] lower = new Form[Cone.semidefinite(order).size()];
      for (int i = 0; i < order; i++) {
        for (int j = 0; j <= i; j++) {
          int at = offset + i * order + j;
          Form linear =
              byEntry.containsKey(at)
                  ? Form.combination(SparseVector.of(dimension(), byEntry.get(at)), point)
                  : Form.ZERO;
          lower[Cone.place(i, j)] =
              constant.signum(at) == 0 ? linear : linear.plus(model.constant(constant.get(at)));
        }
      }
      model.require(Cone.semidefinite(order), lower);
      offset += order * order;
    }
    return new Embedding(
        point,
        values -> Evidence.NONE,
        (normal, multipliers) -> Optional.of(boundFrom(multipliers, firstRow)));
  }

  private LowerBound boundFrom(RationalVector multipliers, int firstRow) {
    List<RationalVector> blocks = new ArrayList<>();
    int row = firstRow;
    for (int order : cone.orders()) {
      Cone dual = new Cone(Cone.Kind.SEMIDEFINITE_DUAL, order);
      blocks.add(dual.matrix(Exact.slice(multipliers, row, dual.size())));
      row += dual.size();
    }
    RationalVector dual = Exact.concatenate(blocks);
    return new LowerBound(dual.dot(constant).negate(), Evidence.NONE.with("dual", dual));
  }
}
