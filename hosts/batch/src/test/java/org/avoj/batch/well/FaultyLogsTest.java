package org.avoj.batch.well;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.avoj.analysis.well.Blocking;
import org.avoj.analysis.well.SurveyTie;
import org.avoj.api.Catalog;
import org.avoj.api.WaveMode;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.StackFile;
import org.avoj.formats.well.CheckshotChoices;
import org.avoj.formats.well.Curve;
import org.avoj.formats.well.LogCode;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.setting.RefusalException;
import org.avoj.survey.well.WellLog;
import org.avoj.survey.well.Wellhead;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Logs of flat, blocky layers, whose stack has a scale of 0.001. */
class FaultyLogsTest {
  private static final double SCALE = 0.001;

  @TempDir Path folder;

  @BeforeEach
  void copyFiles() throws IOException {
    for (String name : List.of("near.sgy", "shots-md.txt", "skips.las", "two-dt-full.las")) {
      try (InputStream in = requireNonNull(getClass().getResourceAsStream("logs/" + name))) {
        Files.copy(in, folder.resolve(name));
      }
    }
  }

  private LogFile file(String name, String vp) {
    return new LogFile(folder.resolve(name), Map.of(Curve.VP, vp), Range.ALL);
  }

  private SurveyTie tie(LogFile log, boolean fill, boolean despike) {
    WellFiles files =
        new WellFiles(
            log,
            new TimeDepthFile(folder.resolve("shots-md.txt"), CheckshotChoices.DETECT),
            Optional.empty(),
            Wellhead.UNKNOWN);
    return new Calibrating(
            JobDocument.empty()
                .set(
                    JobKey.STACKS,
                    List.of(
                        StackFile.json(WaveMode.PP, new Range(10, 10), folder.resolve("near.sgy"))))
                .parse(),
            List.of(new WellInput(files, null, Optional.empty())),
            new TieChoices(40, Optional.empty(), fill, Optional.empty(), Blocking.DEFAULT, despike),
            Catalog.load())
        .run(folder.resolve("tie.json"), true, Listener.SILENT)
        .tie();
  }

  private static double scale(SurveyTie tie) {
    return tie.mainSolution().stacks().get(0).scale();
  }

  private static WellLog log(SurveyTie tie) {
    return tie.wells().get(0).well().log();
  }

  private static List<String> said(WellLog log, Code code) {
    return log.findings().all().stream()
        .filter(finding -> finding.code() == code)
        .map(Finding::toString)
        .toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void cycleSkipsAreRepairedAndNamed(boolean fill) {
    SurveyTie tie = tie(file("skips.las", ""), fill, true);
    WellLog log = log(tie);

    assertThat(scale(tie)).isCloseTo(SCALE, withinPercentage(10));
    assertThat(log.repairs())
        .allSatisfy(repair -> assertThat(repair.raw()).isCloseTo(304_800 / 190.0, within(0.01)))
        .extracting(WellLog.Repair::depth)
        .containsExactly(1601.0, 1603.0, 1751.0, 1753.0, 1755.0, 1901.0, 1903.0);
    assertThat(said(log, LogCode.LOG_SPIKES_REPAIRED))
        .singleElement()
        .asString()
        .contains("3 spikes", "7 samples", "Vp at 1601.0, 1751.0, 1901.0 m");
    // Beside the skips, Vs had seemed too fast for any rock.
    assertThat(log.measured().complete()).hasSize(300);
  }

  @Test
  void cycleSkipsStayIfTheUserSaysSo() {
    WellLog log = log(tie(file("skips.las", ""), false, false));

    assertThat(log.repairs()).isEmpty();
    assertThat(log.samples().get(50).vp()).isCloseTo(304_800 / 190.0, within(0.01));
    assertThat(said(log, LogCode.LOG_SPIKES_REPAIRED)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "DT", "DT:us/ft"})
  void twoCurvesOfOneNameAreAWarningThatSaysHowToChoose(String choice) {
    assertThat(said(file("two-dt-full.las", choice).read(), LogCode.LOG_CURVE_NAME_SHARED))
        .singleElement()
        .asString()
        .contains("#1 (raw), #2 (edited)", "DT#1 is taken", "--vp-curve DT#2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"DT#2", "dt#2:us/ft"})
  void theSecondCurveOfANameIsChosenByItsNumber(String choice) {
    SurveyTie tie = tie(file("two-dt-full.las", choice), false, true);

    assertThat(scale(tie)).isCloseTo(SCALE, withinPercentage(5));
    assertThat(log(tie).samples()).isNotEqualTo(file("two-dt-full.las", "DT#1").read().samples());
    assertThat(said(log(tie), LogCode.LOG_CURVE_NAME_SHARED)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"DT#0", "DT#3"})
  void aNumberThatNoCurveHasIsRefused(String choice) {
    assertThatThrownBy(() -> file("two-dt-full.las", choice).read())
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining(choice);
  }
}
