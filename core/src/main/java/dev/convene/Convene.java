package dev.convene;

import dev.convene.certificate.Certificate;
import dev.convene.certificate.Separation;
import dev.convene.certify.EvidenceMigration;
import dev.convene.exact.RationalVector;
import dev.convene.linalg.Kernels;
import dev.convene.run.Resources;
import dev.convene.run.control.Budget;
import dev.convene.run.control.RunResources;
import dev.convene.run.control.Stopped;
import dev.convene.set.ConvexSet;
import dev.convene.sets.NamedSet;
import dev.convene.solve.StoppingCriterion;
import dev.convene.verify.Refutation;
import java.util.List;

/**
 * Answers whether convex sets meet, with a certificate.
 *
 * <pre>{@code
 * ConvexSet a = Sets.hull(new double[][] {{0, 0}, {1, 0}, {0, 1}});
 * ConvexSet b = Sets.hull(new double[][] {{2, 2}, {3, 2}, {2, 3}});
 * if (Convene.distance(a, b) instanceof Result.Disjoint apart) {
 *   System.out.println(apart.distance() + " " + apart.certificate());
 * }
 * }</pre>
 *
 * <p>All methods are safe to call from many threads, print nothing and change no argument. Sets of
 * different dimensions, and a caller's oracle that breaks its contract, are an {@link
 * IllegalArgumentException}. A limit, cancellation or an interrupt is not an exception: the result
 * holds the best points so far, and the thread stays interrupted.
 */
public final class Convene {
  private Convene() {}

  /** Do the sets meet? Stops at the first proof. */
  public static Result intersect(ConvexSet... sets) {
    return intersect(List.of(sets), Options.defaults());
  }

  public static Result intersect(ConvexSet first, ConvexSet second, Options options) {
    return intersect(List.of(first, second), options);
  }

  public static Result intersect(List<ConvexSet> sets, Options options) {
    return Questions.verdict(sets, options);
  }

  /** The verdict, the distance to within the tolerance, and a closest pair. */
  public static Result distance(ConvexSet first, ConvexSet second) {
    return distance(first, second, Options.defaults());
  }

  public static Result distance(ConvexSet first, ConvexSet second, Options options) {
    return Questions.meet(List.of(first, second), options, StoppingCriterion.Kind.DISTANCE);
  }

  /**
   * As {@link #distance}, for polyhedral sets. If they are disjoint, the certificate has {@link
   * Separation#closestPoints} and {@link Separation#squaredDistance} as exact fractions.
   */
  public static Result exactDistance(ConvexSet first, ConvexSet second, Options options) {
    return Questions.meet(List.of(first, second), options, StoppingCriterion.Kind.EXACT_DISTANCE);
  }

  /** The same with the default options. */
  public static Result exactDistance(ConvexSet first, ConvexSet second) {
    return exactDistance(first, second, Options.defaults());
  }

  /**
   * The point of the intersection that is nearest to {@code target}. The verdict says whether the
   * sets meet, and the distance is that from the target.
   */
  public static Result nearest(RationalVector target, List<ConvexSet> sets, Options options) {
    return Questions.nearest(target, sets, options);
  }

  /** The same in doubles. */
  public static Result nearest(double[] target, List<ConvexSet> sets, Options options) {
    return nearest(RationalVector.exactly(target), sets, options);
  }

  public static Result nearest(double[] target, ConvexSet... sets) {
    return nearest(RationalVector.exactly(target), List.of(sets), Options.defaults());
  }

  /**
   * For each point: is it in the set, and if not, how far outside? Each result is the {@link
   * #distance} from the set to that point. The points are shared among the threads, and the time
   * limit.
   */
  public static List<Result> contains(ConvexSet set, List<RationalVector> points, Options options) {
    return Batch.distances(
        points.size(), index -> List.of(set, Sets.point(points.get(index))), options);
  }

  /** The same in doubles. */
  public static List<Result> contains(ConvexSet set, double[][] points, Options options) {
    return contains(set, Sets.rows(points), options);
  }

  /** The same with the default options. */
  public static List<Result> contains(ConvexSet set, double[][] points) {
    return contains(set, points, Options.defaults());
  }

  /**
   * {@link #distance} for every pair of the sets, whose names are the labels. A time limit is for
   * all together.
   */
  public static List<Classes.Pair> separate(List<ConvexSet> classes, Options options) {
    return Classes.separate(List.copyOf(classes), options);
  }

  /** The same with the default options. */
  public static List<Classes.Pair> separate(ConvexSet... classes) {
    return separate(List.of(classes), Options.defaults());
  }

  /**
   * The best value of a linear function on the intersection. Linear and conic programs are solved
   * as one primal-dual feasibility problem, and all others by asking whether the sets reach below
   * one level after another.
   */
  public static Optimum optimize(LinearObjective objective, List<ConvexSet> sets, Options options) {
    return Optimizations.linear(objective, sets, options);
  }

  /** The same with the default options. */
  public static Optimum optimize(LinearObjective objective, ConvexSet... sets) {
    return optimize(objective, List.of(sets), Options.defaults());
  }

  /**
   * The least of a smooth convex function on the intersection of compact sets, by split conditional
   * gradients. That converges slowly, so ask for a tolerance near 1e-2.
   */
  public static Optimum minimize(SmoothFunction function, List<ConvexSet> sets, Options options) {
    return Optimizations.overIntersection(function, sets, options);
  }

  /**
   * The least of a smooth convex function of one point from each compact set, laid end to end.
   * {@link Method#ALM} is the block-coordinate conditional gradient method, in any {@link Order};
   * the default is {@link Method#ALM_BPCG}, and the methods on the product serve too.
   */
  public static Optimum minimizeOverProduct(
      SmoothFunction function, List<ConvexSet> sets, Options options) {
    return Optimizations.overProduct(function, sets, options);
  }

  /** Checks a certificate against the sets, exactly, and without running a solver. */
  public static Verification verify(Certificate certificate, ConvexSet... sets) {
    return verify(certificate, List.of(sets));
  }

  public static Verification verify(Certificate certificate, List<ConvexSet> sets) {
    List<NamedSet> named = Run.named(sets);
    return verify(certificate, named, RunResources.unlimited(NamedSet.size(named)));
  }

  public static Verification verify(
      Certificate certificate, List<ConvexSet> sets, Options options) {
    Setting.allowOnly(options, "a verification");
    List<NamedSet> named = Run.named(sets);
    Budget budget = new Budget(options.values().nanoseconds, options.cancellation());
    budget.enforce();
    Kernels kernels = Kernels.forSize(NamedSet.size(named));
    try {
      budget.check();
      return verify(
          certificate, named, new RunResources(budget, kernels, options.threads(), options.seed()));
    } catch (Stopped stopped) {
      return new Verification("a limit ended the check");
    }
  }

  private static Verification verify(
      Certificate certificate, List<NamedSet> named, Resources resources) {
    try {
      EvidenceMigration.check(
          certificate,
          named,
          resources,
          complete -> {
            NamedSet.verifier(named, resources).check(complete);
            return complete;
          });
      return new Verification(null);
    } catch (Refutation refutation) {
      return new Verification(refutation.getMessage());
    }
  }
}
