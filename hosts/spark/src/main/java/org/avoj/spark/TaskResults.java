package org.avoj.spark;

import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.IntStream;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import scala.Function1;
import scala.collection.Iterator;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * A running Spark job, whose outcomes are taken as they arrive: one for each task, however often
 * Spark ran it. Spark's Java API gives them only all together, so this uses the Scala one.
 */
final class TaskResults implements AutoCloseable {
  /** The outcomes as they arrive, then an empty one when the job has ended. */
  private final BlockingQueue<Optional<SparkTask.Outcome>> queue = new LinkedBlockingQueue<>();

  private final SimpleFutureAction<BoxedUnit> job;

  TaskResults(JavaSparkContext spark, List<SparkTask> tasks) {
    List<Object> partitions = List.copyOf(IntStream.range(0, tasks.size()).boxed().toList());
    Function1<Iterator<SparkTask>, SparkTask.Outcome> task =
        (Function1<Iterator<SparkTask>, SparkTask.Outcome> & Serializable) own -> own.next().run();
    spark.setInterruptOnCancel(true);
    job =
        spark
            .sc()
            .submitJob(
                spark.parallelize(tasks, tasks.size()).rdd(),
                task,
                CollectionConverters.asScala(partitions).toSeq(),
                (partition, outcome) -> {
                  queue.add(Optional.of(outcome));
                  return BoxedUnit.UNIT;
                },
                () -> BoxedUnit.UNIT);
    job.onComplete(end -> queue.add(Optional.empty()), ExecutionContext.global());
  }

  /** Waits for an outcome. If Spark gave up, that is thrown after all that it did finish. */
  SparkTask.Outcome next() {
    try {
      return queue.take().orElseThrow(this::failure);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("Interrupted before the work was done.", e);
    }
  }

  private RuntimeException failure() {
    Throwable failure = job.value().get().failed().get();
    return failure.getCause() instanceof UncheckedIOException ofTask
        ? ofTask
        : new IllegalStateException(
            "Spark gave up: " + String.valueOf(failure.getMessage()).lines().findFirst().orElse(""),
            failure);
  }

  /** Stops any tasks that still run. */
  @Override
  public void close() {
    if (!job.isCompleted()) {
      job.cancel();
    }
  }
}
