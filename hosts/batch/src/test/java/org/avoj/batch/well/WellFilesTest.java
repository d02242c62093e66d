package org.avoj.batch.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.avoj.analysis.well.StackTie;
import org.avoj.api.Catalog;
import org.avoj.api.WaveMode;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.job.Job;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.StackFile;
import org.avoj.formats.well.CheckshotChoices;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.well.WellName;
import org.avoj.survey.well.Wellhead;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * One well, 30 m above the sea and leaning 20° below 500 m, from files of many kinds. Its stack has
 * a scale of 0.001.
 */
class WellFilesTest {

  @TempDir Path folder;

  private static Path file(String name) {
    return Path.of(
        URI.create(String.valueOf(WellFilesTest.class.getResource("/cases/wells/" + name))));
  }

  private static WellFiles files(String checkshots, @Nullable String deviation, Wellhead given) {
    return new WellFiles(
        new LogFile(file("log.las"), Map.of(), Range.ALL),
        new TimeDepthFile(file(checkshots), CheckshotChoices.DETECT),
        Optional.ofNullable(deviation).map(name -> new DeviationFile(file(name), null)),
        given);
  }

  /** The last two are the shift in ms, and the option that a warning names. */
  @ParameterizedTest
  @CsvSource({
    "ok-checkshots-md.txt,,0,",
    "ok-checkshots-tvd.txt,ok-deviation.txt,0,",
    "ok-checkshots-md.txt,ok-deviation.txt,0,",
    "checkshots-tvdss.txt,deviation-petrel.dev,0,",
    "checkshots-petrel.txt,,0,--well-name",
    "checkshots-depth-ft.txt,,0,--checkshot-depth",
    "checkshots-depth-ft.txt,ok-deviation.txt,0,--checkshot-depth",
    // Minimum curvature rounds off the kink at 500 m, which puts the rocks 4 m or 2.7 ms deeper.
    "ok-checkshots-tvd.txt,deviation-md-inc-azi.csv,-2.7,"
  })
  void theWellTies(
      String checkshots, @Nullable String deviation, double shift, @Nullable String option) {
    WellFiles files = files(checkshots, deviation, Wellhead.UNKNOWN);
    assertTies(files, shift);
    Findings findings = new Findings();
    files.read(findings);
    assertThat(findings.warnings())
        .hasSize(option == null ? 0 : 1)
        .allMatch(warning -> warning.contains(String.valueOf(option)));
  }

  @Test
  void depthsBelowSeaLevelNeedTheRigFloor() {
    assertThatThrownBy(
            () ->
                files("checkshots-tvdss.txt", "ok-deviation.txt", Wellhead.UNKNOWN)
                    .read(new Findings()))
        .hasMessageContaining("--kb");
    assertTies(
        files("checkshots-tvdss.txt", "ok-deviation.txt", Wellhead.UNKNOWN.withRigFloor(30)), 0);
  }

  @Test
  void ofTwoWellsOneMustBeNamed() {
    assertThatThrownBy(
            () -> files("checkshots-two-wells.txt", null, Wellhead.UNKNOWN).read(new Findings()))
        .hasMessageContainingAll("T-1, T-2", "TEST-1", "--well-name");
    assertTies(
        files("checkshots-two-wells.txt", null, Wellhead.UNKNOWN.named(new WellName("T-1"))), 0);
  }

  private void assertTies(WellFiles files, double shift) {
    Job job =
        JobDocument.empty()
            .set(
                JobKey.STACKS,
                List.of(StackFile.json(WaveMode.PP, new Range(0, 0), file("tie.sgy"))))
            .parse();
    StackTie tied =
        new Calibrating(
                job,
                List.of(new WellInput(files, "1/1", Optional.empty())),
                TieChoices.DEFAULT,
                Catalog.load())
            .run(folder.resolve("tie.json"), true, Listener.SILENT)
            .tie()
            .stacks()
            .get(0);
    assertThat(tied.stack().scale()).isCloseTo(0.001, withinPercentage(10));
    assertThat(tied.shift()).isCloseTo(shift, within(0.5));
  }
}
