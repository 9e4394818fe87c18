package dev.convene.sets.combined;

import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.spi.Atom;
import dev.convene.spi.ExactOracle;
import dev.convene.spi.Oracle;
import dev.convene.spi.Shape;
import dev.convene.verify.Floor;
import java.util.List;
import java.util.Optional;

/**
 * The image {@code shift + L y} of one set under an affine map. Subclasses supply the linear part.
 */
abstract class Mapped extends Combination {
  final Shape source;
  final RationalVector shift;
  final double[] roundedShift;

  Mapped(Shape source, RationalVector shift) {
    super(List.of(source));
    this.source = source;
    this.shift = shift;
    this.roundedShift = shift.toDoubles();
  }

  /** The transpose of the linear part. */
  abstract double[] pullBack(double[] direction);

  abstract RationalVector pullBack(RationalVector direction);

  abstract Atom image(Atom atom);

  @Override
  public final int dimension() {
    return shift.size();
  }

  @Override
  public final Optional<Oracle> oracle(Resources resources) {
    return source
        .oracle(resources)
        .map(oracle -> direction -> image(oracle.minimize(pullBack(direction))));
  }

  @Override
  public final Optional<ExactOracle> exactOracle(Resources resources) {
    return source
        .exactOracle(resources)
        .map(
            oracle ->
                direction -> {
                  ExactOracle.Lowest lowest = oracle.minimize(pullBack(direction));
                  return new ExactOracle.Lowest(
                      image(lowest.atom()), lowest.floor().map(floor -> shifted(floor, direction)));
                });
  }

  final Floor shifted(Floor floor, RationalVector normal) {
    return new Floor(floor.value().add(normal.dot(shift)), floor.evidence());
  }

  @Override
  public final Optional<Floor> floor(RationalVector normal, Resources resources) {
    return source.floor(pullBack(normal), resources).map(floor -> shifted(floor, normal));
  }

  @Override
  public final void checkAbove(RationalVector normal, Floor floor, Resources resources) {
    source.checkAbove(pullBack(normal), shifted(floor, normal.negate()), resources);
  }
}
