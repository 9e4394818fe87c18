package dev.convene.sets.basic;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.spi.SetDefinition;
import dev.convene.verify.LowerBound;
import dev.convene.verify.Member;
import dev.convene.verify.Refutation;
import java.util.Optional;

/** The empty set, such as the spanning trees of a graph that is not connected. */
public record EmptySet(int dimension, String reason) implements SetDefinition {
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
  public Optional<LowerBound> lowerBound(RationalVector normal, Resources resources) {
    return Optional.of(new LowerBound(Rational.ONE));
  }

  @Override
  public void checkLowerBound(RationalVector normal, LowerBound lowerBound, Resources resources) {
    // Every half-space holds it.
  }

  @Override
  public void checkMember(Member member, Resources resources) {
    throw new Refutation("it is empty, since " + reason);
  }
}
