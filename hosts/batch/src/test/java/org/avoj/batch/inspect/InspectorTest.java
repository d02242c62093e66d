package org.avoj.batch.inspect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.analysis.inspect.InspectionCode.INSPECT_FADING_TRACES;
import static org.avoj.analysis.inspect.InspectionCode.INSPECT_NO_AXIS;
import static org.avoj.analysis.inspect.InspectionCode.INSPECT_NO_POSITIONS;
import static org.avoj.analysis.inspect.InspectionCode.INSPECT_UNUSABLE_TABLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.avoj.analysis.inspect.AmplitudeSummary;
import org.avoj.analysis.inspect.HorizonSummary;
import org.avoj.analysis.inspect.Inspection;
import org.avoj.analysis.inspect.PositionSummary;
import org.avoj.analysis.inspect.TextSummary;
import org.avoj.analysis.inspect.VolumeSummary;
import org.avoj.formats.TextFiles;
import org.avoj.survey.PublicData;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.volumes.option.ReadOptions;
import org.avoj.volumes.segy.TestSegy;
import org.junit.jupiter.api.Test;

class InspectorTest extends TextFiles {
  private static Inspection inspect(Path file) {
    return Inspector.inspect(file, ReadOptions.DETECT, Map.of());
  }

  private static List<Code> codes(Path file) {
    return inspect(file).findings().all().stream().map(Finding::code).toList();
  }

  private TextSummary.Use use(String text) {
    return ((TextSummary) inspect(file("a.txt", text))).use();
  }

  @Test
  void aTableIsTakenForWhatItsColumnsAllow() {
    assertThat(use("MD TWT\n900 1000\n1200 1300")).isEqualTo(new TextSummary.Times("TWT"));
    assertThat(use("DEPTH VP VS RHO\n5 3000 1500 2.2\n7 3100 1600 2.3"))
        .isEqualTo(new TextSummary.Log(2, 5, 7));
    assertThat(use("10 20 230\n10 21 240"))
        .isEqualTo(new TextSummary.Horizons(List.of(new HorizonSummary("a", 2, true, 230, 240))));
    assertThat(use("cdp time vrms\n1 500 1800\n1 900 2000"))
        .isEqualTo(new TextSummary.Velocities(1));
    assertThat(use("A B\n1 2")).isEqualTo(new TextSummary.Unknown());
  }

  @Test
  void whatWouldStopARunIsAWarning() {
    assertThat(codes(file("b.csv", "DEPTH,VP,RHO\n1,3000,2\n2,3100,2\n")))
        .contains(INSPECT_UNUSABLE_TABLE);
    assertThat(codes(TestSegy.stack(1).interval(0).write(folder.resolve("b.sgy"))))
        .contains(INSPECT_NO_AXIS);
    assertThat(inspect(file("a.csv", "DEPTH,VP,RHO\n1,3000,2\n2,3100,2\n")).findings().warnings())
        .singleElement()
        .asString()
        .contains("no Vs curve");
    VolumeSummary volume =
        (VolumeSummary) inspect(TestSegy.stack(1).interval(0).write(folder.resolve("a.sgy")));
    assertThat(volume.axis()).isEmpty();
    assertThat(volume.positions().orElseThrow().crosslines())
        .isEqualTo(new PositionSummary.Span(20, 23));
    assertThat(volume.findings().warnings()).singleElement().asString().contains("--interval");
  }

  @Test
  void aFileWhoseLineNumbersAreUnclearIsStillInspected() {
    TestSegy unusual = TestSegy.grid(6, 8, 10, (a, b, i) -> 1).linesAt(201, 205);
    assertThat(codes(unusual.write(folder.resolve("a.sgy")))).contains(INSPECT_NO_POSITIONS);
    assertThat(codes(TestSegy.stack(1).write(folder.resolve("b.sgy"))))
        .doesNotContain(INSPECT_NO_POSITIONS, INSPECT_NO_AXIS, INSPECT_FADING_TRACES);
  }

  @Test
  void tracesThatFadeOutAreSaid() {
    TestSegy fading =
        TestSegy.grid(2, 2, 200, (a, b, i) -> (float) (Math.cos(i) * (i < 120 ? 1 : 1e-4)));
    assertThat(codes(fading.write(folder.resolve("a.sgy")))).contains(INSPECT_FADING_TRACES);
  }

  @Test
  void mutesCountInTheRmsButNotInTheLiveRms() {
    Path file = TestSegy.grid(2, 2, 8, (a, b, i) -> i < 6 ? 0 : 4).write(folder.resolve("a.sgy"));
    AmplitudeSummary amplitudes = ((VolumeSummary) inspect(file)).amplitudes();
    assertThat(amplitudes.all().rms()).isEqualTo(2);
    assertThat(amplitudes.live().rms()).isEqualTo(4);
    assertThat(amplitudes.liveShare()).isEqualTo(0.25);
  }

  @Test
  void everyPublicFileThatCanBeReadCanBeInspected() throws IOException {
    Set<String> unreadable =
        Set.of("broken.sgy", "text.sgy", "header_only.las", "not_a_las_file.las");
    try (Stream<Path> files = Files.walk(PublicData.file("data"))) {
      assertThat(
              files
                  .filter(
                      file ->
                          file.toString()
                              .matches(".*(\\.(sgy|su|las|csv|dat)|(shots|heimdal)\\.txt)"))
                  .filter(file -> !unreadable.contains(file.getFileName().toString())))
          .allSatisfy(file -> assertThat(size(inspect(file))).isPositive());
    }
  }

  private static int size(Inspection inspection) {
    if (inspection instanceof VolumeSummary volume) {
      return volume.traces();
    }
    TextSummary text = (TextSummary) inspection;
    return text.use() instanceof TextSummary.Horizons use
        ? use.horizons().get(0).picks()
        : text.rows();
  }
}
