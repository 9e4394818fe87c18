package dev.convene.lp.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.convene.linalg.SparseMatrix;
import dev.convene.run.control.RunResources;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BasisFactorsTest {
  /** The columns of {@code [A -I]}, where A is twice as wide as high. */
  private static SparseMatrix columns(int height, Random random) {
    int[][] indices = new int[2 * height][];
    double[][] values = new double[2 * height][];
    Arrays.setAll(indices, j -> random.ints(1 + random.nextInt(4), 0, height).distinct().toArray());
    Arrays.setAll(values, j -> random.doubles(indices[j].length, 0.5, 2).toArray());
    return new SparseMatrix(height, indices, values).transpose().withSlacks().transpose();
  }

  private static void assertSolves(
      BasisFactors factors, SparseMatrix columns, int[] basic, Random random) {
    IndexedVector solved = new IndexedVector(basic.length);
    // One entry takes the sparse path, and many the dense one.
    random
        .ints(random.nextBoolean() ? 1 : basic.length, 0, basic.length)
        .forEach(at -> solved.add(at, 1));
    double[] right = solved.values.clone();
    IndexedVector multipliers = new IndexedVector(basic.length);
    multipliers.copyFrom(solved);
    factors.solve(solved);
    factors.solveTransposed(multipliers);
    double[] product = new double[basic.length];
    for (int k = 0; k < solved.count; k++) {
      columns.addRow(basic[solved.indices[k]], solved.values[solved.indices[k]], product);
    }
    assertThat(product).containsExactly(right, within(1e-7));
    Arrays.setAll(product, position -> columns.dot(basic[position], multipliers.values));
    assertThat(product).containsExactly(right, within(1e-7));
  }

  @Property(seed = "1", tries = 40)
  void solvesStayRightThroughExchanges(@ForAll long seed) {
    Random random = new Random(seed);
    int height = 1 + random.nextInt(150);
    SparseMatrix columns = columns(height, random);
    int[] basic = IntStream.range(2 * height, 3 * height).toArray();
    BasisFactors factors = new BasisFactors(columns, RunResources.unlimited(1));
    factors.factor(basic);
    for (int step = 0; step < 2 * height; step++) {
      int entering = random.nextInt(columns.rows());
      IndexedVector column = new IndexedVector(height);
      column.addRow(columns, entering, 1);
      factors.solveEntering(column);
      int position =
          IntStream.range(0, height)
              .boxed()
              .max(Comparator.comparingDouble(at -> Math.abs(column.values[at])))
              .orElseThrow();
      factors.solveLeaving(position, new IndexedVector(height));
      factors.exchange(position, column.values[position]);
      basic[position] = entering;
      if (factors.isStale()) {
        factors.factor(basic);
      }
      if (step % 7 == 0) {
        assertSolves(factors, columns, basic, random);
      }
    }
  }

  @Property(seed = "2", tries = 100)
  void slacksReplaceDependentColumns(@ForAll long seed) {
    Random random = new Random(seed);
    int height = 2 + random.nextInt(20);
    SparseMatrix columns = columns(height, random);
    int[] basic = random.ints(height, 0, columns.rows()).toArray();
    basic[1] = basic[0];
    BasisFactors factors = new BasisFactors(columns, RunResources.unlimited(1));
    factors.factor(basic);
    assertThat(basic).doesNotHaveDuplicates();
    assertSolves(factors, columns, basic, random);
  }
}
