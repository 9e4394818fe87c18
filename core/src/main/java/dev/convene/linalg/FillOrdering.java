package dev.convene.linalg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Orders a matrix's rows so that the Cholesky factor of {@code A A^T} stays sparse, after Amestoy,
 * Davis and Duff, "An approximate minimum degree ordering algorithm". The ordering in ojAlgo takes
 * quadratic time and ignores the entries that elimination fills in.
 */
final class FillOrdering {
  /** Sets of rows that are all neighbours of each other. At first there is one for each column. */
  private final List<int[]> cliques = new ArrayList<>();

  private final List<List<Integer>> cliquesOfRow = new ArrayList<>();
  private final int[] degrees;
  private final TreeSet<Long> queue = new TreeSet<>();

  private FillOrdering(int rows, List<int[]> columns) {
    this.degrees = new int[rows];
    for (int row = 0; row < rows; row++) {
      cliquesOfRow.add(new ArrayList<>());
    }
    columns.stream().filter(column -> column.length > 1).forEach(this::addClique);
    for (int row = 0; row < rows; row++) {
      setDegree(
          row,
          cliquesOfRow.get(row).stream().mapToLong(clique -> cliques.get(clique).length - 1).sum());
    }
  }

  /** Each column lists the rows in which it has an entry. */
  static int[] of(int rows, List<int[]> columns) {
    FillOrdering ordering = new FillOrdering(rows, columns);
    int[] order = new int[rows];
    for (int k = 0; k < rows; k++) {
      order[k] = Objects.requireNonNull(ordering.queue.pollFirst()).intValue();
      ordering.eliminate(order[k]);
    }
    return order;
  }

  private void addClique(int[] rows) {
    for (int row : rows) {
      cliquesOfRow.get(row).add(cliques.size());
    }
    cliques.add(rows);
  }

  private void setDegree(int row, long degree) {
    queue.remove((long) degrees[row] << 32 | row);
    degrees[row] = (int) Math.min(degree, degrees.length);
    queue.add((long) degrees[row] << 32 | row);
  }

  private void eliminate(int pivot) {
    int[] merged =
        cliquesOfRow.get(pivot).stream()
            .flatMapToInt(clique -> IntStream.of(cliques.get(clique)))
            .filter(row -> row != pivot)
            .distinct()
            .toArray();
    cliquesOfRow.get(pivot).forEach(clique -> cliques.set(clique, new int[0]));
    Map<Integer, Integer> outside = new HashMap<>();
    for (int row : merged) {
      cliquesOfRow
          .get(row)
          .forEach(
              clique ->
                  outside.put(
                      clique, outside.getOrDefault(clique, cliques.get(clique).length) - 1));
    }
    for (int row : merged) {
      // A clique with nothing outside the new one is absorbed by it.
      cliquesOfRow.get(row).removeIf(clique -> outside.getOrDefault(clique, 0) <= 0);
      setDegree(
          row,
          merged.length
              - 1
              + cliquesOfRow.get(row).stream()
                  .mapToLong(clique -> outside.getOrDefault(clique, 0))
                  .sum());
    }
    addClique(merged);
  }
}
