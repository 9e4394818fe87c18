package dev.convene.algorithm;

import dev.convene.linalg.Vectors;
import dev.convene.run.control.Budget;
import dev.convene.run.control.RunResources;
import dev.convene.run.control.Stopped;
import java.util.function.LongPredicate;

/** The one loop under all methods. It owns the limits, the count of iterations and the listener. */
public final class Loop {
  /**
   * A method that has improved no bound for this long, and for as long as it ran before, has
   * stalled.
   */
  private static final int PATIENCE = 300;

  private final Budget budget;
  private final long maxIterations;
  private final Observer observer;
  private long iterations;

  /** Hears of every iteration. */
  @FunctionalInterface
  public interface Observer {
    void after(long iteration, double lower, double upper, double gap);
  }

  /** Unwinds a run that has used up its iterations. */
  public static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Exhausted() {
      super("iteration limit", null, false, false);
    }
  }

  public Loop(Budget budget, long maxIterations, Observer observer) {
    this.budget = budget;
    this.maxIterations = maxIterations;
    this.observer = observer;
  }

  /**
   * A loop for a prover's side work, which keeps to the clock but is neither counted nor reported.
   */
  public static Loop quiet(RunResources resources) {
    return new Loop(resources.budget(), Long.MAX_VALUE, (iteration, lower, upper, gap) -> {});
  }

  /**
   * Advances until the step stalls or {@code enough} holds for the number of steps taken. A limit
   * ends it with an exception.
   */
  public void run(Algorithm step, LongPredicate enough) {
    double lower = Double.NEGATIVE_INFINITY;
    double upper = Double.POSITIVE_INFINITY;
    long lastGain = 0;
    for (long taken = 0;
        !step.isStalled() && taken <= 2 * lastGain + PATIENCE && !enough.test(taken);
        taken++) {
      begin();
      step.advance();
      double distance = step.distance();
      double bound = step.bound().distance();
      lastGain = distance < upper || bound > lower ? taken : lastGain;
      lower = Math.max(lower, bound);
      upper = Math.min(upper, distance);
      end(Vectors.clamp(bound, 0, distance), distance, step.gap());
    }
  }

  /** Throws {@link Stopped} or {@link Exhausted} unless there is room for one more iteration. */
  public void begin() {
    budget.enforce();
    budget.check();
    if (iterations >= maxIterations) {
      throw new Exhausted();
    }
  }

  public void end(double lower, double upper, double gap) {
    iterations++;
    observer.after(iterations, lower, upper, gap);
  }

  public long iterations() {
    return iterations;
  }
}
