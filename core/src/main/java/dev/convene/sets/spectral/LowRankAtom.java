package dev.convene.sets.spectral;

import dev.convene.exact.RationalVector;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.run.control.Lazy;
import dev.convene.sets.ConvexBody;
import dev.convene.spi.Atom;

/** A matrix {@code sum left_k right_k^T} that keeps only its factors. */
final class LowRankAtom implements Atom {
  private final double[][] left;
  private final double[][] right;
  private final ConvexBody owner;
  private final Resources resources;
  private final Lazy<RationalVector> exact = new Lazy<>();

  LowRankAtom(double[][] left, double[][] right, ConvexBody owner, Resources resources) {
    this.left = left;
    this.right = right;
    this.owner = owner;
    this.resources = resources;
  }

  @Override
  public double dot(double[] direction) {
    double sum = 0;
    for (int k = 0; k < left.length; k++) {
      sum += Vectors.dot(left[k], Symmetric.times(direction, left[k].length, right[k], resources));
    }
    return sum;
  }

  @Override
  public void addTo(double[] target, double weight) {
    for (int k = 0; k < left.length; k++) {
      double[] row = right[k];
      for (int i = 0; i < left[k].length; i++) {
        for (int j = 0; j < row.length; j++) {
          target[i * row.length + j] += weight * (left[k][i] * row[j]);
        }
      }
    }
  }

  @Override
  public RationalVector exact() {
    return exact.get(() -> owner.exactNear(toArray(owner.dimension()), resources));
  }
}
