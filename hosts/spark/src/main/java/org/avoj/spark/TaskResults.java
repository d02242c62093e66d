package org.avoj.spark;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.CollectionAccumulator;

/**
 * A running Spark job, whose outcomes are taken as they arrive.
 *
 * <p>Spark's Java API returns results only all together, and its Scala one differs between versions
 * of Scala. So outcomes come back in an accumulator, which an action updates once for each task,
 * however often Spark ran it.
 */
final class TaskResults implements AutoCloseable {
  private static final long POLL_MILLIS = 50;

  private final CollectionAccumulator<byte[]> arrived;
  private final Future<Void> job;
  private int taken;

  TaskResults(JavaSparkContext spark, List<SparkTask> tasks) {
    CollectionAccumulator<byte[]> outcomes = spark.sc().collectionAccumulator();
    arrived = outcomes;
    spark.setInterruptOnCancel(true);
    job =
        spark
            .parallelize(tasks.stream().map(Serialized::bytesOf).toList(), tasks.size())
            .foreachAsync(task -> outcomes.add(run(task)));
  }

  private static byte[] run(byte[] task) {
    return Serialized.bytesOf(Serialized.read(task, SparkTask.class).run());
  }

  /** Waits for an outcome. If Spark gave up, that is thrown after all that it did finish. */
  SparkTask.Outcome next() {
    while (true) {
      // Asked first, so that no outcome can arrive between the last look and the end.
      boolean ended = job.isDone();
      List<byte[]> outcomes = arrived.value();
      if (taken < outcomes.size()) {
        return Serialized.read(outcomes.get(taken++), SparkTask.Outcome.class);
      }
      try {
        if (ended) {
          job.get();
          throw new IllegalStateException("Spark ended the job without the outcome of a task.");
        }
        Thread.sleep(POLL_MILLIS);
      } catch (ExecutionException e) {
        throw failure(Objects.requireNonNullElse(e.getCause(), e));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new IllegalStateException("Interrupted before the work was done.", e);
      }
    }
  }

  private static RuntimeException failure(Throwable failure) {
    return failure.getCause() instanceof UncheckedIOException ofTask
        ? ofTask
        : new IllegalStateException(
            "Spark gave up: " + String.valueOf(failure.getMessage()).lines().findFirst().orElse(""),
            failure);
  }

  /** Stops any tasks that still run. */
  @Override
  public void close() {
    if (!job.isDone()) {
      job.cancel(true);
    }
  }
}
