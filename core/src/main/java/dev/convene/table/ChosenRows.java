package dev.convene.table;

import dev.convene.linalg.Kernels;
import dev.convene.run.Resources;

/** Work on some rows of a table. Only the search does that: the verifier reads them all. */
public final class ChosenRows {
  private ChosenRows() {}

  /** The products of the chosen rows with {@code direction}. */
  public static double[] score(
      PointTable table, int[] chosen, double[] direction, Resources resources) {
    double[] scores = new double[chosen.length];
    int tasks = table.taskCount(chosen.length);
    resources.inParallel(
        tasks,
        task -> {
          resources.checkLimits();
          Storage scattered =
              (first, count, target, at) -> {
                for (int i = 0; i < count; i++) {
                  table.storage().copy(chosen[first + i], 1, target, at + i * table.columns());
                }
              };
          scattered.visit(
              PointTable.start(task, tasks, chosen.length),
              PointTable.start(task + 1, tasks, chosen.length),
              table.columns(),
              (block, offset, first, count) ->
                  Kernels.of(resources).dots(block, offset, count, direction, scores, first));
        });
    return scores;
  }
}
