package dev.convene.exact;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A closed range of numbers. Either end may be missing, and ends that cross make it empty. */
public final class Interval {
  /** All numbers. */
  public static final Interval ALL = new Interval(null, null);

  private final @Nullable Rational lower;
  private final @Nullable Rational upper;

  private Interval(@Nullable Rational lower, @Nullable Rational upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /**
   * {@return the numbers between two ends}
   *
   * @param lower the least, or null for no bound
   * @param upper the greatest, or null for no bound
   */
  public static Interval of(@Nullable Rational lower, @Nullable Rational upper) {
    return new Interval(lower, upper);
  }

  /**
   * {@return the numbers between the exact values of two doubles}
   *
   * @param lower the least, or negative infinity for no bound
   * @param upper the greatest, or positive infinity for no bound
   */
  public static Interval exactly(double lower, double upper) {
    return of(
        lower == Double.NEGATIVE_INFINITY ? null : Rational.exactly(lower),
        upper == Double.POSITIVE_INFINITY ? null : Rational.exactly(upper));
  }

  /**
   * {@return the interval of one number alone}
   *
   * @param value both its ends
   */
  public static Interval at(Rational value) {
    return of(value, value);
  }

  /** {@return the lower end, if there is one} */
  public Optional<Rational> lower() {
    return Optional.ofNullable(lower);
  }

  /** {@return the upper end, if there is one} */
  public Optional<Rational> upper() {
    return Optional.ofNullable(upper);
  }

  /** {@return whether the lower end lies above the upper one} */
  public boolean isEmpty() {
    return lower != null && upper != null && lower.compareTo(upper) > 0;
  }

  /** {@return whether it holds exactly one number} */
  public boolean isPoint() {
    return lower != null && lower.equals(upper);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Interval that
        && Objects.equals(lower, that.lower)
        && Objects.equals(upper, that.upper);
  }

  @Override
  public int hashCode() {
    return Objects.hash(lower, upper);
  }

  @Override
  public String toString() {
    return (lower == null ? "(-infinity" : "[" + lower)
        + ", "
        + (upper == null ? "infinity)" : upper + "]");
  }
}
