package dev.convene.sets.user;

import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.set.LinearOracle;
import dev.convene.sets.Require;
import dev.convene.spi.Oracle;
import dev.convene.verify.sets.CallerCode;
import dev.convene.verify.sets.OracleChecker;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * A caller's oracle in floating point. Its answers count as members, and as minimisers up to
 * rounding.
 */
public final class UserOracle extends OracleSet {
  private final LinearOracle oracle;

  public UserOracle(int dimension, LinearOracle oracle) {
    super(OracleChecker.inDoubles(Require.dimension(dimension), oracle));
    this.oracle = Objects.requireNonNull(oracle, "oracle");
  }

  @Override
  public Optional<Oracle> oracle(Resources resources) {
    return Optional.of(direction -> answer(inRange(direction)));
  }

  /** A copy that is never so long or short that the checker would scale it before it asks again. */
  private static double[] inRange(double[] direction) {
    int exponent = Math.getExponent(DoubleStream.of(direction).map(Math::abs).max().orElseThrow());
    int shift = Math.abs(exponent) > 300 ? -exponent : 0;
    return DoubleStream.of(direction).map(entry -> Math.scalb(entry, shift)).toArray();
  }

  private Answer answer(double[] direction) {
    double[] point = CallerCode.ask(oracle::minimize, direction, "oracle");
    return new Answer(
        point, () -> RationalVector.exactly(point), () -> RationalVector.exactly(direction));
  }
}
