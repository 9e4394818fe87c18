package dev.convene.run;

import dev.convene.linalg.Kernels;
import dev.convene.run.control.Budget;
import dev.convene.run.control.SharedTasks;
import java.util.function.IntConsumer;

/** What a run may use. */
public record Resources(Budget budget, Kernels kernels, int threads, long seed) {
  /** All cores and no limits, for a problem that holds this many numbers. */
  public static Resources unlimited(long numbers) {
    return new Resources(
        Budget.unlimited(),
        Kernels.forSize(numbers),
        Runtime.getRuntime().availableProcessors(),
        0);
  }

  /** Runs tasks {@code 0} to {@code count - 1}, in any order, on up to {@code threads} threads. */
  public void inParallel(int count, IntConsumer task) {
    if (threads == 1 || count <= 1) {
      for (int i = 0; i < count; i++) {
        task.accept(i);
      }
    } else {
      new SharedTasks(count, task).runOn(Math.min(threads, count));
    }
  }
}
