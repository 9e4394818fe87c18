package dev.convene;

import dev.convene.certificate.Certificate;
import dev.convene.solve.program.Standing;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The immutable outcome of minimising or maximising a function. */
public final class Optimum {
  /** How it ended. */
  public enum Status {
    OPTIMAL,
    /** The sets have no common point. This is always proved. */
    INFEASIBLE,
    UNBOUNDED,
    /** A limit came first. */
    UNDECIDED;

    /** The word that the command line and result files use. */
    @Override
    public String toString() {
      return EnumNames.of(this);
    }
  }

  private final Standing standing;
  private final double value;
  private final Bounds bounds;
  private final Statistics effort;

  /** Takes over the standing. */
  Optimum(Standing standing, double value, Bounds bounds, Statistics effort) {
    this.standing = standing;
    this.value = value;
    this.bounds = bounds;
    this.effort = effort;
  }

  public Status status() {
    return standing.state == Standing.State.OPEN
        ? Status.UNDECIDED
        : Status.valueOf(standing.state.name());
  }

  /**
   * Whether the status and the bounds were checked in exact arithmetic. If not, they hold to the
   * tolerance: the point may lie just outside the sets.
   */
  public boolean isProved() {
    return standing.proved;
  }

  /** The objective at the {@link #point}; empty if there is none. */
  public OptionalDouble value() {
    return standing.point.length == 0 ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Bounds on the best value. Their difference is the duality gap. */
  public Bounds bounds() {
    return bounds;
  }

  /** The best point found; of length 0 if there is none. */
  public double[] point() {
    return standing.point.clone();
  }

  /**
   * The dual solution of a linear or conic program: one multiplier for each linear row of the sets,
   * in order, and of length 0 otherwise. A row {@code a} adds its multiplier times {@code a} to the
   * function that is minimised, so a positive one presses against the row's upper end.
   */
  public double[] multipliers() {
    return standing.multipliers.clone();
  }

  /** If unbounded, a direction in which the objective improves for ever; otherwise of length 0. */
  public double[] ray() {
    return standing.ray.clone();
  }

  /** The verified common point, or the separation that shows there is none. */
  public Optional<Certificate> certificate() {
    return Optional.ofNullable(standing.certificate);
  }

  /** What ended the run early, if anything did. */
  public Optional<Limit> limit() {
    return Optional.ofNullable(effort.limit());
  }

  /** The positions of the sets whose code is taken on trust. */
  public List<Integer> trustedSets() {
    return effort.trustedSets();
  }

  /** The names of the methods that ran, joined by plus signs. */
  public String method() {
    return effort.method();
  }

  public long iterations() {
    return effort.iterations();
  }

  public List<Long> oracleCalls() {
    return effort.oracleCalls();
  }

  public Duration elapsed() {
    return effort.elapsed();
  }

  @Override
  public String toString() {
    return status() + ", value in " + bounds;
  }
}
