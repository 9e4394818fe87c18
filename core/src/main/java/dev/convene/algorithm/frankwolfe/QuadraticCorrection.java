package dev.convene.algorithm.frankwolfe;

import dev.convene.algorithm.ConvexCombination;
import dev.convene.linalg.Kernels;
import dev.convene.linalg.UpdatedQr;
import dev.convene.linalg.Vectors;
import dev.convene.spi.Atom;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Speeds up an active-set method on a quadratic: it moves towards the minimiser over the affine
 * hull of the active set, as far as the weights stay non-negative. This is the form that needs only
 * a linear system, from Halbey and others, "Efficient quadratic corrections for Frank-Wolfe
 * algorithms".
 */
final class QuadraticCorrection {
  private static final int LEAST_PERIOD = 10;

  private final Kernels kernels;
  private long untilNext = LEAST_PERIOD;

  QuadraticCorrection(Kernels kernels) {
    this.kernels = kernels;
  }

  /**
   * Corrects once in as many steps as there are atoms, since a correction costs about that many
   * steps.
   */
  void applyIfDue(Block block) {
    if (--untilNext <= 0) {
      apply(block);
      untilNext = Math.max(LEAST_PERIOD, block.active.size());
    }
  }

  private void apply(Block block) {
    ConvexCombination combination = block.active.mixture();
    List<Atom> atoms = combination.atoms();
    int dimension = block.slice.dimension();
    double[] residual = block.slice.residual();
    UpdatedQr factors = new UpdatedQr(residual, kernels);
    int[] independent =
        IntStream.range(1, atoms.size())
            .filter(
                i -> factors.append(block.slice.image(atoms.get(i).minus(atoms.get(0), dimension))))
            .toArray();
    double[] solution = factors.solve();
    double[] change = new double[atoms.size()];
    for (int k = 0; k < independent.length; k++) {
      change[independent[k]] = -solution[k];
      change[0] += solution[k];
    }
    double[] reach = new double[atoms.size()];
    Arrays.setAll(
        reach, i -> change[i] < 0 ? combination.weight(i) / -change[i] : Double.POSITIVE_INFINITY);
    double step = Math.min(1, reach[Vectors.argMin(reach, reach.length)]);
    double[] point = block.slice.point();
    for (int i = 0; i < atoms.size(); i++) {
      atoms.get(i).addTo(point, step * change[i]);
      block.active.set(
          atoms.get(i), reach[i] == step ? 0 : combination.weight(i) + step * change[i]);
    }
    block.slice.moveTo(point);
  }
}
