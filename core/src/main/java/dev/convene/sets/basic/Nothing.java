package dev.convene.sets.basic;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.spi.Shape;
import dev.convene.verify.Floor;
import dev.convene.verify.Member;
import dev.convene.verify.Refuted;
import java.util.Optional;

/** The empty set, such as the spanning trees of a graph that is not connected. */
public record Nothing(int dimension, String reason) implements Shape {
  @Override
  public double diameter() {
    return 0;
  }

  @Override
  public boolean isPolyhedral() {
    return true;
  }

  @Override
  public boolean mayBeEmpty() {
    return true;
  }

  @Override
  public Optional<Floor> floor(RationalVector normal, Resources resources) {
    return Optional.of(new Floor(Rational.ONE));
  }

  @Override
  public void checkAbove(RationalVector normal, Floor floor, Resources resources) {
    // Every half-space holds it.
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    throw new Refuted("it is empty, since " + reason);
  }
}
