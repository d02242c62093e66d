package org.avoj.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.avoj.api.BadInputException;
import org.avoj.batch.engine.LocalEngine;
import org.avoj.batch.engine.Span;
import org.avoj.batch.engine.Tally;
import org.avoj.batch.engine.Work;

/**
 * One Spark task: a span of whole blocks for the ordinary block runner.
 *
 * @param units the size of the whole work, as the driver found it
 */
record SparkTask(Work.Recipe recipe, int units, Span span, int threads, SpillFolder spillFolder)
    implements Serializable {
  /** Bounds a spill file, and what a stopped run loses. */
  private static final int MAX_UNITS = 200_000;

  /** What a task returns. */
  sealed interface Outcome extends Serializable {
    Done orThrow();
  }

  /** The bytes and the counts of a span. */
  record Done(Span span, SpillFile spill, Tally tally) implements Outcome {
    @Override
    public Done orThrow() {
      return this;
    }
  }

  /** Bad input. Thrown in the task, it would be retried, and reach the user in a stack trace. */
  record Refused(BadInputException reason) implements Outcome {
    @Override
    public Done orThrow() {
      throw reason;
    }
  }

  /** Cuts spans into about so many tasks, or more if those would be large. */
  static List<SparkTask> of(
      Work.Portable work, List<Span> spans, int count, int threads, SpillFolder spillFolder) {
    long units = spans.stream().mapToLong(Span::size).sum();
    long wanted = Math.min(MAX_UNITS, (units - 1) / count + 1);
    long step = ((wanted - 1) / work.blockSize() + 1) * work.blockSize();
    List<SparkTask> tasks = new ArrayList<>();
    for (Span span : spans) {
      for (long from = span.from(); from < span.to(); from += step) {
        Span own = new Span((int) from, (int) Math.min(span.to(), from + step));
        tasks.add(new SparkTask(work.recipe(), work.size(), own, threads, spillFolder));
      }
    }
    return tasks;
  }

  Outcome run() {
    try (SpillFile.Packer packer = new SpillFile.Packer(spillFolder)) {
      Tally tally = recipe.use(packer, this::compute);
      return new Done(span, packer.seal(), tally);
    } catch (BadInputException refusal) {
      return new Refused(refusal);
    }
  }

  private Tally compute(Work work) {
    if (work.size() != units) {
      throw new BadInputException(
          "A worker finds another number of traces than the driver did. Check that all machines"
              + " see the same files, and that none is still being written.");
    }
    return LocalEngine.run(work, span.from(), span.to(), threads, done -> {});
  }
}
