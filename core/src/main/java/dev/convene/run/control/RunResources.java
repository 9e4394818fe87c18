package dev.convene.run.control;

import dev.convene.linalg.Kernels;
import dev.convene.run.Resources;
import java.util.function.IntConsumer;

/** A run's clock, kernels and threads. */
public record RunResources(Budget budget, Kernels kernels, int threads, long seed)
    implements Resources, Kernels.Source {
  /** All cores and no limits, for a problem that holds this many numbers. */
  public static RunResources unlimited(long numbers) {
    return unlimited(numbers, Runtime.getRuntime().availableProcessors());
  }

  public static RunResources unlimited(long numbers, int threads) {
    return new RunResources(Budget.unlimited(), Kernels.forSize(numbers), threads, 0);
  }

  @Override
  public void checkLimits() {
    budget.check();
  }

  @Override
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
