package dev.convene.algorithm;

import dev.convene.exact.RationalVector;
import dev.convene.linalg.Kernels;
import dev.convene.linalg.Vectors;
import dev.convene.sets.PlainAtom;
import dev.convene.spi.Atom;
import dev.convene.spi.Oracle;
import dev.convene.spi.Projector;
import java.util.Arrays;
import java.util.List;

/**
 * Projects on a set that has only an oracle, by the method of Wolfe, "Finding the nearest point in
 * a polytope". The atoms of one answer are the start for the next. A set's own projector is faster,
 * where it has one.
 */
public final class WolfeProjector implements Projector {
  private final Oracle oracle;
  private final Corral corral;

  public WolfeProjector(Oracle oracle, int dimension, Kernels kernels) {
    this.oracle = oracle;
    Atom first = oracle.minimize(new double[dimension]);
    this.corral = new Corral(List.of(first, first), Vectors.filled(dimension, 1), kernels);
  }

  /** The oracle of the hull of some points. */
  public static Oracle among(List<Atom> atoms) {
    return direction -> {
      double[] products = new double[atoms.size()];
      Arrays.setAll(
          products,
          i -> atoms.get(i).isRay() ? Double.POSITIVE_INFINITY : atoms.get(i).dot(direction));
      return atoms.get(Vectors.argMin(products, products.length));
    };
  }

  @Override
  public double[] project(double[] point) {
    double[] target = point.clone();
    corral.replace(1, new PlainAtom(target, () -> RationalVector.exactly(target)));
    double least = Double.POSITIVE_INFINITY;
    for (int idle = 0; corral.distance() > 0 && idle < 10 + corral.size(); ) {
      idle = corral.distance() < least * (1 - 1e-15) ? 0 : idle + 1;
      least = Math.min(least, corral.distance());
      double[] normal = corral.normals().get(0);
      Atom atom = oracle.minimize(normal);
      if (corral.gain(0, atom, normal) == 0 || !corral.add(0, atom)) {
        break;
      }
    }
    return Vectors.plusScaled(target, corral.distance(), corral.normals().get(0));
  }

  /** The last projection, as a combination of the set's atoms. */
  public ConvexCombination mixture() {
    return corral.mixture(0);
  }
}
