package dev.convene.solve;

import dev.convene.algorithm.Bound;
import dev.convene.algorithm.Problem;
import dev.convene.certificate.Separation;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.linalg.Vectors;
import dev.convene.set.Evidence;
import dev.convene.spi.Projector;
import dev.convene.spi.Shape;
import dev.convene.spi.Support;
import dev.convene.verify.Floor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Turns proposed normals into exact separations, and offers those to the findings. */
final class Separations {
  private static final int MOST_CANDIDATES = 3;

  private final Problem problem;
  private final Findings findings;

  Separations(Problem problem, Findings findings) {
    this.problem = problem;
    this.findings = findings;
  }

  /** An empty set lies in every half-space, so it is separated from the others by zero normals. */
  void findEmptySet() {
    RationalVector zero = RationalVector.zero(problem.dimension());
    IntFunction<Optional<Floor>> floorOfZero =
        set -> problem.ask(set, shape -> shape.floor(zero, problem.resources()));
    for (int set = 0; set < problem.count() && findings.certificate().isEmpty(); set++) {
      Optional<Floor> floor =
          problem.shape(set).mayBeEmpty() ? floorOfZero.apply(set) : Optional.empty();
      if (floor.isPresent() && floor.get().value().signum() > 0) {
        int empty = set;
        offer(
            IntStream.range(0, problem.count())
                .mapToObj(
                    other ->
                        new Support(
                            zero,
                            (other == empty ? floor : floorOfZero.apply(other)).orElseThrow()))
                .toList());
      }
    }
  }

  void offer(List<Support> supports) {
    findings.offer(separation(supports));
  }

  static Separation separation(List<Support> supports) {
    List<RationalVector> normals = new ArrayList<>();
    List<Rational> offsets = new ArrayList<>();
    List<Evidence> evidence = new ArrayList<>();
    for (Support support : supports) {
      normals.add(support.normal());
      offsets.add(support.floor().value());
      evidence.add(support.floor().evidence());
    }
    return Separation.of(normals, offsets, evidence);
  }

  /** Every set but one picks an exact normal that suits it, and that one must take what is left. */
  void propose(Bound bound, double[][] points, double distance, Goal goal) {
    double slack = goal.slack() * bound.distance() / points.length;
    List<double[]> outside = new ArrayList<>(bound.outside());
    for (int set = outside.size(); set < points.length; set++) {
      outside.add(
          Vectors.plusScaled(points[set], -distance, Vectors.unit(bound.normals().get(set))));
    }
    int[] takers = problem.byTolerance();
    for (int k = 0; k < Math.min(takers.length, MOST_CANDIDATES); k++) {
      if (balance(bound.normals(), outside, takers[k], slack)) {
        return;
      }
    }
    // A normal on the edge of a cone's dual falls out of it when rounded, so give it room.
    for (double room = 1e-11;
        room < 1 && problem.shape(takers[0]).inwardNormal().isPresent();
        room *= 100) {
      if (balance(deepened(bound.normals(), room), outside, takers[0], slack)) {
        return;
      }
    }
  }

  /**
   * Returns whether every set had a floor. One may be up to {@code slack} low, if that saves work.
   */
  private boolean balance(List<double[]> normals, List<double[]> outside, int taker, double slack) {
    List<Support> supports = new ArrayList<>();
    RationalVector rest = RationalVector.zero(problem.dimension());
    for (int set = 0; set < normals.size(); set++) {
      Optional<Support> support =
          set == taker
              ? Optional.empty()
              : supportNear(set, normals.get(set), outside.get(set), slack);
      if (set != taker && support.isEmpty()) {
        return false;
      }
      support.ifPresent(supports::add);
      rest = support.isPresent() ? rest.subtract(support.get().normal()) : rest;
    }
    RationalVector normal = rest;
    Optional<Floor> floor =
        problem
            .recallFloor(taker, normal, slack)
            .or(
                () ->
                    problem.ask(
                        taker,
                        shape -> shape.floorNear(normal, outside.get(taker), problem.resources())));
    if (floor.isPresent()) {
      supports.add(taker, new Support(normal, floor.get()));
      offer(supports);
    }
    return floor.isPresent();
  }

  Optional<Support> supportNear(int set, double[] normal, double[] outside, double slack) {
    RationalVector exact = RationalVector.exactly(normal);
    return problem
        .recallFloor(set, exact, slack)
        .map(floor -> new Support(exact, floor))
        .or(
            () ->
                problem.ask(set, shape -> shape.supportNear(normal, outside, problem.resources())));
  }

  /**
   * Alternates between normals that their sets accept, with room, and normals that add up to zero.
   */
  private List<double[]> deepened(List<double[]> start, double room) {
    double[][] normals = start.toArray(new double[0][]);
    List<UnaryOperator<double[]>> filters =
        IntStream.range(0, normals.length)
            .mapToObj(set -> acceptedPart(problem.shape(set), room))
            .toList();
    for (int round = 0; round < 300; round++) {
      problem.resources().budget().check();
      Arrays.setAll(normals, set -> filters.get(set).apply(normals[set]));
      double[] mean = Vectors.mean(normals);
      if (normals.length * Vectors.norm(mean) < room / 4) {
        break;
      }
      Arrays.setAll(normals, set -> Vectors.plusScaled(normals[set], -1.8, mean));
    }
    return List.of(normals);
  }

  /**
   * By Moreau's decomposition, the part of a normal that a set refuses is a projection on its
   * recession cone.
   */
  private UnaryOperator<double[]> acceptedPart(Shape shape, double room) {
    Optional<Projector> cone =
        shape.isBounded()
            ? Optional.empty()
            : shape
                .recessionCone()
                .flatMap(recession -> recession.projector(0, problem.resources()));
    double[] inward =
        Vectors.scaled(shape.inwardNormal().orElseGet(() -> new double[shape.dimension()]), room);
    return normal ->
        cone.isEmpty()
            ? normal
            : Vectors.plus(normal, cone.get().project(Vectors.minus(inward, normal)));
  }
}
