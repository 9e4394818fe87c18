package dev.convene.conic;

import dev.convene.linalg.Dense;
import dev.convene.linalg.SparseMatrix;
import dev.convene.linalg.Vectors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The entries {@code <A_i, W A_j W>} that one semidefinite block adds to the Schur complement. A
 * sparse constraint matrix is multiplied out entry by entry, and a dense one by matrix products
 * over the rows that it touches (Fujisawa, Kojima and Nakata, "Exploiting sparsity in primal-dual
 * interior-point methods for semidefinite programming").
 */
final class SemidefiniteSchur {
  /**
   * A matrix product does about this many multiplications in the time of one term with scattered
   * entries.
   */
  private static final double PRODUCT_SPEED = 24;

  private final int order;
  private final Dense dense;

  /** The program's rows that touch the block, fullest first. */
  private final int[] constraints;

  /** Where each constraint's entries start, and then their total. */
  private final int[] starts;

  /** An entry stands for {@code value (E_rc + E_cr)}, with the unit matrices E. */
  private final int[] rows;

  private final int[] columns;
  private final double[] values;

  SemidefiniteSchur(int from, int order, SparseMatrix byColumn, Dense dense) {
    this.order = order;
    this.dense = dense;
    Map<Integer, Integer> counts = new TreeMap<>();
    for (int at = from; at < from + Cone.place(order, 0); at++) {
      for (int constraint : byColumn.indices(at)) {
        counts.merge(constraint, 1, Integer::sum);
      }
    }
    this.constraints =
        counts.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .mapToInt(Map.Entry::getKey)
            .toArray();
    this.starts = new int[constraints.length + 1];
    int[] next = new int[byColumn.columns()];
    for (int k = 0; k < constraints.length; k++) {
      next[constraints[k]] = starts[k];
      starts[k + 1] = starts[k] + counts.getOrDefault(constraints[k], 0);
    }
    this.rows = new int[starts[constraints.length]];
    this.columns = new int[rows.length];
    this.values = new double[rows.length];
    for (int i = 0, at = from; i < order; i++) {
      for (int j = 0; j <= i; j++, at++) {
        for (int k = 0; k < byColumn.indices(at).length; k++) {
          int entry = next[byColumn.indices(at)[k]]++;
          rows[entry] = i;
          columns[entry] = j;
          values[entry] = byColumn.values(at)[k] * (i == j ? 0.5 : Math.sqrt(0.5));
        }
      }
    }
  }

  /**
   * Each constraint is paired with itself and the sparser ones, so no two tasks write the same
   * entry.
   */
  void add(double[][] weight, double[][] schur) {
    dense.inTasks(
        constraints.length,
        4.0 * constraints.length * values.length,
        k -> {
          int count = starts[k + 1] - starts[k];
          double direct = (double) count * (values.length - starts[k]);
          double byProducts =
              (double) order * order * (1 + Math.min(order, 2 * count) / PRODUCT_SPEED)
                  + (values.length - starts[k]);
          double[] sums = direct <= byProducts ? entryByEntry(k, weight) : byProducts(k, weight);
          for (int other = k; other < constraints.length; other++) {
            schur[Math.min(constraints[k], constraints[other])][
                    Math.max(constraints[k], constraints[other])] +=
                2 * sums[other - k];
          }
        });
  }

  private double[] entryByEntry(int k, double[][] weight) {
    double[] sums = new double[constraints.length - k];
    for (int own = starts[k]; own < starts[k + 1]; own++) {
      double[] first = weight[rows[own]];
      double[] second = weight[columns[own]];
      for (int other = k; other < constraints.length; other++) {
        double sum = 0;
        for (int entry = starts[other]; entry < starts[other + 1]; entry++) {
          sum +=
              values[entry]
                  * (first[rows[entry]] * second[columns[entry]]
                      + first[columns[entry]] * second[rows[entry]]);
        }
        sums[other - k] += values[own] * sum;
      }
    }
    return sums;
  }

  private double[] byProducts(int k, double[][] weight) {
    int[] slots = new int[order];
    List<double[]> touched = new ArrayList<>();
    List<double[]> products = new ArrayList<>();
    for (int own = starts[k]; own < starts[k + 1]; own++) {
      for (int side = 0; side < 2; side++) {
        int row = side == 0 ? rows[own] : columns[own];
        if (slots[row] == 0) {
          touched.add(weight[row]);
          products.add(new double[order]);
          slots[row] = touched.size();
        }
        Vectors.addScaled(
            products.get(slots[row] - 1), values[own], weight[rows[own] + columns[own] - row]);
      }
    }
    double[][] whole =
        dense.product(
            Dense.transpose(touched.toArray(new double[0][])), products.toArray(new double[0][]));
    double[] sums = new double[constraints.length - k];
    for (int other = k; other < constraints.length; other++) {
      for (int entry = starts[other]; entry < starts[other + 1]; entry++) {
        sums[other - k] += values[entry] * whole[rows[entry]][columns[entry]];
      }
    }
    return sums;
  }
}
