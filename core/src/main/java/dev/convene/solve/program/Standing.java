package dev.convene.solve.program;

import dev.convene.certificate.Certificate;
import dev.convene.certificate.CommonPoint;
import dev.convene.certificate.Separation;
import dev.convene.exact.RationalVector;
import dev.convene.exact.algebra.Rounding;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where the minimisation of a linear function stands. It is kept current, so that a limit loses
 * nothing.
 */
public final class Standing {
  /** How it ended. */
  public enum State {
    OPEN,
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED
  }

  public State state = State.OPEN;

  /** Whether the state and the bounds rest on exact checks, and not on a tolerance. */
  public boolean proved = true;

  public double lower = Double.NEGATIVE_INFINITY;
  public double upper = Double.POSITIVE_INFINITY;
  public double[] point = new double[0];
  public double[] multipliers = new double[0];
  public double[] ray = new double[0];

  /** The verified common point or separation, if there is one. */
  public @Nullable Certificate certificate;

  public final Set<String> methods = new LinkedHashSet<>();

  /** Takes over a verified common point, if it lowers the upper bound. */
  void improveBy(CommonPoint common, RationalVector objective) {
    double value = Rounding.up(objective.dot(common.point()));
    if (value <= upper || certificate == null) {
      upper = value;
      point = common.point().toDoubles();
      certificate = common;
    }
  }

  /** Forgets what only a tolerance vouched for. */
  void startProving() {
    proved = true;
    lower = Double.NEGATIVE_INFINITY;
    upper = Double.POSITIVE_INFINITY;
  }

  void infeasibleBy(Separation separation) {
    startProving();
    state = State.INFEASIBLE;
    lower = Double.POSITIVE_INFINITY;
    point = new double[0];
    multipliers = new double[0];
    certificate = separation;
  }
}
