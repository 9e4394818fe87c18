package dev.convene.run.control;

/** Unwinds a computation that ran out of time or was cancelled. It never reaches the caller. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean timedOut;

  Stopped(boolean timedOut) {
    super(timedOut ? "time limit" : "cancelled", null, false, false);
    this.timedOut = timedOut;
  }

  public boolean timedOut() {
    return timedOut;
  }
}
