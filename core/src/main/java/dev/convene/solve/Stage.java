package dev.convene.solve;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * One part of a plan.
 *
 * @param name what results list among their methods; empty for a mere proof attempt
 * @param isDue asked when the plan reaches the stage, so a fallback runs only if it is still needed
 * @param budget the most steps
 */
public record Stage(String name, BooleanSupplier isDue, long budget, Supplier<Activity> start) {
  public static Stage of(String name, Supplier<Activity> start) {
    return new Stage(name, () -> true, Long.MAX_VALUE, start);
  }

  /** Work that is done in one piece. */
  public static Stage once(String name, Runnable work) {
    Activity activity =
        new Activity() {
          @Override
          public boolean isOver(long steps) {
            return true;
          }

          @Override
          public Reading step() {
            throw new IllegalStateException("this work has no steps");
          }

          @Override
          public void conclude() {
            work.run();
          }
        };
    return of(name, () -> activity);
  }

  /** The condition is asked before any that the stage already has. */
  public Stage when(BooleanSupplier condition) {
    return new Stage(name, () -> condition.getAsBoolean() && isDue.getAsBoolean(), budget, start);
  }

  public Stage atMost(long steps) {
    return new Stage(name, isDue, Math.min(budget, steps), start);
  }

  /** A plan of its own, which is made only if the stage is due. */
  static Stage nested(Driver driver, Supplier<Plan> plan) {
    return once("", () -> driver.run(plan.get()));
  }
}
