package dev.convene.lp;

import dev.convene.lp.simplex.Basis;
import dev.convene.lp.simplex.Edge;
import dev.convene.lp.simplex.FloatSimplex;
import dev.convene.lp.simplex.Status;

/**
 * Where a solve in floating point ended.
 *
 * @param edge the variable that shows the status, if that is infeasible or unbounded
 */
record Guess(Status status, Basis basis, Edge edge) {
  static Guess of(FloatSimplex simplex, double[] costs) {
    Status status = simplex.solve(costs);
    return new Guess(
        status, simplex.basis(), status == Status.INFEASIBLE ? simplex.violated() : simplex.edge());
  }
}
