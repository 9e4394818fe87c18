package dev.convene.certify;

import dev.convene.algorithm.Algorithm;
import dev.convene.algorithm.Problem;
import dev.convene.conic.ConicModel;
import dev.convene.linalg.Vectors;
import dev.convene.sets.ConicDescription;
import dev.convene.sets.Embedding;
import dev.convene.sets.linear.LinearDescription;
import dev.convene.spi.Atom;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A conic description for each set of a problem. A set that has none of its own stands in as the
 * hull of some atoms from its oracle. That hull lies inside the set, and grows wherever a solution
 * shows that it falls short (Dantzig and Wolfe, "Decomposition principle for linear programs").
 */
public final class ConicSets {
  /** The first atoms are the extremes along this many axes at most. */
  private static final int MOST_AXES = 30;

  final Problem problem;
  private final List<Optional<ConicDescription>> own;
  private final Map<Integer, Set<Atom>> atoms = new HashMap<>();

  private ConicSets(Problem problem, List<Optional<ConicDescription>> own) {
    this.problem = problem;
    this.own = own;
  }

  /** Empty if some set has neither a description nor an oracle. */
  public static Optional<ConicSets> of(Problem problem) {
    List<Optional<ConicDescription>> own =
        IntStream.range(0, problem.count())
            .mapToObj(set -> problem.structure(set).conicDescription())
            .toList();
    return IntStream.range(0, own.size())
            .allMatch(set -> own.get(set).isPresent() || problem.oracles().has(set))
        ? Optional.of(new ConicSets(problem, own))
        : Optional.empty();
  }

  /** Whether every set has a description of its own. */
  public boolean areComplete() {
    return own.stream().allMatch(Optional::isPresent);
  }

  /** The constraints of a set that is given by nothing else. */
  Optional<LinearDescription> linear(int set) {
    return own.get(set)
        .filter(LinearDescription.class::isInstance)
        .map(LinearDescription.class::cast);
  }

  Embedding embed(int set, ConicModel model) {
    return problem.ask(
        set,
        definition ->
            own.get(set)
                .map(description -> description.embed(model))
                .orElseGet(
                    () -> {
                      List<Atom> points =
                          atomsOf(set).stream().filter(atom -> !atom.isRay()).toList();
                      List<Atom> rays = atomsOf(set).stream().filter(Atom::isRay).toList();
                      List<Atom> all = Stream.concat(points.stream(), rays.stream()).toList();
                      return Embedding.spannedBy(
                          points.stream().map(Atom::exact).toList(),
                          rays.stream().map(Atom::exact).toList(),
                          definition,
                          model,
                          weights -> definition.evidence(all, weights, model.resources()));
                    }));
  }

  private Set<Atom> atomsOf(int set) {
    return atoms.computeIfAbsent(
        set,
        unused -> {
          int dimension = problem.dimension();
          Set<Atom> first =
              new LinkedHashSet<>(List.of(problem.oracles().minimize(set, new double[dimension])));
          for (int k = 0; k < 2 * Math.min(dimension, MOST_AXES); k++) {
            first.add(
                problem
                    .oracles()
                    .minimize(
                        set, Vectors.scaled(Vectors.axis(dimension, k / 2), k % 2 == 0 ? 1 : -1)));
          }
          return first;
        });
  }

  /** Starts from the atoms that an algorithm has found useful. */
  public void adopt(Algorithm algorithm) {
    IntStream.range(0, own.size())
        .filter(set -> own.get(set).isEmpty())
        .forEach(set -> atomsOf(set).addAll(algorithm.atoms(set)));
  }

  /**
   * Adds each stand-in's minimiser of its normal, if that lies below its hull. Returns whether any
   * did.
   */
  public boolean extend(List<double[]> normals) {
    boolean grown = false;
    for (int set = 0; set < own.size(); set++) {
      if (own.get(set).isEmpty()) {
        double[] normal = normals.get(set);
        Atom atom = problem.oracles().minimize(set, normal);
        boolean lower =
            atom.isRay()
                || atomsOf(set).stream()
                    .allMatch(
                        known ->
                            known.isRay()
                                || Vectors.dot(normal, atom.minus(known, normal.length)) < 0);
        grown |= lower && atomsOf(set).add(atom);
      }
    }
    return grown;
  }
}
