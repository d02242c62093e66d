package org.avoj.batch.run;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * A part of a run that goes on beside the rest. In a run that is held to one thread, it is done
 * when its result is first asked for.
 */
final class BackgroundTask<T> implements AutoCloseable {
  private final CompletableFuture<T> result = new CompletableFuture<>();
  private final Supplier<T> work;
  private final boolean hasThread;

  private BackgroundTask(Supplier<T> work, boolean hasThread) {
    this.work = work;
    this.hasThread = hasThread;
  }

  /** Begins some work, given how many threads the run may use. */
  static <T> BackgroundTask<T> begin(String name, int threads, Supplier<T> work) {
    BackgroundTask<T> task = new BackgroundTask<>(work, threads > 1);
    if (task.hasThread) {
      task.result.completeAsync(work, step -> new Thread(step, name).start());
    }
    return task;
  }

  /** Waits for the result, or throws what the work threw. */
  T get() {
    if (!hasThread && !result.isDone()) {
      result.complete(work.get());
    }
    try {
      return result.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }

  /** Waits, so that a run that fails leaves nothing reading its stacks. */
  @Override
  public void close() {
    if (hasThread) {
      result.handle((done, failure) -> done).join();
    }
  }
}
