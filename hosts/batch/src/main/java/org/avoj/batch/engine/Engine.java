package org.avoj.batch.engine;

/** Gets work done: on this machine's cores, or on a cluster. */
public interface Engine {
  /** Returns when all units are written. */
  Tally run(Work.Portable work, int threads, Listener.Progress progress);
}
