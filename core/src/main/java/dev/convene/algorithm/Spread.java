package dev.convene.algorithm;

import dev.convene.exact.RationalVector;
import dev.convene.linalg.Vectors;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * The objective that all methods share. Points {@code x_i} with mean {@code m} have the spread
 * {@code sqrt(2 sum |x_i - m|^2)}, which for two points is their distance.
 *
 * <p>The spread is, up to a constant, the length of a vector that is linear in the points: row
 * {@code r} of it is {@code sum_i coefficient(r, i) x_i}. So "do the sets meet" becomes "does a
 * Minkowski sum hold the origin".
 */
public final class Spread {
  private final int sets;

  public Spread(int sets) {
    this.sets = sets;
  }

  /** One row, {@code x_0 - x_1}, for two sets; otherwise {@code k (x_r - m)} for each set. */
  public int rows() {
    return sets == 2 ? 1 : sets;
  }

  public int coefficient(int row, int set) {
    return row == set ? sets - 1 : -1;
  }

  /** The constant factor between the length of the stacked vector and the spread. */
  public double unit() {
    return sets == 2 ? 1 : Math.sqrt(2) / sets;
  }

  public static double of(double[][] points) {
    if (points.length == 2) {
      return Vectors.distance(points[0], points[1]);
    }
    double[] mean = Vectors.mean(points);
    double[] distances = new double[points.length];
    Arrays.setAll(distances, i -> Vectors.distance(points[i], mean));
    return Math.sqrt(2) * Vectors.norm(distances);
  }

  /** One set's term in the stacked vector, which has all the rows end to end. */
  double[] stack(int set, double[] vector) {
    double[] stacked = new double[rows() * vector.length];
    for (int row = 0; row < rows(); row++) {
      int factor = coefficient(row, set);
      for (int j = 0; j < vector.length; j++) {
        stacked[row * vector.length + j] = factor * vector[j];
      }
    }
    return stacked;
  }

  /** The transpose of {@link #stack}: one set's share of a stacked direction. */
  double[] share(int set, double[] stacked) {
    double[] share = new double[stacked.length / rows()];
    for (int row = 0; row < rows(); row++) {
      int factor = coefficient(row, set);
      for (int j = 0; j < share.length; j++) {
        share[j] += factor * stacked[row * share.length + j];
      }
    }
    return share;
  }

  public RationalVector stack(int set, RationalVector vector) {
    if (sets == 2) {
      return set == 0 ? vector : vector.negate();
    }
    BigInteger[] stacked = new BigInteger[rows() * vector.size()];
    for (int at = 0; at < stacked.length; at++) {
      stacked[at] =
          vector
              .numerator(at % vector.size())
              .multiply(BigInteger.valueOf(coefficient(at / vector.size(), set)));
    }
    return RationalVector.of(stacked, vector.denominator());
  }

  public RationalVector stack(List<RationalVector> points) {
    RationalVector sum = stack(0, points.get(0));
    for (int set = 1; set < sets; set++) {
      sum = sum.add(stack(set, points.get(set)));
    }
    return sum;
  }

  public RationalVector share(int set, RationalVector stacked) {
    BigInteger[] share = new BigInteger[stacked.size() / rows()];
    Arrays.fill(share, BigInteger.ZERO);
    for (int at = 0; at < stacked.size(); at++) {
      BigInteger factor = BigInteger.valueOf(coefficient(at / share.length, set));
      share[at % share.length] =
          share[at % share.length].add(stacked.numerator(at).multiply(factor));
    }
    return RationalVector.of(share, stacked.denominator());
  }
}
