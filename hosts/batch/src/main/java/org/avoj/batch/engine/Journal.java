package org.avoj.batch.engine;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Saves the completed ranges beside their drafts now and then, so that another process can go on
 * from there. It has its own thread: workers never wait for the disk, and a short run ends before
 * the first save.
 */
public final class Journal {
  static final Duration INTERVAL = Duration.ofSeconds(5);

  /** On a slow disk, the pause after a save is this many times as long as the save. */
  private static final int PAUSE_PER_SAVE = 4;

  private final Drafts drafts;
  private final Map<String, String> fingerprint;
  private final int units;
  private final CompletedRanges completed;

  /**
   * Open from the start, since a channel hears only of the write errors that follow its opening.
   */
  private final Map<String, FileChannel> channels = new HashMap<>();

  private final CountDownLatch ended = new CountDownLatch(1);
  private BooleanSupplier inputsAreUnchanged = () -> true;
  private @Nullable Checkpoint last;

  /** After one failed flush the system may have dropped bytes, and yet let the next succeed. */
  private @Nullable IOException failedFlush;

  /** A journal for drafts in which nothing is done. */
  Journal(Drafts drafts, Map<String, String> fingerprint, int units) {
    this.drafts = drafts;
    this.fingerprint = fingerprint;
    this.units = units;
    completed = new CompletedRanges(new Span(0, units));
  }

  /** A journal for drafts that have reached a checkpoint. */
  Journal(Drafts drafts, Checkpoint reached) {
    this(drafts, reached.fingerprint(), reached.units());
    completed.restore(reached.balance());
    last = reached;
  }

  public CompletedRanges completed() {
    return completed;
  }

  /** The last checkpoint on the disk. */
  public synchronized Optional<Checkpoint> saved() {
    return Optional.ofNullable(last);
  }

  /** Gives the drafts up, so that they are removed with their folder's closing. */
  public synchronized void abandon() {
    close();
    last = null;
  }

  /** Begins to save the drafts of some names, for as long as their inputs stay the same. */
  synchronized void start(
      Collection<String> names, Duration interval, BooleanSupplier inputsAreUnchanged)
      throws IOException {
    this.inputsAreUnchanged = inputsAreUnchanged;
    for (String name : names) {
      channels.put(name, FileChannel.open(drafts.of(name), StandardOpenOption.WRITE));
    }
    Thread saver = new Thread(() -> saveEvery(interval.toNanos()), "avoj-journal");
    saver.setDaemon(true);
    saver.start();
  }

  /** Saves what is written by now. If that fails, the checkpoint before stands. */
  synchronized void save() {
    // The balance comes first: all that it lists was written before the flush began.
    CompletedRanges.Balance balance = completed.balance();
    if (channels.isEmpty() || balance.units() == (last == null ? 0 : last.balance().units())) {
      return;
    }
    if (!inputsAreUnchanged.getAsBoolean()) {
      return;
    }
    try {
      int serial = last == null ? 0 : last.serial() + 1;
      Checkpoint next = new Checkpoint(serial, fingerprint, flush(), units, balance);
      next.write(drafts);
      last = next;
    } catch (IOException e) {
      // The work can go on without. If the drafts are at fault, their commit is refused.
    }
  }

  /** Saves for the last time, and returns what another process will find. */
  synchronized Optional<Checkpoint> end() {
    save();
    close();
    return saved();
  }

  /** Refuses drafts of which the disk may have lost a part. */
  synchronized void requireSound() throws IOException {
    if (failedFlush != null) {
      throw failedFlush;
    }
  }

  private void close() {
    ended.countDown();
    for (FileChannel channel : channels.values()) {
      try {
        channel.close();
      } catch (IOException e) {
        failedFlush = e;
      }
    }
    channels.clear();
  }

  /** Forces the drafts to the disk, and returns their lengths. */
  private Map<String, Long> flush() throws IOException {
    requireSound();
    Map<String, Long> lengths = new HashMap<>();
    try {
      for (Map.Entry<String, FileChannel> draft : channels.entrySet()) {
        lengths.put(draft.getKey(), draft.getValue().size());
        draft.getValue().force(true);
      }
    } catch (IOException e) {
      failedFlush = e;
      throw e;
    }
    return lengths;
  }

  /**
   * Whether the work will end within one more pause, at the pace of the last. The save is then put
   * off by a pause, since the run would only wait for its flush.
   */
  static boolean isLastStretch(long doneBefore, long doneNow, long units) {
    return units - doneNow < doneNow - doneBefore;
  }

  private void saveEvery(long nanos) {
    try {
      long pause = nanos;
      long before = completed.balance().units();
      while (!ended.await(pause, TimeUnit.NANOSECONDS)) {
        long done = completed.balance().units();
        if (isLastStretch(before, done, units) && ended.await(pause, TimeUnit.NANOSECONDS)) {
          return;
        }
        long began = System.nanoTime();
        save();
        pause = Math.max(nanos, PAUSE_PER_SAVE * (System.nanoTime() - began));
        before = completed.balance().units();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
