package org.avoj.batch.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.avoj.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackgroundTaskTest {
  private final AtomicInteger runs = new AtomicInteger();

  @Test
  void aRunOnOneThreadGetsNoOther() {
    assertThat(BackgroundTask.begin("task", 1, Thread::currentThread).get())
        .isSameAs(Thread.currentThread());
    assertThat(BackgroundTask.begin("task", 2, Thread::currentThread).get().getName())
        .isEqualTo("task");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void theWorkIsDoneOnce(int threads) {
    BackgroundTask<Integer> task = BackgroundTask.begin("task", threads, runs::incrementAndGet);

    assertThat(task.get()).isEqualTo(task.get()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void aRefusalArrivesAsItWasThrown(int threads) {
    BadInputException refusal = new BadInputException("No picks.");
    Supplier<String> refusing =
        () -> {
          throw refusal;
        };

    try (BackgroundTask<String> task = BackgroundTask.begin("task", threads, refusing)) {
      assertThatThrownBy(task::get).isSameAs(refusal);
    }
  }

  @Test
  void closingWaitsForWorkThatHasBegunAndBeginsNone() {
    BackgroundTask.begin("task", 1, runs::incrementAndGet).close();
    assertThat(runs).hasValue(0);

    BackgroundTask.begin("task", 2, runs::incrementAndGet).close();
    assertThat(runs).hasValue(1);
  }
}
