package org.avoj.batch.engine;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;

/**
 * The block runner: threads take block after block, so that memory does not grow with the survey.
 */
public final class LocalEngine implements Engine {
  @Override
  public void run(
      Work.Portable work, CompletedRanges completed, int threads, Listener.Progress progress) {
    complete(work, completed, threads, progress);
  }

  /** Does a range of units. At the first failure all threads stop, and it is thrown here. */
  public static Tally run(Work work, int from, int to, int threads, Listener.Progress progress) {
    CompletedRanges completed = new CompletedRanges(new Span(from, to));
    complete(work, completed, threads, progress);
    return completed.balance().tally();
  }

  private static void complete(
      Work work, CompletedRanges completed, int threads, Listener.Progress progress) {
    Stints stints = new Stints(completed.remaining(), work.blockSize(), threads);
    Callable<Void> drain =
        () -> {
          try (Work.Worker worker = work.newWorker()) {
            Tally recorded = new Tally();
            for (Span stint = stints.take(); stint != null; stint = stints.take()) {
              process(worker, stint, stints.blockSize);
              Tally counts = worker.tally().minus(recorded);
              completed.record(stint, counts);
              recorded.merge(counts);
              progress.advance(stint.size());
            }
            return null;
          } finally {
            stints.cancel();
          }
        };
    int useful = (int) Math.max(1, Math.min(threads, stints.count()));
    ExecutorService pool = Executors.newFixedThreadPool(useful);
    try {
      for (Future<Void> thread : pool.invokeAll(Collections.nCopies(useful, drain))) {
        thread.get();
      }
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
      stints.cancel();
      pool.shutdown();
    }
  }

  private static void process(Work.Worker worker, Span stint, int blockSize) {
    int from = stint.from();
    while (from < stint.to()) {
      int to = from + Math.min(blockSize, stint.to() - from);
      worker.process(from, to);
      from = to;
    }
  }

  /**
   * Cuts spans into stints of whole blocks, as threads ask for them. A block can take under a
   * millisecond, which is too little to keep accounts for.
   */
  private static final class Stints {
    private static final int MAX_BLOCKS = 32;

    /** Enough for the threads to end together, and for progress to show. */
    private static final int LEAST_PER_THREAD = 50;

    private final Deque<Span> spans;
    private final int blockSize;
    private final int size;

    Stints(List<Span> spans, int blockSize, int threads) {
      this.spans = new ArrayDeque<>(spans);
      this.blockSize = blockSize;
      int blocks = spans.stream().mapToInt(Span::size).sum() / blockSize;
      int share = blocks / Math.max(1, threads) / LEAST_PER_THREAD;
      size = blockSize * Math.max(1, Math.min(MAX_BLOCKS, share));
    }

    synchronized long count() {
      return spans.stream().mapToLong(span -> (span.size() - 1) / size + 1).sum();
    }

    synchronized @Nullable Span take() {
      Span span = spans.poll();
      if (span == null || span.size() <= size) {
        return span;
      }
      spans.push(new Span(span.from() + size, span.to()));
      return new Span(span.from(), span.from() + size);
    }

    synchronized void cancel() {
      spans.clear();
    }
  }
}
