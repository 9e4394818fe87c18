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
    return Optional.of(direction -> answer(direction.clone()));
  }

  private Answer answer(double[] direction) {
    double[] point = CallerCode.ask(oracle::minimize, direction, "oracle");
    return new Answer(
        point, () -> RationalVector.exactly(point), () -> RationalVector.exactly(direction));
  }
}
