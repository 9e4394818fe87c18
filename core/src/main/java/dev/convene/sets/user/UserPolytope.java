package dev.convene.sets.user;

import dev.convene.exact.RationalVector;
import dev.convene.run.Resources;
import dev.convene.set.ExactLinearOracle;
import dev.convene.sets.Polytope;
import dev.convene.sets.Require;
import dev.convene.spi.Atom;
import dev.convene.verify.sets.CallerCode;
import dev.convene.verify.sets.OracleChecker;
import java.util.Objects;

/** A caller's exact oracle. */
public final class UserPolytope extends OracleSet implements Polytope {
  private final ExactLinearOracle oracle;

  public UserPolytope(int dimension, ExactLinearOracle oracle) {
    super(OracleChecker.exact(Require.dimension(dimension), oracle));
    this.oracle = Objects.requireNonNull(oracle, "oracle");
  }

  @Override
  public Atom vertex(RationalVector direction, Resources resources) {
    RationalVector point = CallerCode.ask(oracle, direction);
    return new Answer(point.toDoubles(), () -> point, () -> direction);
  }
}
