package dev.convene.run.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.convene.linalg.Kernels;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class RequestBatcherTest {
  private final List<Integer> loads = new CopyOnWriteArrayList<>();
  private final RequestBatcher.Carrier<Integer, Integer> doubler =
      requests -> {
        loads.add(requests.size());
        return CompletableFuture.supplyAsync(
            () -> requests.stream().map(number -> 2 * number).toList(), RequestBatcher::spawn);
      };

  @Test
  void everyRoundOfRequestsIsOneLoad() {
    int[] answers = new int[10];
    RequestBatcher.run(
        5,
        question -> {
          for (int round = 0; round <= question; round++) {
            RequestBatcher.together(
                2,
                part ->
                    answers[2 * question + part] +=
                        RequestBatcher.ask(doubler, part + 1, RunResources.unlimited(0)));
          }
        });
    assertThat(loads).containsExactly(10, 8, 6, 4, 2);
    assertThat(answers).containsExactly(2, 4, 4, 8, 6, 12, 8, 16, 10, 20);
  }

  @Test
  void aMemberThatFailsStrandsNobody() {
    assertThatThrownBy(
            () ->
                RequestBatcher.together(
                    3,
                    part -> {
                      if (part == 1) {
                        throw new IllegalStateException("broken");
                      }
                      RequestBatcher.ask(doubler, part, RunResources.unlimited(0));
                    }))
        .hasMessage("broken");
    assertThat(loads).containsExactly(2);
  }

  @Test
  void aTripThatNobodyWaitsForIsCancelled() {
    CompletableFuture<List<Integer>> trip = new CompletableFuture<>();
    AtomicBoolean started = new AtomicBoolean();
    Budget budget = new Budget(Long.MAX_VALUE, started::get);
    budget.enforce();
    RequestBatcher.Carrier<Integer, Integer> endless =
        requests -> {
          started.set(true);
          return trip;
        };
    assertThatThrownBy(
            () -> RequestBatcher.ask(endless, 1, new RunResources(budget, Kernels.scalar(), 1, 0)))
        .isInstanceOf(Stopped.class);
    assertThat(trip).isCancelled();
  }
}
