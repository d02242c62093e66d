package org.avoj.batch.engine;

import static java.util.concurrent.CompletableFuture.runAsync;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import org.avoj.survey.volume.TraceBlock;
import org.avoj.survey.volume.VolumePlan;
import org.avoj.survey.volume.VolumeWriter;

/** One worker's blocks of some unfinished volumes that share a plan. */
public final class VolumeDrafts implements AutoCloseable {
  private final List<VolumeWriter> writers;

  /** Opens the drafts of some names of a run. */
  public VolumeDrafts(Destination drafts, List<String> names, VolumePlan plan, int slots) {
    writers = names.stream().map(name -> plan.open(drafts.open(name), slots)).toList();
  }

  /**
   * Completes drafts whose places are all written, and shows how far that has come. Writers of one
   * file wait for each other, so threads share a draft only when none is left to begin.
   */
  public static void finish(VolumePlan plan, List<Path> drafts, int threads, Listener listener) {
    long steps = (long) drafts.size() * plan.finishingSteps();
    if (steps == 0) {
      return;
    }
    ForkJoinPool pool =
        new ForkJoinPool(Math.min(threads, Runtime.getRuntime().availableProcessors()));
    try (Listener.Progress progress = listener.progress("Finish", steps)) {
      Runnable stepDone = () -> progress.advance(1);
      CompletableFuture.allOf(
              drafts.stream()
                  .map(draft -> runAsync(() -> plan.finish(draft, threads, stepDone), pool))
                  .toArray(CompletableFuture<?>[]::new))
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    } finally {
      pool.shutdown();
    }
  }

  /**
   * Gives a slot of every volume the header of an input's trace.
   *
   * @param isStacked whether the slot stands for that trace's whole gather
   */
  public void place(int slot, TraceBlock origin, int originSlot, boolean isStacked) {
    VolumeWriter first = writers.get(0);
    first.placeLike(slot, origin, originSlot);
    if (isStacked) {
      first.markStacked(slot);
    }
    for (int v = 1; v < writers.size(); v++) {
      writers.get(v).placeAsIn(slot, first);
    }
  }

  /** Fills a placed slot with samples from an index on, and says whether any of them is data. */
  public void put(int volume, int slot, float[] samples, int from, boolean isLive) {
    writers.get(volume).putSamples(slot, samples, from);
    if (isLive) {
      writers.get(volume).markLive(slot);
    }
  }

  /** Fills a slot whose place has no trace, with some samples for each volume. */
  public void putBlanks(int slot, float[][] blanks) {
    for (int v = 0; v < blanks.length; v++) {
      writers.get(v).putSamples(slot, blanks[v], 0);
    }
  }

  /** Writes the first slots of every volume to the places from a number on. */
  public void write(int firstPlace, int count) {
    for (VolumeWriter writer : writers) {
      writer.write(firstPlace, count);
    }
  }

  @Override
  public void close() {
    writers.forEach(VolumeWriter::close);
  }
}
