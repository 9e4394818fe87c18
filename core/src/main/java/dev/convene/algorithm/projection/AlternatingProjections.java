package dev.convene.algorithm.projection;

import dev.convene.algorithm.Problem;
import dev.convene.algorithm.SweepOrder;
import dev.convene.linalg.Vectors;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Seeks a common point by projecting on each set in turn: von Neumann's method, as surveyed by
 * Bauschke and Borwein, "On projection algorithms for solving convex feasibility problems". Each
 * move is the relaxation times the step to the projection: less than 1 under-projects, and up to 2
 * over-projects.
 *
 * <p>It is slow where the sets meet at a narrow angle; {@link AcceleratedProjections} suffers less
 * from that.
 */
public final class AlternatingProjections extends ProjectionAlgorithm {
  private final SweepOrder schedule;
  private final double relaxation;
  private final Random random;
  private double[] point;
  private ProjectionNormals contacts;
  private long sweeps;

  public AlternatingProjections(
      Problem problem, double[] start, SweepOrder schedule, double relaxation) {
    super(problem, start);
    this.schedule = schedule;
    this.relaxation = relaxation;
    this.random = new Random(problem.resources().seed());
    this.point = start;
    this.contacts = new ProjectionNormals(problem, start, 1);
  }

  @Override
  public void advance() {
    // A separation needs normals that add up to zero. In cyclic order the steps of one cycle do so
    // in the limit. In any other order only their sum over a long run does.
    boolean cyclic = schedule == SweepOrder.CYCLIC;
    if (cyclic || Long.bitCount(sweeps) <= 1) {
      contacts = new ProjectionNormals(problem, point, distance());
    }
    double[][] nearest = points();
    double[] before = point;
    if (schedule == SweepOrder.MOST_VIOLATED) {
      nearest = projectAll(repeated(point));
      int farthest =
          Vectors.argMin(
              Stream.of(nearest).mapToDouble(other -> -Vectors.distance(before, other)).toArray(),
              nearest.length);
      moveTo(farthest, nearest[farthest]);
    } else {
      for (int set : schedule.sweep(nearest.length, random)) {
        nearest[set] = problem.projectors().project(set, point);
        moveTo(set, nearest[set]);
      }
    }
    sweeps++;
    record(nearest);
    if (cyclic && Arrays.equals(before, point)) {
      stall();
    }
    if (!cyclic && nearest.length == 2) {
      testByProjecting();
    } else {
      test(contacts);
    }
  }

  private void moveTo(int set, double[] nearest) {
    contacts.add(set, point, nearest);
    point =
        relaxation == 1
            ? nearest
            : Vectors.plusScaled(point, relaxation, Vectors.minus(nearest, point));
  }

  /** The iterate itself, which lies in no set while the relaxation is not 1. */
  public double[] iterate() {
    return point.clone();
  }
}
