package org.avoj.batch.engine;

import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The block runner: threads take block after block, so that memory does not grow with the survey.
 */
public final class LocalEngine implements Engine {
  @Override
  public Tally run(Work.Portable work, int threads, Listener.Progress progress) {
    return run(work, 0, work.size(), threads, progress);
  }

  /** Does a range of units. At the first failure all threads stop, and it is thrown here. */
  public static Tally run(Work work, int from, int to, int threads, Listener.Progress progress) {
    AtomicLong next = new AtomicLong(from);
    int block = work.blockSize();
    Callable<Tally> drain =
        () -> {
          try (Work.Worker worker = work.newWorker()) {
            for (long start = next.getAndAdd(block); start < to; start = next.getAndAdd(block)) {
              int end = (int) Math.min(to, start + block);
              worker.process((int) start, end);
              progress.advance(end - start);
            }
            return worker.tally();
          } finally {
            next.set(to);
          }
        };
    int useful = Math.max(1, Math.min(threads, (to - from - 1) / block + 1));
    ExecutorService pool = Executors.newFixedThreadPool(useful);
    try {
      Tally total = new Tally();
      for (Future<Tally> tally : pool.invokeAll(Collections.nCopies(useful, drain))) {
        total.merge(tally.get());
      }
      return total;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure
          ? failure
          : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted before the work was done.", e);
    } finally {
      next.set(to);
      pool.shutdown();
    }
  }
}
