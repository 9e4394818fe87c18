package dev.convene.linalg.lu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.convene.linalg.SparseMatrix;
import dev.convene.linalg.Vectors;
import dev.convene.run.control.RunResources;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SparseLuTest {
  /** Columns of a known rank: a triangle with a full diagonal, and sums of two of its columns. */
  private static List<double[]> columns(int height, int rank, int dependent, Random random) {
    List<double[]> columns = new ArrayList<>();
    for (int j = 0; j < rank; j++) {
      double[] column = new double[height];
      column[j] = 4 + random.nextInt(3);
      for (int k = random.nextInt(4); k > 0 && j + 1 < height; k--) {
        column[j + 1 + random.nextInt(height - j - 1)] = random.nextInt(5) - 2;
      }
      columns.add(column);
    }
    for (int j = 0; j < rank + dependent; j++) {
      int other = random.nextInt(rank);
      if (j >= rank) {
        columns.add(Vectors.minus(columns.get(other), columns.get(random.nextInt(rank))));
      } else if (other > j) {
        columns.set(j, Vectors.minus(columns.get(j), columns.get(other)));
        columns.set(other, Vectors.plusScaled(columns.get(other), 2, columns.get(j)));
      }
    }
    Collections.shuffle(columns, random);
    return columns;
  }

  private static SparseMatrix sparse(List<double[]> rows) {
    int width = rows.get(0).length;
    return new SparseMatrix(
        width,
        rows.stream()
            .map(row -> IntStream.range(0, width).filter(j -> row[j] != 0).toArray())
            .toArray(int[][]::new),
        rows.stream()
            .map(row -> DoubleStream.of(row).filter(entry -> entry != 0).toArray())
            .toArray(double[][]::new));
  }

  @Property(seed = "1", tries = 300)
  void theFactorsFindTheRankAndMultiplyToTheMatrix(@ForAll long seed) {
    Random random = new Random(seed);
    int height = 1 + random.nextInt(25);
    int rank = 1 + random.nextInt(height);
    List<double[]> columns = columns(height, rank, random.nextInt(5), random);
    SparseLu factors = SparseLu.of(sparse(columns), Field.REALS, 0.5, RunResources.unlimited(1));
    assertThat(factors.rank()).isEqualTo(rank);
    PackedLists lower = factors.lower().byColumn(rank);
    PackedLists upper = factors.upper().byColumn(rank);
    for (int j = 0; j < rank; j++) {
      double[] weights = new double[height];
      upper.addTo(j, 1, weights);
      weights[j] = 1 / factors.reciprocals()[j];
      double[] product = weights.clone();
      for (int k = 0; k <= j; k++) {
        lower.addTo(k, weights[k], product);
      }
      double[] column = columns.get(factors.columns()[j]);
      assertThat(product)
          .containsExactly(
              IntStream.of(factors.rows()).mapToDouble(row -> column[row]).toArray(), within(1e-9));
    }
  }

  @Test
  void anArrowheadHasNoFill() {
    int size = 50;
    List<double[]> columns = new ArrayList<>(List.of(Vectors.filled(size, 1)));
    for (int j = 1; j < size; j++) {
      columns.add(Vectors.plusScaled(Vectors.axis(size, 0), 3, Vectors.axis(size, j)));
    }
    SparseLu factors = SparseLu.of(sparse(columns), Field.REALS, 0.1, RunResources.unlimited(1));
    assertThat(factors.lower().count() + factors.upper().count()).isEqualTo(2 * (size - 1));
  }
}
