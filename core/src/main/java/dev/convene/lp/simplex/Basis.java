package dev.convene.lp.simplex;

import java.util.stream.IntStream;

/**
 * Which variables are basic, and at which end each of the others rests.
 *
 * @param basic the variable at each position
 * @param sides -1 for the lower end, 1 for the upper, and 0 for a basic variable or a free one at
 *     zero
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Basis(int[] basic, byte[] sides) {
  /** The variables of the rows, with every other one at an end that it has. */
  public static Basis ofSlacks(int rows, double[] lower, double[] upper) {
    int width = lower.length - rows;
    byte[] sides = new byte[lower.length];
    for (int j = 0; j < width; j++) {
      sides[j] = nearSide(lower[j], upper[j]);
    }
    return new Basis(IntStream.range(width, lower.length).toArray(), sides);
  }

  /** The end that is nearer to zero, or 0 if there is none. */
  public static byte nearSide(double lower, double upper) {
    if (Math.abs(upper) < Math.abs(lower)) {
      return 1;
    }
    return (byte) (Double.isFinite(lower) ? -1 : 0);
  }

  public Basis copy() {
    return new Basis(basic.clone(), sides.clone());
  }

  /** For each variable, whether it is basic. */
  public boolean[] membership() {
    boolean[] isBasic = new boolean[sides.length];
    for (int variable : basic) {
      isBasic[variable] = true;
    }
    return isBasic;
  }
}
