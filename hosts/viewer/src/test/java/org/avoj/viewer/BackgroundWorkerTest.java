package org.avoj.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(60)
class BackgroundWorkerTest {
  private final CompletableFuture<Object> answer = new CompletableFuture<>();

  static Stream<Error> errors() {
    return Stream.of(new OutOfMemoryError(), new StackOverflowError(), new AssertionError());
  }

  @ParameterizedTest
  @MethodSource("errors")
  void aSingleTaskThatEndsInAnErrorIsReported(Error error) throws Exception {
    BackgroundWorker.once(
        () -> {
          throw error;
        },
        this::answer,
        this::answer);
    assertThat(answer.get()).isSameAs(error);
  }

  @ParameterizedTest
  @MethodSource("errors")
  void aWorkerReportsAnErrorAndGoesOn(Error error) throws Exception {
    BackgroundWorker worker = new BackgroundWorker();
    CompletableFuture<String> next = new CompletableFuture<>();
    worker.run(
        () -> {
          throw error;
        },
        this::answer,
        this::answer);
    worker.run(() -> "done", next::complete, next::completeExceptionally);
    assertThat(answer.get()).isSameAs(error);
    assertThat(next.get()).isEqualTo("done");
    worker.close().get();
  }

  @Test
  void anErrorInShowingTheResultIsReported() throws Exception {
    Error error = new OutOfMemoryError();
    BackgroundWorker.once(
        () -> "done",
        result -> {
          throw error;
        },
        this::answer);
    assertThat(answer.get()).isSameAs(error);
  }

  private void answer(Object outcome) {
    answer.complete(SwingUtilities.isEventDispatchThread() ? outcome : "off the event thread");
  }
}
