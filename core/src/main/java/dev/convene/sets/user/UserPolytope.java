package dev.convene.sets.user;

import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.set.ExactLinearOracle;
import dev.convene.sets.Polytope;
import dev.convene.spi.Atom;
import java.util.Objects;

/** A caller's exact oracle. */
public final class UserPolytope extends OracleSet implements Polytope {
  private final ExactLinearOracle oracle;

  public UserPolytope(int dimension, ExactLinearOracle oracle) {
    super(dimension);
    this.oracle = Objects.requireNonNull(oracle, "oracle");
  }

  @Override
  public Atom vertex(RationalVector direction, Resources resources) {
    return ask(direction);
  }

  @Override
  Answer ask(RationalVector direction) {
    RationalVector point = oracle.minimize(direction);
    double[] rounded =
        Answers.ask(
            unused -> point == null ? null : point.toDoubles(), new double[dimension()], "oracle");
    return new Answer(rounded, () -> point, () -> direction);
  }
}
