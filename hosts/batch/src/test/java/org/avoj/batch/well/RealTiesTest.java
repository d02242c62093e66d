package org.avoj.batch.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.analysis.well.Blocking;
import org.avoj.analysis.well.StackTie;
import org.avoj.analysis.well.SurveyTie;
import org.avoj.api.Catalog;
import org.avoj.api.WaveMode;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.StackFile;
import org.avoj.formats.well.CheckshotChoices;
import org.avoj.report.well.TieText;
import org.avoj.signal.Range;
import org.avoj.survey.PublicData;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.volume.Numbering;
import org.avoj.survey.well.Wellhead;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Delivered data, whose truth is known from other programs. */
class RealTiesTest {
  @TempDir Path folder;

  private static WellInput well(
      String log, String timeDepth, @Nullable String deviation, @Nullable String at) {
    return new WellInput(
        new WellFiles(
            new LogFile(PublicData.file(log), Map.of(), Range.ALL),
            new TimeDepthFile(PublicData.file(timeDepth), CheckshotChoices.DETECT),
            Optional.ofNullable(deviation)
                .map(name -> new DeviationFile(PublicData.file(name), null)),
            Wellhead.UNKNOWN),
        at,
        Optional.empty());
  }

  /** At 12°, 24° and 36°. */
  private static JobDocument stacks(String prefix, String... names) {
    return JobDocument.empty()
        .set(
            JobKey.STACKS,
            IntStream.range(0, names.length)
                .mapToObj(
                    k ->
                        StackFile.json(
                            WaveMode.PP,
                            new Range(12 + 12 * k, 12 + 12 * k),
                            PublicData.file(prefix + names[k] + ".sgy")))
                .toList());
  }

  private SurveyTie tie(JobDocument job, WellInput well, boolean fillLogs) {
    return tie(job, well, fillLogs, Blocking.DEFAULT);
  }

  private SurveyTie tie(JobDocument job, WellInput well, boolean fillLogs, Blocking blocking) {
    return new Calibrating(
            job.parse(),
            List.of(well),
            new TieChoices(40, Optional.empty(), fillLogs, Optional.empty(), blocking, true),
            Catalog.load())
        .run(folder.resolve("tie.json"), false, Listener.SILENT)
        .tie();
  }

  @ParameterizedTest
  @CsvSource({"false,false,", "true,false,", "false,true,data/poseidon/torosa-1-deviation.txt"})
  void torosaIsReversed(boolean conditioned, boolean fillLogs, @Nullable String deviation) {
    String torosa = "data/poseidon/torosa-";
    SurveyTie tie =
        tie(
            stacks(torosa, "near", "mid", "far")
                .set(JobKey.ALIGN, conditioned)
                .set(JobKey.BALANCE, conditioned),
            well(torosa + "1.las", torosa + "1-time-depth.las", deviation, "1194/2513"),
            fillLogs);
    assertThat(TieText.summary(tie, Numbering.GRID)).startsWith("The polarity is reversed");
    assertThat(tie.stacks())
        .hasSize(3)
        .allSatisfy(
            tied -> {
              assertThat(tied.stack().scale()).isNegative();
              assertThat(tied.shift()).isBetween(5.0, 17.0);
            });
  }

  @Test
  void thePhaseOfTheVolveGatherChangesSmoothlyWithAngle() {
    List<StackTie> angles =
        tie(
                JobDocument.empty()
                    .set(JobKey.GATHERS, PublicData.file("data/volve/angle-gather.sgy")),
                well(
                    "data/volve/logs.csv",
                    "data/volve/checkshots.txt",
                    "data/volve/deviation.txt",
                    null),
                false)
            .stacks();
    assertThat(angles).hasSize(41);
    for (int angle = 6; angle <= 40; angle++) {
      assertThat(angles.get(angle).phase()).isCloseTo(angles.get(angle - 1).phase(), within(10.0));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"torosa-1", "poseidon-2"})
  void fullWaveSeismicOfRealLogsTiesWithinAFifth(String name) {
    String folder = "field/full-wave/" + name + "/";
    SurveyTie tie =
        tie(
            stacks(folder, "12", "24", "36"),
            well(folder + "log.csv", folder + "time-depth.csv", null, "2/2"),
            false);
    for (int s = 0; s < 3; s++) {
      assertThat(tie.stacks().get(s).stack().scale())
          .isCloseTo((3 + s) * 1e-5, withinPercentage(20));
    }
  }

  /**
   * The true scales are the coefficients of the case's isolated reflector over its envelope. It was
   * modelled from raw samples, so they hold only without blocking.
   */
  @Test
  void scalesComeBackThroughAQuarterTurnOfPhase() {
    String blind = "cases/blind-well/";
    SurveyTie tie =
        tie(
            stacks(blind, "12", "24", "36"),
            well(blind + "log.csv", blind + "time-depth.csv", null, "3/3"),
            false,
            Blocking.OFF);
    double[] scales = {-3.03e-5, -4.46e-5, -7.09e-5};
    for (int s = 0; s < scales.length; s++) {
      assertThat(tie.stacks().get(s).stack().scale()).isCloseTo(scales[s], withinPercentage(10));
    }
  }
}
