package dev.convene.certificate;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Rounding;
import dev.convene.set.Evidence;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The claim that {@code <normals[i], x> >= offsets[i]} on all of set {@code i}, where the normals
 * add up to zero and the offsets to more than zero. A common point would then give {@code 0 > 0}.
 */
public final class Separation implements Certificate {
  private final List<RationalVector> normals;
  private final List<Rational> offsets;
  private final List<Evidence> evidence;
  private final List<CommonPoint> closestPoints;

  private Separation(
      List<RationalVector> normals,
      List<Rational> offsets,
      List<Evidence> evidence,
      List<CommonPoint> closestPoints) {
    this.closestPoints = List.copyOf(closestPoints);
    this.normals = List.copyOf(normals);
    this.offsets = List.copyOf(offsets);
    this.evidence = List.copyOf(evidence);
  }

  /**
   * {@return the claim, not yet verified}
   *
   * @param normals one for each set, adding up to zero
   * @param offsets the lower bound of each normal on its set
   * @param evidence what each set's checker needs
   */
  public static Separation of(
      List<RationalVector> normals, List<Rational> offsets, List<Evidence> evidence) {
    return new Separation(normals, offsets, evidence, List.of());
  }

  /**
   * {@return a copy that also claims the exact distance of two sets}
   *
   * @param points a member of each set, exactly as far apart as the half-spaces
   */
  public Separation withClosestPoints(List<CommonPoint> points) {
    return new Separation(normals, offsets, evidence, points);
  }

  /**
   * {@return a closest pair, or none unless the exact distance is claimed} Each is a certificate
   * for its own set alone.
   */
  public List<CommonPoint> closestPoints() {
    return closestPoints;
  }

  /**
   * {@return the exact squared distance of the {@link #closestPoints}, if there are two of one
   * size}
   */
  public Optional<Rational> squaredDistance() {
    if (closestPoints.size() != 2
        || closestPoints.get(0).point().size() != closestPoints.get(1).point().size()) {
      return Optional.empty();
    }
    RationalVector difference = closestPoints.get(0).point().subtract(closestPoints.get(1).point());
    return Optional.of(difference.dot(difference));
  }

  /** {@return the half-spaces alone} */
  public HalfSpaces halfSpaces() {
    return new HalfSpaces(normals, offsets, evidence);
  }

  /** {@return the normal of each set's half-space, which points into it} */
  public List<RationalVector> normals() {
    return normals;
  }

  /** {@return the lower bound of each normal on its set} */
  public List<Rational> offsets() {
    return offsets;
  }

  @Override
  public List<Evidence> evidence() {
    return evidence;
  }

  /**
   * {@return the lower bound on the distance that follows once the claim is verified, rounded down}
   * It is infinite when the normals are all zero, since a set is then empty.
   */
  public double distanceBound() {
    Rational gap = offsets.stream().reduce(Rational.ZERO, Rational::add);
    Rational squares = Rational.ZERO;
    for (RationalVector normal : normals) {
      squares = squares.add(normal.dot(normal));
    }
    if (gap.signum() <= 0) {
      return 0;
    }
    return squares.signum() == 0
        ? Double.POSITIVE_INFINITY
        : Rounding.sqrtDown(gap.multiply(gap).multiply(Rational.of(2)).divide(squares));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Separation that
        && normals.equals(that.normals)
        && offsets.equals(that.offsets)
        && evidence.equals(that.evidence)
        && closestPoints.equals(that.closestPoints);
  }

  @Override
  public int hashCode() {
    return Objects.hash(normals, offsets, evidence, closestPoints);
  }

  @Override
  public String toString() {
    return "separation with normals " + normals + " and offsets " + offsets;
  }
}
