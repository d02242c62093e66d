package org.avoj.viewer;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;

/**
 * A thread for work that would freeze the window. It is given work, and answers, on the event
 * thread.
 */
final class BackgroundWorker {
  private final ExecutorService thread = Executors.newSingleThreadExecutor();
  private volatile Object wanted = new Object();

  /** Runs a task, unless its request is the last one again, or is overtaken while it waits. */
  <T> void latest(
      Object request, Supplier<T> task, Consumer<T> then, Consumer<Throwable> otherwise) {
    if (!request.equals(wanted)) {
      wanted = request;
      run(
          () -> request.equals(wanted) ? Optional.of(task.get()) : Optional.<T>empty(),
          made -> made.ifPresent(then),
          otherwise);
    }
  }

  <T> void run(Supplier<T> task, Consumer<T> then, Consumer<Throwable> otherwise) {
    if (!thread.isShutdown()) {
      answer(CompletableFuture.supplyAsync(task, thread), then, otherwise);
    }
  }

  /** Runs one task on a thread of its own. */
  static <T> void once(Supplier<T> task, Consumer<T> then, Consumer<Throwable> otherwise) {
    answer(CompletableFuture.supplyAsync(task, work -> new Thread(work).start()), then, otherwise);
  }

  /** Whatever ends the work or the use of its result, an {@link Error} too, is reported. */
  private static <T> void answer(
      CompletableFuture<T> work, Consumer<T> then, Consumer<Throwable> otherwise) {

    work.thenAcceptAsync(then, SwingUtilities::invokeLater)
        .exceptionally(
            wrapped -> {
              Throwable cause = Objects.requireNonNullElse(wrapped.getCause(), wrapped);
              SwingUtilities.invokeLater(() -> otherwise.accept(cause));
              return null;
            });
  }

  /** Takes no more work. The result completes when the work in hand is done. */
  CompletableFuture<?> close() {
    CompletableFuture<?> done = CompletableFuture.runAsync(() -> {}, thread);
    thread.shutdown();
    return done;
  }
}
