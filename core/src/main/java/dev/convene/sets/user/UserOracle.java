package dev.convene.sets.user;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Rounding;
import dev.convene.linalg.Vectors;
import dev.convene.run.Resources;
import dev.convene.set.LinearOracle;
import dev.convene.spi.Oracle;
import dev.convene.verify.LowerBound;
import java.util.Objects;
import java.util.Optional;

/**
 * A caller's oracle in floating point. Its answers count as members, and as minimisers up to
 * rounding.
 */
public final class UserOracle extends OracleSet {
  private final LinearOracle oracle;

  public UserOracle(int dimension, LinearOracle oracle) {
    super(dimension);
    this.oracle = Objects.requireNonNull(oracle, "oracle");
  }

  @Override
  public Optional<Oracle> oracle(Resources resources) {
    return Optional.of(direction -> answer(direction.clone()));
  }

  private Answer answer(double[] direction) {
    double[] point = Answers.ask(oracle::minimize, direction, "oracle");
    return new Answer(
        point, () -> RationalVector.exactly(point), () -> RationalVector.exactly(direction));
  }

  @Override
  Answer ask(RationalVector direction) {
    return answer(Answers.recorded(direction));
  }

  @Override
  public Optional<LowerBound> lowerBound(RationalVector normal, Resources resources) {
    double[] direction = Rounding.direction(normal);
    double[] lowest = answer(direction).toArray(direction.length);
    // The opposite point shows how large the terms are that the oracle had to compare.
    double[] highest = answer(Vectors.scaled(direction, -1)).toArray(direction.length);
    double terms = 0;
    for (int j = 0; j < direction.length; j++) {
      terms += Math.abs(direction[j]) * Math.max(Math.abs(lowest[j]), Math.abs(highest[j]));
    }
    Rational slack = Rational.exactly(Answers.SLACK * terms).divide(Rounding.normalizer(normal));
    return Optional.of(new LowerBound(normal.dot(RationalVector.exactly(lowest)).subtract(slack)));
  }
}
