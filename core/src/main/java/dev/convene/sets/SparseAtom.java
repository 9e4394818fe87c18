package dev.convene.sets;

import dev.convene.exact.RationalVector;
import dev.convene.spi.Atom;
import java.math.BigInteger;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A vertex of zeros and ones, such as a permutation matrix or a matching. It keeps only the
 * positions of the ones.
 */
public final class SparseAtom implements Atom {
  private final int dimension;
  private final int[] indices;

  /** Takes over the array, which must be ascending. */
  public SparseAtom(int dimension, int[] indices) {
    this.dimension = dimension;
    this.indices = indices;
  }

  public int[] indices() {
    return indices.clone();
  }

  @Override
  public double dot(double[] direction) {
    double sum = 0;
    for (int index : indices) {
      sum += direction[index];
    }
    return sum;
  }

  @Override
  public void addTo(double[] target, double weight) {
    for (int index : indices) {
      target[index] += weight;
    }
  }

  @Override
  public RationalVector exact() {
    BigInteger[] numerators = new BigInteger[dimension];
    Arrays.fill(numerators, BigInteger.ZERO);
    for (int index : indices) {
      numerators[index] = BigInteger.ONE;
    }
    return RationalVector.of(numerators, BigInteger.ONE);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SparseAtom that && Arrays.equals(indices, that.indices);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(indices);
  }
}
