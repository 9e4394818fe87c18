package dev.convene.verify;

import dev.convene.exact.Rational;
import dev.convene.exact.RationalVector;
import dev.convene.lp.Constraints;
import dev.convene.set.Evidence;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;

/** A set's reason for rejecting a claim. The verifier turns it into its answer. */
public final class Refutation extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Refutation(String reason) {
    super(reason, null, false, false);
  }

  public static void unless(boolean holds, String reason) {
    if (!holds) {
      throw new Refutation(reason);
    }
  }

  /** Whether a check passes. */
  public static boolean passes(Runnable check) {
    try {
      check.run();
      return true;
    } catch (Refutation refuted) {
      return false;
    }
  }

  public static void unlessWithin(Constraints constraints, RationalVector point) {
    SortedMap<Integer, Integer> violations = constraints.violations(point);
    if (!violations.isEmpty()) {
      int variable = violations.firstKey();
      String what =
          variable < point.size() ? "coordinate " + variable : "row " + (variable - point.size());
      throw new Refutation(what + " lies outside " + constraints.interval(variable));
    }
  }

  /** The content of a field of the evidence. */
  public static <T> T required(Optional<T> field, String name) {
    return field.orElseThrow(() -> new Refutation("the evidence lacks \"" + name + "\""));
  }

  /** A vector of the evidence, which must have this size. */
  public static RationalVector vector(Evidence evidence, String name, int size) {
    RationalVector vector = required(evidence.vector(name), name);
    unless(
        vector.size() == size, "\"" + name + "\" has " + vector.size() + " entries, not " + size);
    return vector;
  }

  public static void unlessConvexCombination(
      RationalVector point, RationalVector weights, List<RationalVector> points) {
    for (int i = 0; i < weights.size(); i++) {
      unless(weights.signum(i) >= 0, "a weight is negative");
    }
    unless(weights.sum().equals(Rational.ONE), "the weights do not add up to 1");
    unless(
        RationalVector.combination(weights, points).equals(point),
        "the weights give another point");
  }
}
