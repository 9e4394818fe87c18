package dev.convene.certificate;

import dev.convene.exact.RationalVector;
import dev.convene.set.Evidence;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The claim that a point lies in every set. */
public final class CommonPoint implements Certificate {
  private final RationalVector point;
  private final List<Evidence> evidence;

  private CommonPoint(RationalVector point, List<Evidence> evidence) {
    this.point = Objects.requireNonNull(point, "point");
    this.evidence = List.copyOf(evidence);
  }

  /**
   * {@return the claim, not yet verified}
   *
   * @param point the point that is said to lie in every set
   * @param evidence what each set's checker needs, in the order of the sets
   */
  public static CommonPoint of(RationalVector point, List<Evidence> evidence) {
    return new CommonPoint(point, evidence);
  }

  /** {@return the point that is said to lie in every set} */
  public RationalVector point() {
    return point;
  }

  @Override
  public List<Evidence> evidence() {
    return evidence;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CommonPoint that
        && point.equals(that.point)
        && evidence.equals(that.evidence);
  }

  @Override
  public int hashCode() {
    return Objects.hash(point, evidence);
  }

  @Override
  public String toString() {
    return "common point " + point;
  }
}
