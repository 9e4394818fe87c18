package dev.convene.run;

import java.util.function.IntConsumer;

/** What a run lends to the sets that it asks. Later releases may add methods that have defaults. */
public interface Resources {
  /**
   * Ends the run if its time is up or it was cancelled. Call this between pieces of long work, and
   * let the exception that it throws pass.
   */
  void checkLimits();

  /** {@return the most threads that the run may use} */
  int threads();

  /** {@return the seed for every random choice, so that a run can be repeated} */
  long seed();

  /**
   * Runs numbered tasks in any order, on up to {@link #threads} threads, and waits for them all.
   *
   * @param count the number of tasks
   * @param task is called once with each number from 0 to {@code count - 1}
   */
  void inParallel(int count, IntConsumer task);
}
