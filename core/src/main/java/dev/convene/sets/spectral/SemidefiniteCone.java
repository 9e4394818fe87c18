package dev.convene.sets.spectral;

import dev.convene.conic.Cone;
import dev.convene.conic.Form;
import dev.convene.exact.Interval;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.exact.algebra.Exact;
import dev.convene.exact.algebra.Semidefinite;
import dev.convene.linalg.Eigen;
import dev.convene.linalg.Vectors;
import dev.convene.lp.Constraints;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.sets.ConicDescription;
import dev.convene.sets.Embedding;
import dev.convene.sets.Require;
import dev.convene.sets.SelfDualCone;
import dev.convene.verify.LowerBound;
import dev.convene.verify.SetChecker;
import dev.convene.verify.sets.SemidefiniteConeChecker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Symmetric positive semidefinite blocks, one after another. A negative size is a diagonal block,
 * of which only the diagonal is stored.
 */
public final class SemidefiniteCone implements SelfDualCone {
  private final List<Block> blocks = new ArrayList<>();
  private final int dimension;

  private record Block(int offset, int order) {
    int cells() {
      return order * order;
    }
  }

  public SemidefiniteCone(int[] sizes) {
    Require.that(sizes.length > 0, "blocks must not be empty");
    long offset = 0;
    for (int size : sizes) {
      int order = size < 0 ? 1 : Require.order(size);
      Require.that(
          offset + (size < 0 ? -(long) size : (long) size * size) <= Require.LARGEST_DIMENSION,
          "blocks must have at most " + Require.LARGEST_DIMENSION + " entries in all");
      for (int copy = 0; copy < Math.max(1, -size); copy++) {
        blocks.add(new Block((int) offset, order));
        offset += (long) order * order;
      }
    }
    this.dimension = (int) offset;
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public Optional<Constraints> linearPart() {
    List<SparseVector> rows =
        blocks.stream()
            .flatMap(
                block -> Symmetric.equations(dimension, block.offset(), block.order()).stream())
            .toList();
    return Optional.of(
        new Constraints(
            rows,
            Collections.nCopies(rows.size(), Interval.at(Rational.ZERO)),
            Constraints.free(dimension)));
  }

  @Override
  public double[] axis() {
    double[] identity = new double[dimension];
    blocks.forEach(
        block ->
            IntStream.range(0, block.order())
                .forEach(i -> identity[block.offset() + i * (block.order() + 1)] = 1));
    return identity;
  }

  @Override
  public double[] project(double[] point, Resources resources) {
    double[] nearest = new double[dimension];
    for (Block block : blocks) {
      if (block.order() == 1) {
        nearest[block.offset()] = Math.max(0, point[block.offset()]);
      } else {
        resources.checkLimits();
        Eigen eigen =
            new Eigen(
                Arrays.copyOfRange(point, block.offset(), block.offset() + block.cells()),
                block.order());
        System.arraycopy(
            eigen.compose(Vectors.map(eigen.values(), value -> Math.max(0, value))),
            0,
            nearest,
            block.offset(),
            block.cells());
      }
    }
    return nearest;
  }

  @Override
  public RationalVector flatten(RationalVector point) {
    return Exact.concatenate(
        blocks.stream()
            .map(
                block ->
                    Exact.symmetricPart(
                        Exact.slice(point, block.offset(), block.cells()), block.order()))
            .toList());
  }

  @Override
  public boolean surelyContains(RationalVector point, Resources resources) {
    return blocks.stream()
        .allMatch(
            block -> {
              RationalVector matrix = Exact.slice(point, block.offset(), block.cells());
              return Semidefinite.surelyHolds(matrix, block.order(), resources);
            });
  }

  @Override
  public SetChecker checker() {
    return new SemidefiniteConeChecker(orders(), dimension);
  }

  @Override
  public Optional<ConicDescription> conicDescription() {
    return Optional.of(
        model -> {
          Form[] point = new Form[dimension];
          for (Block block : blocks) {
            System.arraycopy(
                Symmetric.mirrored(
                    model.variables(Cone.semidefinite(block.order())), block.order()),
                0,
                point,
                block.offset(),
                block.cells());
          }
          return new Embedding(
              point,
              values -> Evidence.NONE,
              (normal, multipliers) -> Optional.of(new LowerBound(Rational.ZERO)));
        });
  }

  List<Integer> orders() {
    return blocks.stream().map(Block::order).toList();
  }

  /** The coordinate that mirrors this one in its block. */
  int mirror(int coordinate) {
    int found =
        Collections.binarySearch(
            blocks, new Block(coordinate, 0), Comparator.comparingInt(Block::offset));
    Block block = blocks.get(found >= 0 ? found : -found - 2);
    int at = coordinate - block.offset();
    return block.offset() + at % block.order() * block.order() + at / block.order();
  }
}
