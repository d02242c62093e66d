package org.avoj.batch.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.avoj.api.Catalog;
import org.avoj.batch.InJobFolder;
import org.avoj.batch.engine.Engine;
import org.avoj.batch.engine.FolderCode;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.LocalEngine;
import org.avoj.batch.job.JobCode;
import org.avoj.batch.job.JobDocument;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.JobKey;
import org.avoj.volumes.segy.TestSegy;
import org.junit.jupiter.api.Test;

/** When each {@link JobCode} and {@link RecordCode} is raised. */
class JobFindingsTest extends InJobFolder {
  private JobDocument plain() {
    return job(pp(30, TestSegy.stack(1)));
  }

  private static List<Code> raisedBy(JobDocument job) {
    return raisedBy(job, new LocalEngine());
  }

  private static List<Code> raisedBy(JobDocument job, Engine engine) {
    List<Code> raised = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void tell(Finding finding) {
            raised.add(finding.code());
          }
        };
    new JobRunner(Catalog.load(), engine, listener).run(job);
    return raised;
  }

  private static void stop(JobDocument job) {
    Engine full =
        (work, completed, threads, progress) ->
            new LocalEngine()
                .run(
                    work,
                    completed,
                    1,
                    units -> {
                      throw new UncheckedIOException(new IOException("No space left on device"));
                    });
    assertThatThrownBy(() -> raisedBy(job, full)).hasMessageContaining("No space");
  }

  @Test
  void aPlainJobRaisesNone() {
    assertThat(raisedBy(plain()))
        .doesNotContain(JobCode.values())
        .doesNotContain(RecordCode.values());
  }

  @Test
  void settingsThatNothingUsesAreNamed() {
    assertThat(raisedBy(plain().set(JobKey.PS_TIME, true))).contains(JobCode.JOB_PS_TIME_UNUSED);
    Map<String, Object> cubes = Map.of("vp", TestSegy.stack(2).write(folder.resolve("vp.sgy")));
    assertThat(raisedBy(plain().set(JobKey.BACKGROUND, cubes)))
        .contains(JobCode.JOB_BACKGROUND_UNUSED);
  }

  @Test
  void aTraceOutOfPlaceInALargeGridRestartsTheRun() {
    TestSegy swapped = TestSegy.grid(150, 160, 2, (a, b, i) -> 0.05 * Math.sin(a + b + i));
    Collections.swap(swapped.traces, 12_345, 12_346);
    assertThat(raisedBy(job(pp(30, swapped)))).contains(JobCode.JOB_GRID_IRREGULAR);
  }

  @Test
  void aRecordThatNowGivesOtherScalesIsAWarning() {
    run(plain().set(JobKey.SCALE, "rms"));
    JobDocument again = JobDocument.read(out().resolve("run.json")).set(JobKey.OVERWRITE, true);
    assertThat(raisedBy(again)).doesNotContain(RecordCode.RECORD_SCALES_CHANGED);
    assertThat(raisedBy(again.set(JobKey.SCALE, "rms:0.02")))
        .contains(RecordCode.RECORD_SCALES_CHANGED);
  }

  @Test
  void resultsThatTheNewRecordOmitsAreAWarning() {
    run(plain());
    assertThat(raisedBy(plain())).doesNotContain(FolderCode.FOLDER_STALE_RESULTS);
    assertThat(raisedBy(plain().set(JobKey.ATTRIBUTES, List.of("impedance-j:as=other"))))
        .contains(FolderCode.FOLDER_STALE_RESULTS);
  }

  @Test
  void aRunSaysWhetherItContinuesAStoppedOne() {
    JobDocument job = job(pp(30, TestSegy.grid(30, 40, 8, (a, b, i) -> 0.1 * Math.sin(a + b + i))));
    JobDocument resuming = job.copy().set(JobKey.RESUME, true);
    assertThat(raisedBy(resuming)).contains(RecordCode.RESUME_NOTHING_SAVED);
    stop(job);
    assertThat(raisedBy(resuming)).contains(RecordCode.RESUME_CONTINUING);
    stop(job);
    assertThat(raisedBy(job)).contains(RecordCode.RESUME_NOT_ASKED);
    stop(job);
    assertThat(raisedBy(resuming.set(JobKey.SCALE, 0.5))).contains(RecordCode.RESUME_JOB_CHANGED);
  }
}
