package org.avoj.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.Success$;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.avoj.api.BadInputException;
import org.avoj.batch.engine.Engine;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.LocalEngine;
import org.avoj.batch.engine.Tally;
import org.avoj.batch.engine.Work;
import org.jspecify.annotations.Nullable;

/**
 * Gives each Spark task a range of units for the ordinary block runner.
 *
 * <p>Tasks read and write the shared files themselves, and return only counts. Every trace has a
 * fixed place and fixed bytes, so a task that is retried or run twice does no harm.
 */
final class SparkEngine implements Engine {
  /** Enough that losing an executor, or waiting for a slow one, costs little. */
  private static final int TASKS_PER_CORE = 4;

  private static final int LEAST_TASKS = 16;
  private static final int MAX_UNITS_PER_TASK = 200_000;

  /** One task. */
  private record Share(Work.Recipe recipe, int from, int to, int threads) implements Serializable {
    Outcome run() {
      try {
        return new Outcome(
            recipe.use(work -> LocalEngine.run(work, from, to, threads, units -> {})), null);
      } catch (BadInputException refusal) {
        // Thrown here, it would be retried, and reach the user wrapped in a stack trace.
        return new Outcome(new Tally(), refusal);
      }
    }
  }

  private record Outcome(Tally tally, @Nullable BadInputException refusal)
      implements Serializable {}

  /** Each task gets {@code spark.task.cpus} threads, whatever the job asks for. */
  @Override
  public Tally run(Work.Portable work, int threads, Listener.Progress progress) {
    SparkConf conf = new SparkConf().setIfMissing("spark.app.name", "avoj");
    // Closing the context ends all stragglers before the results get their names.
    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      int tasks =
          Math.min(
              work.size(),
              Math.max(
                  Math.max(LEAST_TASKS, TASKS_PER_CORE * spark.defaultParallelism()),
                  work.size() / MAX_UNITS_PER_TASK));
      IntUnaryOperator start = task -> (int) ((long) task * work.size() / tasks);
      List<Share> shares =
          IntStream.range(0, tasks)
              .mapToObj(
                  t ->
                      new Share(
                          work.recipe(),
                          start.applyAsInt(t),
                          start.applyAsInt(t + 1),
                          conf.getInt("spark.task.cpus", 1)))
              .toList();
      spark.sc().addSparkListener(progressOf(shares, progress));
      Tally total = new Tally();
      for (Outcome outcome : spark.parallelize(shares, tasks).map(Share::run).collect()) {
        if (outcome.refusal() != null) {
          throw outcome.refusal();
        }
        total.merge(outcome.tally());
      }
      return total;
    } catch (Exception e) {
      // Scala throws SparkException without declaring it.
      throw e instanceof SparkException
          ? new IllegalStateException(
              "Spark gave up, and no result was written: "
                  + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
              e)
          : e instanceof RuntimeException known
              ? known
              : new IllegalStateException("Spark could not start: " + e, e);
    }
  }

  private static SparkListener progressOf(List<Share> shares, Listener.Progress progress) {
    Set<Integer> done = ConcurrentHashMap.newKeySet();
    return new SparkListener() {
      @Override
      public void onTaskEnd(SparkListenerTaskEnd end) {
        int task = end.taskInfo().index();
        if (end.reason() instanceof Success$ && done.add(task)) {
          progress.advance(shares.get(task).to() - shares.get(task).from());
        }
      }
    };
  }
}
