package org.avoj.batch.engine;

/** Gets work done: on this machine's cores, or on a cluster. */
public interface Engine {
  /**
   * Does the work that is not yet completed. Each span is recorded as soon as it is written, so
   * that a run that stops can keep it.
   */
  void run(Work.Portable work, CompletedRanges completed, int threads, Listener.Progress progress);

  /** Refuses a path, as it was typed, that cannot mean what the user meant where the work runs. */
  default void checkPath(String path) {}

  /** Does all units, and returns their counts. */
  default Tally run(Work.Portable work, int threads, Listener.Progress progress) {
    CompletedRanges completed = new CompletedRanges(new Span(0, work.size()));
    run(work, completed, threads, progress);
    return completed.balance().tally();
  }
}
