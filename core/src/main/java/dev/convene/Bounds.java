package dev.convene;

/**
 * A closed interval around a value. The upper end may be infinite.
 *
 * @param lower the value is at least this
 * @param upper the value is at most this
 */
public record Bounds(double lower, double upper) {
  @Override
  public String toString() {
    return "[" + lower + ", " + upper + "]";
  }
}
