package dev.convene.certify;

import dev.convene.algorithm.Problem;
import dev.convene.algorithm.SeparationCandidate;
import dev.convene.certificate.Separation;
import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.linalg.Vectors;
import dev.convene.set.Evidence;
import dev.convene.sets.SetStructure;
import dev.convene.spi.Projector;
import dev.convene.spi.SetDefinition;
import dev.convene.spi.SupportingHalfSpace;
import dev.convene.verify.LowerBound;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Turns proposed normals into exact separations, and offers those to the bounds. */
public final class SeparationProver {
  private static final int MOST_CANDIDATES = 3;

  private final Problem problem;
  private final VerifiedBounds bounds;

  public SeparationProver(Problem problem, VerifiedBounds bounds) {
    this.problem = problem;
    this.bounds = bounds;
  }

  /** An empty set lies in every half-space, so it is separated from the others by zero normals. */
  public void findEmptySet() {
    RationalVector zero = RationalVector.zero(problem.dimension());
    IntFunction<Optional<LowerBound>> boundOfZero =
        set -> problem.ask(set, definition -> definition.lowerBound(zero, problem.resources()));
    for (int set = 0; set < problem.count() && bounds.lower() < Double.POSITIVE_INFINITY; set++) {
      Optional<LowerBound> lowerBound =
          problem.definition(set).mayBeEmpty() ? boundOfZero.apply(set) : Optional.empty();
      if (lowerBound.isPresent() && lowerBound.get().value().signum() > 0) {
        int empty = set;
        alone(empty, new SupportingHalfSpace(zero, lowerBound.get())).ifPresent(this::offer);
      }
    }
  }

  void offer(List<SupportingHalfSpace> supports) {
    bounds.offer(separation(supports));
  }

  public static Separation separation(List<SupportingHalfSpace> supports) {
    List<RationalVector> normals = new ArrayList<>();
    List<Rational> offsets = new ArrayList<>();
    List<Evidence> evidence = new ArrayList<>();
    for (SupportingHalfSpace support : supports) {
      normals.add(support.normal());
      offsets.add(support.lowerBound().value());
      evidence.add(support.lowerBound().evidence());
    }
    return Separation.of(normals, offsets, evidence);
  }

  /**
   * Every set but one picks an exact normal that suits it, and that one must take what is left. The
   * proof may give away the share {@code spare} of the bound, if that saves work.
   */
  public void propose(SeparationCandidate bound, double[][] points, double distance, double spare) {
    double slack = spare * bound.distance() / points.length;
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
        room < 1 && problem.structure(takers[0]).inwardNormal().isPresent();
        room *= 100) {
      if (balance(deepened(bound.normals(), room), outside, takers[0], slack)) {
        return;
      }
    }
  }

  /**
   * Returns whether every set had a lower bound. One may be up to {@code slack} low, if that saves
   * work.
   */
  private boolean balance(List<double[]> normals, List<double[]> outside, int taker, double slack) {
    List<SupportingHalfSpace> supports = new ArrayList<>();
    RationalVector rest = RationalVector.zero(problem.dimension());
    for (int set = 0; set < normals.size(); set++) {
      Optional<SupportingHalfSpace> support =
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
    Optional<LowerBound> lowerBound =
        problem
            .oracles()
            .recallLowerBound(taker, normal, slack)
            .or(
                () ->
                    problem.ask(
                        taker,
                        definition ->
                            definition.lowerBoundNear(
                                normal, outside.get(taker), problem.resources())));
    if (lowerBound.isPresent()) {
      supports.add(taker, new SupportingHalfSpace(normal, lowerBound.get()));
      offer(supports);
    }
    return lowerBound.isPresent();
  }

  public Optional<SupportingHalfSpace> supportNear(
      int set, double[] normal, double[] outside, double slack) {
    RationalVector exact = RationalVector.exactly(normal);
    return problem
        .oracles()
        .recallLowerBound(set, exact, slack)
        .map(lowerBound -> new SupportingHalfSpace(exact, lowerBound))
        .or(
            () ->
                problem.ask(
                    set,
                    definition -> definition.supportNear(normal, outside, problem.resources())));
  }

  /**
   * Alternates between normals that their sets accept, with room, and normals that add up to zero.
   */
  private List<double[]> deepened(List<double[]> start, double room) {
    double[][] normals = start.toArray(new double[0][]);
    List<UnaryOperator<double[]>> filters =
        IntStream.range(0, normals.length)
            .mapToObj(set -> acceptedPart(problem.definition(set), room))
            .toList();
    for (int round = 0; round < 300; round++) {
      problem.resources().checkLimits();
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
  private UnaryOperator<double[]> acceptedPart(SetDefinition definition, double room) {
    Optional<Projector> cone =
        definition.isBounded()
            ? Optional.empty()
            : SetStructure.of(definition)
                .recessionCone()
                .flatMap(recession -> recession.projector(0, problem.resources()));
    double[] inward =
        Vectors.scaled(
            SetStructure.of(definition)
                .inwardNormal()
                .orElseGet(() -> new double[definition.dimension()]),
            room);
    return normal ->
        cone.isEmpty()
            ? normal
            : Vectors.plus(normal, cone.get().project(Vectors.minus(inward, normal)));
  }

  /** A half-space around one set, and the whole space around each of the others. */
  public Optional<List<SupportingHalfSpace>> alone(int set, SupportingHalfSpace support) {
    RationalVector zero = RationalVector.zero(problem.dimension());
    List<SupportingHalfSpace> supports = new ArrayList<>();
    for (int other = 0; other < problem.count(); other++) {
      (other == set
              ? Optional.of(support)
              : problem
                  .ask(other, definition -> definition.lowerBound(zero, problem.resources()))
                  .map(bound -> new SupportingHalfSpace(zero, bound)))
          .ifPresent(supports::add);
    }
    return supports.size() == problem.count() ? Optional.of(supports) : Optional.empty();
  }
}
