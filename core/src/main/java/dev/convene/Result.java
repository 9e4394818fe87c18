package dev.convene;

import dev.convene.certificate.Certificate;
import dev.convene.certificate.CommonPoint;
import dev.convene.certificate.Separation;
import dev.convene.linalg.Vectors;
import dev.convene.set.Evidence;
import dev.convene.sets.Lazy;
import dev.convene.verify.Member;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable answer, with one subclass for each {@link Verdict}. {@link Intersect} and {@link
 * Disjoint} carry a certificate that the verifier has accepted.
 */
public abstract sealed class Result {
  private final Supplier<Details> source;
  private final Lazy<Details> details = new Lazy<>();

  /**
   * What all verdicts share.
   *
   * @param iterates the points to report, if not the members
   * @param point the one point to report, if not the certificate's or the mean
   */
  record Facts(
      List<Member> members,
      double @Nullable [][] iterates,
      double @Nullable [] point,
      double @Nullable [] target,
      Bounds distance,
      Statistics effort) {}

  /** All that a result holds beyond its verdict. */
  record Details(Facts facts, Optional<Certificate> verified) {}

  private Result(Supplier<Details> source) {
    this.source = source;
  }

  static Result of(Facts facts, Optional<Certificate> verified, boolean close) {
    Supplier<Details> known = () -> new Details(facts, verified);
    if (verified.isPresent()) {
      return proved(verified.get() instanceof CommonPoint, known);
    }
    return close ? new Close(known) : new Undecided(known);
  }

  /** A verified verdict, whose details are worked out when first needed. */
  static Result proved(boolean meet, Supplier<Details> source) {
    return meet ? new Intersect(source) : new Disjoint(source);
  }

  private Facts facts() {
    return details.get(source).facts();
  }

  final Certificate verified() {
    return details.get(source).verified().orElseThrow();
  }

  final double[] pointOr(Supplier<double[]> otherwise) {
    return facts().point() == null ? otherwise.get() : facts().point().clone();
  }

  public abstract Verdict verdict();

  /**
   * Bounds that hold the true distance. For more than two sets it is the least {@code sqrt(2 sum
   * |x_i - m|^2)} over points {@code x_i} of the sets with mean {@code m}.
   */
  public final Bounds distance() {
    return facts().distance();
  }

  /**
   * For {@link Convene#nearest}: the given point, from which {@link #distance} is then measured.
   */
  public final Optional<double[]> target() {
    return Optional.ofNullable(facts().target()).map(double[]::clone);
  }

  /**
   * One point of each set, rounded to doubles: the nearest to each other that the run found, or a
   * named method's last iterates. There are none if a set is empty, or a limit came before the
   * first.
   */
  public final double[][] points() {
    if (facts().iterates() != null) {
      return Stream.of(facts().iterates()).map(double[]::clone).toArray(double[][]::new);
    }
    double[][] points = new double[facts().members().size()][];
    Arrays.setAll(points, set -> facts().members().get(set).point().toDoubles());
    return points;
  }

  /**
   * The rows of a hull, counted from 0, whose weighted sum is its point that gave the upper bound.
   * Empty for other kinds of set.
   */
  public final SortedMap<Long, Double> support(int set) {
    SortedMap<Long, Double> support = new TreeMap<>();
    (facts().members().isEmpty() ? Evidence.NONE : facts().members().get(set).evidence())
        .weights("weights")
        .ifPresent(
            weights -> {
              double[] values = weights.values().toDoubles();
              for (int i = 0; i < values.length; i++) {
                support.put(weights.key(i), values[i]);
              }
            });
    return support;
  }

  /**
   * What ended the run early, if anything did. A {@link Disjoint} result has a limit when the
   * verdict was proved but the distance bounds had not yet closed in.
   */
  public final Optional<Limit> limit() {
    return Optional.ofNullable(facts().effort().limit());
  }

  /** The positions of the sets whose oracles the verdict and the bounds take on trust. */
  public final List<Integer> trustedSets() {
    return facts().effort().trustedSets();
  }

  /** The names of the methods that ran, joined by plus signs. */
  public final String method() {
    return facts().effort().method();
  }

  public final long iterations() {
    return facts().effort().iterations();
  }

  /**
   * How often the search consulted each whole set. For a hull, a call is a pass over its points.
   */
  public final List<Long> oracleCalls() {
    return facts().effort().oracleCalls();
  }

  public final Duration elapsed() {
    return facts().effort().elapsed();
  }

  @Override
  public final String toString() {
    return verdict() + ", distance in " + distance();
  }

  /** The sets have a common point. */
  public static final class Intersect extends Result {
    Intersect(Supplier<Details> source) {
      super(source);
    }

    @Override
    public Verdict verdict() {
      return Verdict.INTERSECT;
    }

    /**
     * The certificate's point, rounded to doubles; for {@link Convene#nearest}, the nearest point
     * found.
     */
    public double[] point() {
      return pointOr(certificate().point()::toDoubles);
    }

    public CommonPoint certificate() {
      return (CommonPoint) verified();
    }
  }

  /** The sets have no common point. */
  public static final class Disjoint extends Result {
    Disjoint(Supplier<Details> source) {
      super(source);
    }

    @Override
    public Verdict verdict() {
      return Verdict.DISJOINT;
    }

    public Separation certificate() {
      return (Separation) verified();
    }
  }

  /** Points of the sets lie within the tolerance of each other, and nothing more is proved. */
  public static final class Close extends Result {
    Close(Supplier<Details> source) {
      super(source);
    }

    @Override
    public Verdict verdict() {
      return Verdict.CLOSE;
    }

    /** The mean of the {@link #points}; for {@link Convene#nearest}, the nearest point found. */
    public double[] point() {
      return pointOr(() -> Vectors.mean(points()));
    }
  }

  /** A {@link #limit} came before any verdict. */
  public static final class Undecided extends Result {
    Undecided(Supplier<Details> source) {
      super(source);
    }

    @Override
    public Verdict verdict() {
      return Verdict.UNDECIDED;
    }
  }
}
