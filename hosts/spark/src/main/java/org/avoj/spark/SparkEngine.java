package org.avoj.spark;

import java.io.File;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.avoj.api.BadInputException;
import org.avoj.batch.engine.CompletedRanges;
import org.avoj.batch.engine.Drafts;
import org.avoj.batch.engine.Engine;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.Span;
import org.avoj.batch.engine.Work;
import org.jspecify.annotations.Nullable;

/**
 * Gives each Spark task a {@link SparkTask} of the work, and moves its {@link SpillFile} into the
 * drafts.
 *
 * <p>Spark starts when there first is work, and serves until this is closed. A command may run its
 * work twice, and some cluster managers allow an application only one context.
 */
final class SparkEngine implements Engine, AutoCloseable {
  /** Enough that losing an executor, or waiting for a slow one, costs little. */
  private static final int TASKS_PER_CORE = 4;

  private static final int LEAST_TASKS = 16;

  /** A scheme has at least two letters, unlike a drive. */
  private static final Pattern URL = Pattern.compile("[A-Za-z][A-Za-z0-9+.-]+:/");

  private final SparkConf conf;
  private @Nullable JavaSparkContext context;

  SparkEngine(SparkConf conf) {
    this.conf = conf;
  }

  @Override
  public void checkPath(String path) {
    if (URL.matcher(path).lookingAt()) {
      throw new BadInputException(
          "'"
              + path
              + "' is a URL, and avoj reads and writes only ordinary files. Give a plain path on a"
              + " disk that all machines mount, such as NFS or Lustre.");
    }
    if (driverIsOnCluster() && !new File(path).isAbsolute()) {
      throw new BadInputException(
          "'"
              + path
              + "' is a relative path, and in cluster deploy mode avoj starts in a folder of"
              + " Spark's on a worker. Give the absolute path, or submit with --deploy-mode"
              + " client.");
    }
  }

  /** Kubernetes starts the driver of cluster deploy mode as a client inside its pod. */
  private boolean driverIsOnCluster() {
    return conf.get("spark.submit.deployMode", "client").equals("cluster")
        || conf.getBoolean("spark.kubernetes.submitInDriver", false);
  }

  /** Each task gets {@code spark.task.cpus} threads, whatever the job asks for. */
  @Override
  public void run(
      Work.Portable work, CompletedRanges completed, int threads, Listener.Progress progress) {
    List<Span> remaining = completed.remaining();
    if (remaining.isEmpty()) {
      return;
    }
    JavaSparkContext spark = context();
    int count = Math.max(LEAST_TASKS, TASKS_PER_CORE * spark.defaultParallelism());
    Drafts drafts = work.recipe().drafts();
    try (SpillFolder spillFolder = SpillFolder.among(drafts)) {
      List<SparkTask> tasks =
          SparkTask.of(work, remaining, count, conf.getInt("spark.task.cpus", 1), spillFolder);
      try (TaskResults results = new TaskResults(spark, tasks)) {
        for (int left = tasks.size(); left > 0; left--) {
          SparkTask.Done done = results.next().orThrow();
          done.spill().unpackInto(drafts);
          completed.record(done.span(), done.tally());
          progress.advance(done.span().size());
        }
      }
    }
  }

  private JavaSparkContext context() {
    if (context == null) {
      SparkVersion.installed().ifPresent(SparkVersion::requireSupported);
      try {
        context = new JavaSparkContext(conf);
      } catch (Exception e) {
        // Scala throws checked exceptions without declaring them.
        throw new IllegalStateException("Spark could not start: " + e.getMessage(), e);
      }
    }
    return context;
  }

  @Override
  public void close() {
    if (context != null) {
      context.close();
    }
  }
}
