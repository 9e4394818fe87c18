package dev.convene.run.control;

import dev.convene.run.Resources;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Batches the slow requests of a group of threads. A request waits until every thread of the group
 * has made one or has finished, so that one pass over remote data serves them all.
 */
public final class RequestBatcher {
  private static final int MOST_QUESTIONS = 128;
  private static final long POLL_MILLISECONDS = 20;
  private static final ThreadLocal<@Nullable RequestBatcher> CURRENT = new ThreadLocal<>();

  private final int questions;
  private final Map<Carrier<?, ?>, Load<?, ?>> boarding = new LinkedHashMap<>();

  /** The number of threads that are still working, and not waiting for a batch to be sent. */
  private int moving = 1;

  /**
   * Answers many requests at once, in order. It must return at once, and stop if its result is
   * cancelled.
   */
  public interface Carrier<Q, A> {
    CompletableFuture<List<A>> start(List<Q> requests);
  }

  private static final class Load<Q, A> {
    final Carrier<Q, A> carrier;
    final List<Q> requests = new ArrayList<>();
    final CompletableFuture<List<A>> answers = new CompletableFuture<>();
    int passengers;
    boolean gone;

    Load(Carrier<Q, A> carrier) {
      this.carrier = carrier;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Each outcome is passed on to the other future.
    void leave() {
      gone = true;
      CompletableFuture<List<A>> trip = carrier.start(requests);
      trip.whenComplete(
          (found, failure) -> {
            if (failure == null) {
              answers.complete(found);
            } else {
              answers.completeExceptionally(failure);
            }
          });
      answers.whenComplete((found, failure) -> trip.cancel(false));
    }
  }

  private RequestBatcher(int questions) {
    this.questions = questions;
  }

  private static RequestBatcher current() {
    return Objects.requireNonNullElseGet(CURRENT.get(), () -> new RequestBatcher(1));
  }

  /** How many questions share this thread's requests, at most. */
  public static int questions() {
    return current().questions;
  }

  /** Runs independent questions, many at a time. */
  public static void run(int count, IntConsumer question) {
    int members = Math.min(count, MOST_QUESTIONS);
    AtomicInteger next = new AtomicInteger();
    new RequestBatcher(members)
        .split(
            members,
            member -> {
              try {
                for (int index = next.getAndIncrement();
                    index < count;
                    index = next.getAndIncrement()) {
                  question.accept(index);
                }
              } finally {
                next.set(count);
              }
            });
  }

  /** Runs the parts of one question at once, so that their requests share a pass. */
  public static void together(int count, IntConsumer part) {
    current().split(count, part);
  }

  /** The caller takes part 0. Of several failures, that of the first part is thrown. */
  private void split(int count, IntConsumer part) {
    AtomicInteger unfinished = new AtomicInteger(count);
    synchronized (this) {
      moving += count - 1;
    }
    List<CompletableFuture<Void>> parts = new ArrayList<>();
    for (int index = count - 1; index >= 0; index--) {
      int own = index;
      parts.add(
          0,
          CompletableFuture.runAsync(
              () -> asMember(() -> part.accept(own), unfinished),
              index == 0 ? Runnable::run : RequestBatcher::spawn));
    }
    CompletableFuture.allOf(parts.toArray(CompletableFuture<?>[]::new))
        .exceptionally(failure -> null)
        .join();
    parts.forEach(RequestBatcher::outcome);
  }

  private void asMember(Runnable work, AtomicInteger unfinished) {
    RequestBatcher outer = CURRENT.get();
    CURRENT.set(this);
    try {
      work.run();
    } finally {
      CURRENT.set(outer);
      // The last part to finish still counts as working, on behalf of the thread that waits for
      // the parts.
      if (unfinished.decrementAndGet() > 0) {
        halt();
      }
    }
  }

  /** A new thread, which inherits the caller's scheduling properties as a pooled one would not. */
  public static void spawn(Runnable work) {
    Thread thread = new Thread(work, "convene-convoy");
    thread.setDaemon(true);
    thread.start();
  }

  private synchronized void halt() {
    if (--moving == 0) {
      for (Load<?, ?> load : boarding.values()) {
        moving += load.passengers;
        load.leave();
      }
      boarding.clear();
    }
  }

  /** Waits for the answer, or until the budget runs out. */
  public static <Q, A> A ask(Carrier<Q, A> carrier, Q request, Resources resources) {
    return current().travel(carrier, request, resources);
  }

  @SuppressWarnings("unchecked") // A load is filed under its own carrier.
  private <Q, A> A travel(Carrier<Q, A> carrier, Q request, Resources resources) {
    resources.checkLimits();
    Load<Q, A> load;
    int seat;
    synchronized (this) {
      load = (Load<Q, A>) boarding.computeIfAbsent(carrier, unused -> new Load<>(carrier));
      seat = load.requests.size();
      load.requests.add(request);
      load.passengers++;
      halt();
    }
    try {
      while (!load.answers.isDone()) {
        resources.checkLimits();
        load.answers
            .handle((found, failure) -> true)
            .completeOnTimeout(false, POLL_MILLISECONDS, TimeUnit.MILLISECONDS)
            .join();
      }
      return outcome(load.answers).get(seat);
    } finally {
      alight(load);
    }
  }

  private synchronized void alight(Load<?, ?> load) {
    moving += load.gone ? 0 : 1;
    if (--load.passengers == 0) {
      load.answers.cancel(false);
      boarding.remove(load.carrier, load);
    }
  }

  private static <T> T outcome(CompletableFuture<T> done) {
    try {
      return done.join();
    } catch (CompletionException wrapped) {
      if (wrapped.getCause() instanceof Error error) {
        throw error;
      }
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }
}
