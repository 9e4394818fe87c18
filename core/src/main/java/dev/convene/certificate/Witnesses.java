package dev.convene.certificate;

import dev.convene.exact.RationalVector;
import dev.convene.verify.Member;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The exact evidence for what a result claims beyond its verdict: points, bounds, optimality and
 * rays. Like a certificate, it is only a claim until it is verified. Immutable.
 */
public final class Witnesses {
  /** No evidence at all. */
  public static final Witnesses NONE =
      new Witnesses(List.of(), List.of(), null, null, null, null, null);

  private final List<Member> members;
  private final List<Member> iterates;
  private final @Nullable HalfSpaces halfSpaces;
  private final @Nullable CommonPoint ray;
  private final @Nullable CommonPoint reference;
  private final @Nullable RationalVector target;
  private final @Nullable HalfSpaces emptiness;

  private Witnesses(
      List<Member> members,
      List<Member> iterates,
      @Nullable HalfSpaces halfSpaces,
      @Nullable CommonPoint ray,
      @Nullable CommonPoint reference,
      @Nullable RationalVector target,
      @Nullable HalfSpaces emptiness) {
    this.members = members;
    this.iterates = iterates;
    this.halfSpaces = halfSpaces;
    this.ray = ray;
    this.reference = reference;
    this.target = target;
    this.emptiness = emptiness;
  }

  /**
   * {@return one member of each set, which bound the distance from above; none if the certificate
   * has them}
   */
  public List<Member> members() {
    return members;
  }

  /**
   * {@return a copy with these members}
   *
   * @param members as {@link #members} returns it
   */
  public Witnesses withMembers(List<Member> members) {
    return new Witnesses(
        List.copyOf(members), iterates, halfSpaces, ray, reference, target, emptiness);
  }

  /** {@return a named method's last point in each set, if those are not the members} */
  public List<Member> iterates() {
    return iterates;
  }

  /**
   * {@return a copy with these iterates}
   *
   * @param iterates as {@link #iterates} returns it
   */
  public Witnesses withIterates(List<Member> iterates) {
    return new Witnesses(
        members, List.copyOf(iterates), halfSpaces, ray, reference, target, emptiness);
  }

  /** {@return the half-spaces that bound an optimum, or the distance from a given point} */
  public Optional<HalfSpaces> halfSpaces() {
    return Optional.ofNullable(halfSpaces);
  }

  /**
   * {@return a copy with these half-spaces}
   *
   * @param halfSpaces as {@link #halfSpaces} returns it
   */
  public Witnesses withHalfSpaces(HalfSpaces halfSpaces) {
    return new Witnesses(
        members, iterates, Objects.requireNonNull(halfSpaces), ray, reference, target, emptiness);
  }

  /**
   * {@return a direction in every set's recession cone, along which an objective improves for ever}
   */
  public Optional<CommonPoint> ray() {
    return Optional.ofNullable(ray);
  }

  /**
   * {@return a copy with this ray}
   *
   * @param ray as {@link #ray} returns it
   */
  public Witnesses withRay(CommonPoint ray) {
    return new Witnesses(
        members, iterates, halfSpaces, Objects.requireNonNull(ray), reference, target, emptiness);
  }

  /** {@return a second common point, whose value sets the scale for an optimum near zero} */
  public Optional<CommonPoint> reference() {
    return Optional.ofNullable(reference);
  }

  /**
   * {@return a copy with this reference point}
   *
   * @param reference as {@link #reference} returns it
   */
  public Witnesses withReference(CommonPoint reference) {
    return new Witnesses(
        members, iterates, halfSpaces, ray, Objects.requireNonNull(reference), target, emptiness);
  }

  /** {@return the given point whose distance is measured, if doubles cannot hold it exactly} */
  public Optional<RationalVector> target() {
    return Optional.ofNullable(target);
  }

  /**
   * {@return a copy with this target}
   *
   * @param target as {@link #target} returns it
   */
  public Witnesses withTarget(RationalVector target) {
    return new Witnesses(
        members, iterates, halfSpaces, ray, reference, Objects.requireNonNull(target), emptiness);
  }

  /** {@return the half-spaces that show a radius around the origin to hold no common point} */
  public Optional<HalfSpaces> emptiness() {
    return Optional.ofNullable(emptiness);
  }

  /**
   * {@return a copy with these half-spaces for an empty radius}
   *
   * @param emptiness as {@link #emptiness} returns it
   */
  public Witnesses withEmptiness(HalfSpaces emptiness) {
    return new Witnesses(
        members, iterates, halfSpaces, ray, reference, target, Objects.requireNonNull(emptiness));
  }
}
