package org.avoj.batch.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.avoj.api.BadInputException;
import org.avoj.api.Catalog;
import org.avoj.batch.InJobFolder;
import org.avoj.batch.engine.Engine;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.LocalEngine;
import org.avoj.batch.engine.OutputFolder;
import org.avoj.batch.engine.WatchedInputs;
import org.avoj.batch.job.JobDocument;
import org.avoj.survey.setting.JobKey;
import org.avoj.volumes.segy.TestSegy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChangedInputsTest extends InJobFolder {
  enum Change {
    REWRITTEN,
    REWRITTEN_WITH_ITS_TIME,
    RENAMED_OVER,
    DELETED
  }

  private static TestSegy stack(double gain) {
    return TestSegy.grid(30, 40, 8, (a, b, i) -> gain * Math.sin(a + 3.0 * b + 7.0 * i));
  }

  private void change(Change how) {
    Path input = folder.resolve("pp30.sgy");
    try {
      FileTime time = Files.getLastModifiedTime(input);
      switch (how) {
        case REWRITTEN -> stack(0.05).write(input);
        case REWRITTEN_WITH_ITS_TIME -> Files.setLastModifiedTime(stack(0.05).write(input), time);
        case RENAMED_OVER ->
            Files.move(
                Files.setLastModifiedTime(stack(0.05).write(folder.resolve("new.sgy")), time),
                input,
                StandardCopyOption.REPLACE_EXISTING);
        case DELETED -> Files.delete(input);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Does something once the traces are computed. */
  private void runAnd(Runnable meanwhile) {
    JobDocument job = job(pp(30, stack(0.1))).set(JobKey.THREADS, 1);
    Engine engine =
        (work, completed, threads, progress) -> {
          new LocalEngine().run(work, completed, threads, progress);
          meanwhile.run();
        };
    new JobRunner(Catalog.load(), engine, newListener()).run(job);
  }

  @ParameterizedTest
  @EnumSource(Change.class)
  void aRunWhoseStackChangesLeavesNothing(Change how) {
    assertThatThrownBy(() -> runAnd(() -> change(how)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("pp30.sgy changed during the run");
    assertThat(out()).isEmptyDirectory();
  }

  @Test
  void aRunThatFailsAfterTheChangeCannotBeResumed() {
    assertThatThrownBy(
            () ->
                runAnd(
                    () -> {
                      change(Change.REWRITTEN);
                      throw new IllegalStateException("stopped");
                    }))
        .hasMessage("stopped");
    assertThat(out()).isEmptyDirectory();
    assertThat(told()).doesNotContain("--resume");
  }

  @Test
  void aChangeBeforeTheFolderIsClaimedCountsButAnEditedJobDoesNot() {
    WatchedInputs inputs =
        WatchedInputs.of(List.of(file("well.las", "old")))
            .protecting(List.of(file("job.json", "old")));
    file("well.las", "new");
    file("job.json", "new");
    try (OutputFolder output =
        OutputFolder.open(out(), List.of("a"), inputs, false, Listener.SILENT)) {
      output.write("a", "text");
      assertThatThrownBy(output::commit)
          .hasMessageContaining("well.las")
          .hasMessageNotContaining("job.json");
    }
  }
}
