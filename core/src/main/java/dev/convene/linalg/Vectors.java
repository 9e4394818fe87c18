package dev.convene.linalg;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Small operations on dense vectors. Only {@link #addScaled} modifies an argument. */
public final class Vectors {
  /** The spacing of doubles at 1. */
  public static final double EPSILON = 0x1p-52;

  private Vectors() {}

  public static double[] filled(int length, double value) {
    double[] result = new double[length];
    Arrays.fill(result, value);
    return result;
  }

  /** The unit vector along one coordinate. */
  public static double[] axis(int length, int coordinate) {
    double[] axis = new double[length];
    axis[coordinate] = 1;
    return axis;
  }

  public static double dot(double[] a, double[] b) {
    return Kernels.dot(a, b, a.length);
  }

  /** The product, entry by entry, as long as {@code a}. */
  public static double[] times(double[] a, double[] b) {
    double[] result = new double[a.length];
    for (int j = 0; j < a.length; j++) {
      result[j] = a[j] * b[j];
    }
    return result;
  }

  public static double[] map(double[] a, DoubleUnaryOperator function) {
    double[] result = new double[a.length];
    for (int j = 0; j < a.length; j++) {
      result[j] = function.applyAsDouble(a[j]);
    }
    return result;
  }

  public static double clamp(double value, double low, double high) {
    return value < low ? low : value > high ? high : value;
  }

  /**
   * Clamps to a range that is narrower by the margin on both sides, or by a quarter if that is
   * less.
   */
  public static double clamp(double value, double low, double high, double margin) {
    double inset = margin == 0 ? 0 : Math.min(margin, (high - low) / 4);
    return clamp(value, low + inset, high - inset);
  }

  public static double[] concatenate(double[][] parts) {
    double[] whole = new double[Arrays.stream(parts).mapToInt(part -> part.length).sum()];
    int at = 0;
    for (double[] part : parts) {
      System.arraycopy(part, 0, whole, at, part.length);
      at += part.length;
    }
    return whole;
  }

  /** Cuts a vector into equally long parts. */
  public static double[][] split(double[] whole, int parts) {
    int length = whole.length / parts;
    double[][] pieces = new double[parts][];
    Arrays.setAll(pieces, i -> Arrays.copyOfRange(whole, i * length, (i + 1) * length));
    return pieces;
  }

  /** The product of each row with a vector. */
  public static double[] products(double[][] rows, double[] vector) {
    double[] products = new double[rows.length];
    Arrays.setAll(products, i -> dot(rows[i], vector));
    return products;
  }

  /** The sum of one or more rows, each times its weight. */
  public static double[] combination(double[] weights, double[][] rows) {
    double[] sum = new double[rows[0].length];
    for (int i = 0; i < rows.length; i++) {
      addScaled(sum, weights[i], rows[i]);
    }
    return sum;
  }

  public static double sum(double[] a) {
    double sum = 0;
    for (double x : a) {
      sum += x;
    }
    return sum;
  }

  public static double largestMagnitude(double[] a) {
    double largest = 0;
    for (double x : a) {
      largest = Math.max(largest, Math.abs(x));
    }
    return largest;
  }

  /** The Euclidean norm, also where the squares would overflow or underflow. */
  public static double norm(double[] a) {
    double squares = dot(a, a);
    if (squares > 0x1p-900 && squares < Double.POSITIVE_INFINITY) {
      return Math.sqrt(squares);
    }
    double largest = largestMagnitude(a);
    if (largest == 0) {
      return 0;
    }
    double[] scaled = divided(a, largest);
    return largest * Math.sqrt(dot(scaled, scaled));
  }

  public static double distance(double[] a, double[] b) {
    return norm(minus(a, b));
  }

  /** The vector scaled to length 1; zero stays zero. */
  public static double[] unit(double[] a) {
    double length = norm(a);
    return length == 0 ? a.clone() : divided(a, length);
  }

  public static double[] plus(double[] a, double[] b) {
    return plusScaled(a, 1, b);
  }

  public static double[] minus(double[] a, double[] b) {
    return plusScaled(a, -1, b);
  }

  public static double[] plusScaled(double[] a, double factor, double[] b) {
    double[] result = a.clone();
    addScaled(result, factor, b);
    return result;
  }

  /** Adds {@code factor * addend} to {@code target}. */
  public static void addScaled(double[] target, double factor, double[] addend) {
    for (int j = 0; j < target.length; j++) {
      target[j] += factor * addend[j];
    }
  }

  public static double[] scaled(double[] a, double factor) {
    double[] result = new double[a.length];
    for (int j = 0; j < a.length; j++) {
      result[j] = factor * a[j];
    }
    return result;
  }

  public static double[] divided(double[] a, double divisor) {
    double[] result = new double[a.length];
    for (int j = 0; j < a.length; j++) {
      result[j] = a[j] / divisor;
    }
    return result;
  }

  public static double[] mean(double[][] points) {
    // Averaging the offsets from one point keeps equal points' mean exactly on them.
    double[] mean = points[0].clone();
    for (int i = 1; i < points.length; i++) {
      addScaled(mean, 1.0 / points.length, minus(points[i], points[0]));
    }
    return mean;
  }

  /** The first index of a least entry. */
  public static int argMin(double[] a, int length) {
    int best = 0;
    double least = a[0];
    for (int i = 1; i < length; i++) {
      if (a[i] < least) {
        best = i;
        least = a[i];
      }
    }
    return best;
  }
}
