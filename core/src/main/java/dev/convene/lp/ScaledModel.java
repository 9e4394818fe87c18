package dev.convene.lp;

import dev.convene.linalg.Equilibration;
import dev.convene.linalg.SparseMatrix;
import dev.convene.linalg.Vectors;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Constraints as {@code [A -I] v = 0} with bounds on {@code v}, in doubles of moderate size. */
public final class ScaledModel {
  public final SparseMatrix rows;
  public final SparseMatrix columns;

  /** A variable's true value is its scaled value times this power of two. */
  public final double[] units;

  public final double[] lower;
  public final double[] upper;

  /** Row i was multiplied by this. */
  private final double[] rowFactors;

  private final int dimension;

  /** The unit of the objective, beyond that of {@link #toCosts}. */
  public final double size;

  public ScaledModel(Constraints constraints) {
    this(constraints, Equilibration::of);
  }

  public ScaledModel(Constraints constraints, Function<SparseMatrix, Equilibration> scaling) {
    SparseMatrix matrix = constraints.matrix();
    Equilibration factors = scaling.apply(matrix);
    this.dimension = constraints.dimension();
    this.rowFactors = factors.rows();
    this.rows = matrix.scaled(rowFactors, factors.columns()).withSlacks();
    this.columns = rows.transpose();
    double[] scale = Arrays.copyOf(factors.columns(), constraints.variables());
    for (int i = 0; i < rowFactors.length; i++) {
      scale[dimension + i] = 1 / rowFactors[i];
    }
    double[] low = constraints.ends(-1);
    double[] high = constraints.ends(1);
    this.size = typicalSize(low, high, scale);
    this.units = Vectors.scaled(scale, size);
    this.lower = toScaled(low);
    this.upper = toScaled(high);
  }

  /** The median magnitude of the ends, as a power of two, so that tolerances can be absolute. */
  private static double typicalSize(double[] low, double[] high, double[] scale) {
    double[] sizes =
        IntStream.range(0, 2 * scale.length)
            .mapToDouble(k -> Math.abs((k % 2 == 0 ? low : high)[k / 2] / scale[k / 2]))
            .filter(value -> value > 0 && Double.isFinite(value))
            .sorted()
            .toArray();
    return sizes.length == 0 ? 1 : Math.scalb(1.0, Math.getExponent(sizes[(sizes.length - 1) / 2]));
  }

  /** The geometric mean of the costs that are not zero, but not far below the largest. */
  static double typicalCost(double[] costs) {
    long exponents = 0;
    int count = 0;
    for (double cost : costs) {
      exponents += cost == 0 ? 0 : Math.getExponent(cost);
      count += cost == 0 ? 0 : 1;
    }
    int largest = Math.getExponent(Vectors.largestMagnitude(costs));
    return count == 0 ? 1 : Math.scalb(1.0, (int) Math.max(exponents / count, largest - 30L));
  }

  /** Values of all variables, scaled. */
  public double[] toScaled(double[] values) {
    double[] scaled = new double[units.length];
    Arrays.setAll(scaled, v -> values[v] / units[v]);
    return scaled;
  }

  /** The coordinates among scaled variables, in their true units. */
  public double[] toPoint(double[] scaled) {
    return Vectors.times(Arrays.copyOf(scaled, dimension), units);
  }

  /** An objective on the scaled variables. It is not yet normalised. */
  public double[] toCosts(double[] objective) {
    return Vectors.times(Arrays.copyOf(objective, units.length), Vectors.divided(units, size));
  }

  /**
   * Multipliers of the true rows, from duals {@code p} with reduced costs {@code c - [A -I]^T p}.
   */
  public double[] toMultipliers(double[] duals) {
    return Vectors.scaled(Vectors.times(duals, rowFactors), -1);
  }
}
