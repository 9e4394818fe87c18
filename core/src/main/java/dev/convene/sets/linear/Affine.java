package dev.convene.sets.linear;

import dev.convene.exact.Interval;
import dev.convene.exact.RationalVector;
import dev.convene.exact.SparseVector;
import dev.convene.linalg.RowSpace;
import dev.convene.lp.Constraints;
import dev.convene.run.Resources;
import dev.convene.run.control.Lazy;
import dev.convene.spi.Projector;
import dev.convene.spi.SetDefinition;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** {@code A x = b}, factorised once. Rows may depend on each other, or contradict each other. */
public final class Affine extends Polyhedron {
  private final double[] right;
  private final boolean homogeneous;
  private final Lazy<RowSpace> factors;

  public Affine(int dimension, List<SparseVector> rows, RationalVector right) {
    this(dimension, rows, right, new Lazy<>());
  }

  private Affine(
      int dimension, List<SparseVector> rows, RationalVector right, Lazy<RowSpace> factors) {
    super(
        new Constraints(
            rows,
            IntStream.range(0, right.size()).mapToObj(i -> Interval.at(right.get(i))).toList(),
            Constraints.free(dimension)));
    this.right = right.toDoubles();
    this.homogeneous = right.isZero();
    this.factors = factors;
  }

  private RowSpace factors() {
    return factors.get(() -> new RowSpace(constraints().orElseThrow().matrix()));
  }

  @Override
  public Optional<Projector> projector(double margin, Resources resources) {
    return Optional.of(point -> factors().project(point, right).point());
  }

  @Override
  Optional<double[]> multipliersFor(double[] normal, Resources resources) {
    return Optional.of(factors().project(normal, new double[right.length]).multipliers());
  }

  @Override
  public Optional<SetDefinition> recessionCone() {
    return Optional.of(
        new Affine(
            dimension(),
            constraints().orElseThrow().rows(),
            RationalVector.zero(right.length),
            factors));
  }

  @Override
  public boolean mayBeEmpty() {
    return !homogeneous;
  }
}
