package dev.convene.run.control;

import java.util.function.BooleanSupplier;

/** The clock of one run. Long computations call {@link #check} between pieces of work. */
public final class Budget {
  private static final long GRACE = 2_000_000_000;

  private final long start = System.nanoTime();
  private final BooleanSupplier interrupted;
  private final long nanoseconds;
  private final BooleanSupplier cancelled;
  private volatile long graceEnds = Long.MAX_VALUE;

  /** Starts the clock, with {@link #enforce} off. */
  public Budget(long nanoseconds, BooleanSupplier cancelled) {
    this(nanoseconds, cancelled, Thread.currentThread()::isInterrupted);
  }

  private Budget(long nanoseconds, BooleanSupplier cancelled, BooleanSupplier interrupted) {
    this.interrupted = interrupted;
    this.nanoseconds = nanoseconds;
    this.cancelled = cancelled;
  }

  public static Budget unlimited() {
    return new Budget(Long.MAX_VALUE, () -> false, () -> false);
  }

  /**
   * Off while a run finds its first points and reports its last, so that it usually has some. Even
   * then, a limit is overrun by two seconds at most.
   */
  public void enforce(boolean on) {
    graceEnds = on ? 0 : Long.MAX_VALUE;
  }

  /** Throws {@link Stopped} once time is up, or the run was cancelled or its thread interrupted. */
  public void check() {
    boolean stopped = interrupted.getAsBoolean() || cancelled.getAsBoolean();
    if (stopped || (nanoseconds != Long.MAX_VALUE && elapsed() >= nanoseconds)) {
      if (graceEnds == Long.MAX_VALUE) {
        graceEnds = elapsed() + GRACE;
      }
      if (elapsed() >= graceEnds) {
        throw new Stopped(!stopped);
      }
    }
  }

  /** Nanoseconds since the start. */
  public long elapsed() {
    return System.nanoTime() - start;
  }
}
