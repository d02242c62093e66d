package org.avoj.batch.engine;

/** Numbered units, traces or gathers, that can be done in any order and any number of times. */
public interface Work {
  /** Does blocks of units on one thread. */
  interface Worker extends AutoCloseable {
    /** Does at most {@link #blockSize()} units, and writes their results to their fixed places. */
    void process(int from, int to);

    /** The counts over all blocks done. Asked for once, at the end. */
    default Tally tally() {
      return new Tally();
    }

    @Override
    default void close() {}
  }

  int size();

  int blockSize();

  Worker newWorker();
}
