package dev.convene.spi;

/**
 * Finds nearest points of one set, in floating point, for projection methods such as Dykstra's. It
 * serves one run and need not be thread-safe, so it may keep a warm start between calls.
 */
@FunctionalInterface
public interface Projector {
  /**
   * {@return the nearest point of the set, in a new array}
   *
   * @param point the point to project, which must not be changed
   */
  double[] project(double[] point);
}
