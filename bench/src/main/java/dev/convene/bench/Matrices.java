package dev.convene.bench;

import dev.convene.Convene;
import dev.convene.MatrixSets;
import dev.convene.Options;
import dev.convene.Result;
import dev.convene.Sets;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.run.control.RunResources;
import dev.convene.set.ConvexSet;
import dev.convene.spi.SetDefinition;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Work on the Birkhoff polytope, beside SciPy's assignment solver and a conic solver. */
final class Matrices {
  private Matrices() {}

  static List<Comparison> assignment() throws IOException {
    Cloud costs = Cloud.gaussian(500, 500, 0, 1);
    SetDefinition birkhoff = MatrixSets.birkhoff(500).definition();
    Timed<Double> ours =
        Timed.warm(
            () ->
                birkhoff
                    .oracle(RunResources.unlimited(birkhoff.size()))
                    .orElseThrow()
                    .minimize(costs.coordinates)
                    .dot(costs.coordinates));
    double[] peer = Processes.numbers(Processes.python("assignment.py"), costs.save());
    Comparison.requireNear(ours.answer(), peer[1], 1e-12);
    return List.of(
        new Comparison(
            "assignment oracle, n = 500",
            ours.seconds(),
            "SciPy's linear_sum_assignment",
            peer[0]));
  }

  static List<Comparison> conic() throws IOException {
    Cloud center = Cloud.gaussian(30, 30, 0, 1);
    Arrays.setAll(center.coordinates, at -> center.coordinates[at] / Math.sqrt(30));
    List<Comparison> rows = new ArrayList<>();
    for (boolean nuclear : List.of(false, true)) {
      int radius = nuclear ? 5 : 1;
      ConvexSet ball =
          nuclear
              ? MatrixSets.nuclearBall(
                  30, 30, RationalVector.exactly(center.coordinates), Rational.of(radius))
              : Sets.ball(center.coordinates, radius);
      Timed<Result> ours =
          Timed.warm(
              () ->
                  Convene.distance(
                      ball, MatrixSets.birkhoff(30), Options.defaults().withTolerance(1e-7)));
      double[] peer =
          Processes.numbers(
              Processes.python("conic.py"), nuclear ? "nuclear" : "ball", center.save(), radius);
      Comparison.requireNear(ours.answer().distance().lower(), peer[1], 1e-5);
      rows.add(
          new Comparison(
              "distance, Birkhoff 30 against a " + (nuclear ? "nuclear " : "") + "ball, to 1e-7",
              ours.seconds(),
              "CVXOPT",
              peer[0]));
    }
    return rows;
  }
}
