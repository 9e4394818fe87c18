package dev.convene.sets.graph;

import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import java.util.Arrays;

/**
 * The cheapest assignment of rows to columns, by shortest augmenting paths after a column reduction
 * (Jonker and Volgenant, "A shortest augmenting path algorithm for dense and sparse linear
 * assignment problems").
 */
final class Assignment {
  final int[] columnOf;

  /**
   * The dual value of each column. In every row, cost minus potential is least at the assigned
   * column.
   */
  final double[] potentials;

  private final double[] costs;
  private final int order;
  private final int[] rowOf;

  Assignment(double[] costs, int order, Resources resources) {
    this.costs = costs;
    this.order = order;
    this.columnOf = new int[order];
    this.rowOf = new int[order];
    this.potentials = Arrays.copyOf(costs, order);
    reduceColumns();
    for (int row = 0; row < order; row++) {
      if (columnOf[row] < 0) {
        resources.checkLimits();
        augment(row);
      }
    }
  }

  private void reduceColumns() {
    for (int row = 1; row < order; row++) {
      for (int column = 0; column < order; column++) {
        if (costs[row * order + column] < potentials[column]) {
          potentials[column] = costs[row * order + column];
          rowOf[column] = row;
        }
      }
    }
    Arrays.fill(columnOf, -1);
    for (int column = 0; column < order; column++) {
      if (columnOf[rowOf[column]] < 0) {
        columnOf[rowOf[column]] = column;
      } else {
        rowOf[column] = -1;
      }
    }
  }

  /**
   * Dijkstra's search from a free row. The columns not yet reached are the first {@code left} of
   * {@code open}.
   */
  private void augment(int start) {
    double[] distances = Vectors.filled(order, Double.POSITIVE_INFINITY);
    int[] via = new int[order];
    int[] open = new int[order];
    Arrays.setAll(open, column -> column);
    int left = order;
    int row = start;
    int column;
    double base = 0;
    do {
      int nearest = relax(row, base, open, left, distances, via);
      column = open[nearest];
      open[nearest] = open[--left];
      open[left] = column;
      row = rowOf[column];
      base = row < 0 ? 0 : distances[column] - (costs[row * order + column] - potentials[column]);
    } while (row >= 0);
    for (int k = left; k < order; k++) {
      potentials[open[k]] += distances[open[k]] - distances[column];
    }
    while (column >= 0) {
      int freed = columnOf[via[column]];
      rowOf[column] = via[column];
      columnOf[via[column]] = column;
      column = freed;
    }
  }

  private int relax(int row, double base, int[] open, int left, double[] distances, int[] via) {
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    int offset = row * order;
    for (int k = 0; k < left; k++) {
      int column = open[k];
      double distance = base + (costs[offset + column] - potentials[column]);
      if (distance < distances[column]) {
        distances[column] = distance;
        via[column] = row;
      } else {
        distance = distances[column];
      }
      if (distance <= least && (distance < least || rowOf[column] < 0)) {
        least = distance;
        nearest = k;
      }
    }
    return nearest;
  }
}
