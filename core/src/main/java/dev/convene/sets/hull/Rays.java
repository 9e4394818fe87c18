package dev.convene.sets.hull;

import dev.convene.conic.Form;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Rounding;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.set.Evidence;
import dev.convene.sets.ConicDescription;
import dev.convene.sets.DenseAtom;
import dev.convene.sets.Embedding;
import dev.convene.sets.PlainAtom;
import dev.convene.sets.Polytope;
import dev.convene.sets.Require;
import dev.convene.sets.SetStructure;
import dev.convene.spi.Atom;
import dev.convene.spi.Oracle;
import dev.convene.spi.SetDefinition;
import dev.convene.verify.SetChecker;
import dev.convene.verify.sets.RaysChecker;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** {@code sum w_i r_i} with {@code w >= 0}: the cone that some directions span. */
public final class Rays implements Polytope, SetStructure {
  private final List<RationalVector> rays;
  private final double[][] units;
  private final Atom apex;

  public Rays(List<RationalVector> rays, int dimension) {
    this.rays = Require.rows(rays, dimension, "rays");
    this.units =
        this.rays.stream()
            .map(ray -> Vectors.unit(Rounding.direction(ray)))
            .toArray(double[][]::new);
    this.apex = PlainAtom.point(RationalVector.zero(dimension));
  }

  private final class Ray extends DenseAtom {
    private final int index;

    Ray(int index) {
      super(rays.get(index).toDoubles());
      this.index = index;
    }

    @Override
    protected RationalVector computeExact() {
      return rays.get(index);
    }

    @Override
    public boolean isRay() {
      return true;
    }
  }

  @Override
  public int dimension() {
    return apex.exact().size();
  }

  @Override
  public double diameter() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public boolean isBounded() {
    return false;
  }

  @Override
  public Optional<SetDefinition> recessionCone() {
    return Optional.of(this);
  }

  @Override
  public Optional<Oracle> oracle(Resources resources) {
    return Optional.of(
        direction -> {
          double[] slopes = Vectors.products(units, direction);
          int steepest = Vectors.argMin(slopes, slopes.length);
          return slopes[steepest] < -1e-14 * Vectors.norm(direction) ? new Ray(steepest) : apex;
        });
  }

  @Override
  public Atom vertex(RationalVector direction, Resources resources) {
    OptionalInt falling =
        IntStream.range(0, rays.size())
            .filter(i -> rays.get(i).dot(direction).signum() < 0)
            .findFirst();
    return falling.isPresent() ? new Ray(falling.getAsInt()) : apex;
  }

  @Override
  public Evidence evidence(List<Atom> atoms, RationalVector weights, Resources resources) {
    BigInteger[] sums = new BigInteger[rays.size()];
    Arrays.fill(sums, BigInteger.ZERO);
    for (int i = 0; i < atoms.size(); i++) {
      if (atoms.get(i) instanceof Ray ray) {
        sums[ray.index] = sums[ray.index].add(weights.numerator(i));
      }
    }
    return Evidence.NONE.with("coefficients", RationalVector.of(sums, weights.denominator()));
  }

  @Override
  public SetChecker checker() {
    return new RaysChecker(rays, dimension());
  }

  @Override
  public Optional<ConicDescription> conicDescription() {
    return Optional.of(
        model -> {
          Form[] weights = model.nonNegative(rays.size());
          return Embedding.of(
              this,
              model,
              Embedding.image(apex.exact(), rays, weights, model),
              values -> Evidence.NONE.with("coefficients", Form.values(weights, values)));
        });
  }
}
