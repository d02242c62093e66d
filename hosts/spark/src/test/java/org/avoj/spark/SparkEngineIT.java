package org.avoj.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.apache.spark.SparkConf;
import org.apache.spark.scheduler.SparkListener;
import org.avoj.batch.engine.Destination;
import org.avoj.batch.engine.Drafts;
import org.avoj.batch.engine.Engine;
import org.avoj.batch.engine.LocalEngine;
import org.avoj.batch.engine.Tally;
import org.avoj.batch.engine.Work;
import org.avoj.volumes.segy.TestSegy;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs whole commands on one Spark context inside this process, with Kryo at its strictest. */
@Timeout(300)
class SparkEngineIT {
  private static final AtomicInteger CONTEXTS = new AtomicInteger();
  private static final SparkEngine SPARK =
      new SparkEngine(
          new SparkConf()
              .setMaster("local[2]")
              .setAppName("avoj")
              .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
              .set("spark.kryo.registrationRequired", "true")
              .set("spark.ui.enabled", "false")
              .set("spark.driver.host", "127.0.0.1")
              .set("spark.driver.bindAddress", "127.0.0.1")
              .set("spark.extraListeners", ContextCounter.class.getName()));

  @TempDir Path folder;

  /** Spark makes one for each context. */
  public static final class ContextCounter extends SparkListener {
    {
      CONTEXTS.incrementAndGet();
    }
  }

  @AfterAll
  static void stopSpark() {
    SPARK.close();
  }

  @Test
  void startingAgainAfterAnIrregularGridKeepsTheContext() {
    Trial.stack(150, 160, 2, 1).write(folder.resolve("near"));
    TestSegy far = Trial.stack(150, 160, 2, 2);
    Collections.swap(far.traces, 12_345, 12_346);
    far.write(folder.resolve("far"));
    AtomicInteger starts = new AtomicInteger();
    Engine counted =
        (work, completed, threads, progress) -> {
          starts.incrementAndGet();
          SPARK.run(work, completed, threads, progress);
        };
    Trial trial = new Trial(folder);
    assertThat(trial.run(counted, "out", "--verbose").succeeded().said())
        .contains("Starting again");
    assertThat(starts).hasValue(2);
    assertThat(CONTEXTS).hasValue(1);
    trial.assertSameAsLocal("out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--format=segy", "--format=zgy"})
  void aRunStoppedTwiceDoesOnlyWhatIsLeft(String format) {
    Trial trial = Trial.in(folder);
    assertThat(trial.run(stoppingAfter(3), "out", format).said()).contains("with --resume");
    assertThat(trial.run(stoppingAfter(2), "out", format, "--resume").said())
        .contains("Continuing", "with --resume");
    Engine finishing =
        (work, completed, threads, progress) -> {
          long kept = completed.balance().units();
          AtomicLong computed = new AtomicLong();
          SPARK.run(work, completed, threads, computed::addAndGet);
          assertThat(kept).isPositive();
          assertThat(computed).hasPositiveValue().hasValue(work.size() - kept);
        };
    trial.run(finishing, "out", format, "--resume").succeeded();
    trial.assertSameAsLocal("out", format);
  }

  @Test
  void zgyStacksGiveTheZgyOfALocalRun() throws IOException {
    Trial trial = Trial.in(folder);
    trial.run(new LocalEngine(), "bricks", "--format=zgy").succeeded();
    for (Map.Entry<String, String> stack :
        Map.of("near", "intercept", "far", "gradient").entrySet()) {
      Files.move(
          folder.resolve("bricks/intercept-gradient." + stack.getValue() + ".zgy"),
          folder.resolve(stack.getKey()),
          StandardCopyOption.REPLACE_EXISTING);
    }
    trial.run(SPARK, "out").succeeded();
    assertThat(folder.resolve("out/intercept-gradient.gradient.zgy")).exists();
    trial.assertSameAsLocal("out");
  }

  @Test
  void aTaskThatCannotWriteSaysWhy() {
    Engine full =
        (work, completed, threads, progress) ->
            SPARK.run(
                new Rerouted(work, new FullDisk(work.recipe().drafts())),
                completed,
                threads,
                progress);
    Trial.Ending ending = Trial.in(folder).run(full, "out");
    assertThat(ending.code()).isOne();
    assertThat(ending.said()).contains("Cannot write a parcel: No space left on device");
    assertThat(folder.resolve("out")).isEmptyDirectory();
  }

  /** Fails the driver, while other tasks still run, once some tasks have arrived. */
  private static Engine stoppingAfter(int tasks) {
    AtomicInteger left = new AtomicInteger(tasks);
    return (work, completed, threads, progress) ->
        SPARK.run(
            work,
            completed,
            threads,
            units -> {
              if (left.decrementAndGet() == 0) {
                throw new IllegalStateException("The driver was stopped.");
              }
            });
  }

  private record FullDisk(Drafts drafts) implements Work.Recipe {
    @Override
    public Tally use(Destination destination, Function<Work, Tally> action) {
      throw new UncheckedIOException(
          "Cannot write a parcel", new IOException("No space left on device"));
    }
  }

  private record Rerouted(Work work, Recipe recipe) implements Work.Portable {
    @Override
    public int size() {
      return work.size();
    }

    @Override
    public int blockSize() {
      return work.blockSize();
    }

    @Override
    public Worker newWorker() {
      return work.newWorker();
    }
  }
}
