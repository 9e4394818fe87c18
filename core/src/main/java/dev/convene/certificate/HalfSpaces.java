package dev.convene.certificate;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.set.Evidence;
import java.util.List;

/**
 * The claim that {@code <normals[i], x> >= offsets[i]} on all of set {@code i}. Their sum then
 * holds on the intersection, which bounds an objective, or the distance from a point.
 *
 * @param normals one for each set
 * @param offsets one for each set
 * @param evidence what each set's checker needs
 */
public record HalfSpaces(
    List<RationalVector> normals, List<Rational> offsets, List<Evidence> evidence) {
  /**
   * Copies the lists.
   *
   * @param normals one for each set
   * @param offsets one for each set
   * @param evidence what each set's checker needs
   */
  public HalfSpaces {
    normals = List.copyOf(normals);
    offsets = List.copyOf(offsets);
    evidence = List.copyOf(evidence);
  }
}
