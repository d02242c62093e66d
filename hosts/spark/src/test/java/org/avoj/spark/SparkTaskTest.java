package org.avoj.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.avoj.batch.engine.CompletedRanges;
import org.avoj.batch.engine.Drafts;
import org.avoj.batch.engine.Engine;
import org.avoj.batch.engine.LocalEngine;
import org.avoj.batch.engine.Work;
import org.avoj.survey.volume.ByteSink;
import org.avoj.volumes.file.FileSink;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plays the tasks by hand, in the orders and with the faults that a cluster may bring. */
class SparkTaskTest {
  @TempDir Path folder;

  private static List<SparkTask> shares(
      Work.Portable work, CompletedRanges completed, SpillFolder spillFolder) {
    return SparkTask.of(work, completed.remaining(), 5, 2, spillFolder);
  }

  private static void deliver(SparkTask.Done done, Work.Portable work, CompletedRanges completed) {
    done.spill().unpackInto(work.recipe().drafts());
    completed.record(done.span(), done.tally());
  }

  /** Every file under a folder, with its bytes. */
  private static Map<Path, ByteBuffer> contents(String folder) {
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      Map<Path, ByteBuffer> contents = new HashMap<>();
      for (Path file :
          files.filter(file -> Files.isRegularFile(file) && !isJournal(file)).toList()) {
        contents.put(file, ByteBuffer.wrap(Files.readAllBytes(file)));
      }
      return contents;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The driver saves it from another thread. */
  private static boolean isJournal(Path file) {
    return file.getFileName().toString().startsWith("journal");
  }

  @Test
  void eachAttemptWritesOnlyANewFileOfItsOwnSoNoTwoShareAPage() {
    Trial trial = Trial.in(folder);
    Engine twiceAndBackwards =
        (work, completed, threads, progress) -> {
          Drafts drafts = work.recipe().drafts();
          try (SpillFolder spillFolder = SpillFolder.among(drafts)) {
            Deque<SparkTask.Done> delivered = new ArrayDeque<>();
            for (SparkTask share : shares(work, completed, spillFolder)) {
              attemptAlone(share, drafts);
              delivered.push(attemptAlone(share, drafts));
            }
            assertThat(delivered).hasSizeGreaterThan(4);
            delivered.forEach(done -> deliver(done, work, completed));
          }
        };
    trial.run(twiceAndBackwards, "out").succeeded();
    trial.assertSameAsLocal("out");
  }

  private static SparkTask.Done attemptAlone(SparkTask share, Drafts drafts) {
    Map<Path, ByteBuffer> before = contents(drafts.folder());
    SparkTask.Done done = share.run().orThrow();
    Map<Path, ByteBuffer> after = contents(drafts.folder());
    assertThat(after.remove(Path.of(done.spill().file()))).isNotNull();
    assertThat(after).isEqualTo(before);
    return done;
  }

  @Test
  void aLateTaskOfAFailedRunCannotTouchTheNextRun() {
    Trial trial = Trial.in(folder);
    List<SparkTask> late = new ArrayList<>();
    Engine dying =
        (work, completed, threads, progress) -> {
          late.addAll(shares(work, completed, SpillFolder.among(work.recipe().drafts())));
          throw new IllegalStateException("The driver died.");
        };
    assertThat(trial.run(dying, "out", "--scale=3").code()).isOne();
    Engine haunted =
        (work, completed, threads, progress) -> {
          new LocalEngine().run(work, completed, threads, progress);
          assertThat(late)
              .isNotEmpty()
              .allSatisfy(
                  task ->
                      assertThatThrownBy(task::run).hasCauseInstanceOf(NoSuchFileException.class));
        };
    trial.run(haunted, "out").succeeded();
    trial.assertSameAsLocal("out");
  }

  /** A page of zeros is what a stale NFS cache leaves. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 40})
  void aSpillThatLostAPageIsRefused(int page) {
    Engine lossy =
        (work, completed, threads, progress) -> {
          SparkTask share =
              shares(work, completed, SpillFolder.among(work.recipe().drafts())).get(0);
          SparkTask.Done done = share.run().orThrow();
          try (ByteSink spill = new FileSink(Path.of(done.spill().file()))) {
            spill.write(4096L * page, ByteBuffer.allocate(4096));
          }
          deliver(done, work, completed);
        };
    Trial.Ending ending = Trial.in(folder).run(lossy, "out");
    assertThat(ending.code()).isOne();
    assertThat(ending.said()).contains("did not deliver what a worker wrote");
    assertThat(folder.resolve("out")).isEmptyDirectory();
  }

  @Test
  void aWorkerThatSeesOtherFilesRefusesAndLeavesNoSpill() {
    Engine elsewhere =
        (work, completed, threads, progress) -> {
          SpillFolder spillFolder = SpillFolder.among(work.recipe().drafts());
          Stream.of("near", "far")
              .forEach(name -> Trial.stack(9, 9, 37, 1).write(folder.resolve(name)));
          SparkTask.Outcome outcome = shares(work, completed, spillFolder).get(0).run();
          assertThat(Path.of(spillFolder.folder())).isEmptyDirectory();
          outcome.orThrow();
        };
    assertThat(Trial.in(folder).run(elsewhere, "out").said()).contains("see the same files");
  }
}
