package dev.convene;

import dev.convene.algorithm.Loop;
import dev.convene.algorithm.Problem;
import dev.convene.linalg.Kernels;
import dev.convene.run.control.Budget;
import dev.convene.run.control.RunResources;
import dev.convene.run.control.Stopped;
import dev.convene.set.ConvexSet;
import dev.convene.sets.NamedSet;
import dev.convene.sets.Require;
import dev.convene.solve.StoppingCriterion;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Sets up one run from the options, and keeps it within their limits. */
final class Run {
  final Problem problem;
  final Loop loop;
  private final Options options;
  private final Budget budget;
  private @Nullable Limit limit;

  /** The listener sees bounds through {@code view}. */
  Run(List<ConvexSet> given, Options options, BiFunction<Double, Double, Bounds> view) {
    List<ConvexSet> sets = List.copyOf(given);
    this.options = options;
    this.budget = new Budget(options.values().nanoseconds, options.values().cancellation);
    this.problem =
        new Problem(
            sets,
            new RunResources(
                budget,
                Kernels.forSize(size(sets)),
                options.values().threads,
                options.values().seed));
    Consumer<Progress> listener = options.values().listener;
    this.loop =
        new Loop(
            budget,
            options.values().maxIterations,
            (iteration, lower, upper, gap) -> {
              if (listener != null) {
                listener.accept(
                    new Progress(
                        iteration,
                        view.apply(lower, upper),
                        gap,
                        LongStream.of(problem.calls()).sum(),
                        Duration.ofNanos(budget.elapsed())));
              }
            });
  }

  /** A run on sets that lie in one space. */
  static Run on(List<ConvexSet> sets, Options options, BiFunction<Double, Double, Bounds> view) {
    Require.that(!sets.isEmpty(), "there are no sets");
    for (int i = 1; i < sets.size(); i++) {
      if (sets.get(i).dimension() != sets.get(0).dimension()) {
        throw new IllegalArgumentException(
            NamedSet.describe(sets, i)
                + " has "
                + sets.get(i).dimension()
                + " coordinates, but "
                + NamedSet.describe(sets, 0)
                + " has "
                + sets.get(0).dimension());
      }
    }
    return new Run(sets, options, view);
  }

  static long size(List<ConvexSet> sets) {
    long size = 0;
    for (ConvexSet set : sets) {
      size += set.definition().size();
    }
    return size;
  }

  StoppingCriterion goal(StoppingCriterion.Kind kind) {
    return new StoppingCriterion(kind, options.values().tolerance, options.values().proof);
  }

  /** Returns whether the work ran to its end. If not, the limit that stopped it is kept. */
  boolean completes(Runnable work) {
    try {
      work.run();
      return true;
    } catch (Stopped stopped) {
      limit = limit != null ? limit : Limit.valueOf(stopped.reason().name());
    } catch (Loop.Exhausted exhausted) {
      limit = Limit.ITERATIONS;
    } finally {
      budget.allowGrace();
    }
    return false;
  }

  /** A run that is not answered and met no limit has run out of precision. */
  Statistics effort(String method, boolean answered) {
    List<Integer> trusted = new ArrayList<>();
    List<Long> calls = new ArrayList<>();
    for (long count : problem.calls()) {
      if (problem.definition(calls.size()).isTrusted()) {
        trusted.add(calls.size());
      }
      calls.add(count);
    }
    return new Statistics(
        method,
        loop.iterations(),
        List.copyOf(calls),
        Duration.ofNanos(budget.elapsed()),
        answered ? null : Objects.requireNonNullElse(limit, Limit.PRECISION),
        List.copyOf(trusted));
  }
}
