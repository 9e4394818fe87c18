package dev.convene.solve;

/** An algorithm at work, together with its schedule of proof attempts. */
public interface Activity {
  /** Tries the proofs that are due after this many steps, and says whether the work is over. */
  boolean isOver(long steps);

  Reading step();

  /** The last proof attempt, once the work is over or its budget is spent. */
  default void conclude() {}
}
