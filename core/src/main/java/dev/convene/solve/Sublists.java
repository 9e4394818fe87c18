package dev.convene.solve;

import dev.convene.certificate.CommonPoint;
import dev.convene.certificate.HalfSpaces;

/**
 * Evidence about a problem's own sets, from evidence about those and some further ones that were
 * added after them.
 */
final class Sublists {
  private Sublists() {}

  static CommonPoint first(int sets, CommonPoint common) {
    return CommonPoint.of(common.point(), common.evidence().subList(0, sets));
  }

  static HalfSpaces first(int sets, HalfSpaces all) {
    return new HalfSpaces(
        all.normals().subList(0, sets),
        all.offsets().subList(0, sets),
        all.evidence().subList(0, sets));
  }
}
