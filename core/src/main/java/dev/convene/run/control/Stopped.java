package dev.convene.run.control;

/** Unwinds a computation that met a limit. It never reaches the caller. */
public final class Stopped extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final Reason reason;

  /** Which limit it was. */
  public enum Reason {
    ITERATIONS,
    TIME,
    CANCELLED
  }

  public Stopped(Reason reason) {
    super(reason.name(), null, false, false);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
