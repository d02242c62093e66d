package org.avoj.viewer;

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

  /**
   * Like {@link #run}, but skips a request that is the last one again, or is overtaken while it
   * waits.
   */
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
    if (thread.isShutdown()) {
      return;
    }
    thread.execute(
        () -> {
          try {
            T result = task.get();
            SwingUtilities.invokeLater(() -> then.accept(result));
          } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
            SwingUtilities.invokeLater(() -> otherwise.accept(e));
          }
        });
  }

  /** Takes no more work. The result completes when the work in hand is done. */
  CompletableFuture<?> close() {
    CompletableFuture<?> done = CompletableFuture.runAsync(() -> {}, thread);
    thread.shutdown();
    return done;
  }
}
