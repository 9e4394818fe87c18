package dev.convene.spi;

/** Finds nearest points of one set, in floating point, for one run. Not thread-safe. */
@FunctionalInterface
public interface Projector {
  /** Returns a new array, and leaves the argument as it is. */
  double[] project(double[] point);
}
