package org.avoj.batch.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.avoj.batch.InJobFolder;
import org.avoj.batch.job.JobDocument;
import org.avoj.physics.Ricker;
import org.avoj.survey.setting.JobKey;
import org.avoj.volumes.segy.TestSegy;
import org.junit.jupiter.api.Test;

/** Slices, windows and the stack to snap on, from a job to its files. */
class MapOptionsTest extends InJobFolder {
  private static final Ricker WAVELET = new Ricker(25);

  /**
   * A level trough at 200 ms, which from crossline 23 on gives way to one at 210 on the near stack.
   */
  private JobDocument fading() {
    return job(pp(10, trough(0.02, 210)), pp(20, trough(0.05, 200)), pp(30, trough(0.1, 200)));
  }

  private static TestSegy trough(double size, double beyond) {
    return TestSegy.grid(
        2, 6, 100, (a, b, i) -> 1e-6 - size * WAVELET.at(4 * i - (b < 23 ? 200 : beyond)));
  }

  private JobDocument snapped(JobDocument job) {
    String picks =
        IntStream.range(0, 12)
            .mapToObj(k -> (10 + k / 6) + " " + (20 + k % 6) + " 202\n")
            .collect(Collectors.joining());
    return job.set(JobKey.HORIZON, file("top.txt", picks))
        .set(JobKey.SNAP, "trough")
        .set(JobKey.MAPS_ONLY, true);
  }

  private List<String> lines(String name) throws IOException {
    return Files.readAllLines(out().resolve("impedance-j." + name + ".txt"));
  }

  private void assertColumn(String name, int column, double expected, double tolerance)
      throws IOException {
    assertThat(
            lines(name).stream()
                .skip(1)
                .map(line -> Double.parseDouble(line.split(" ", -1)[column])))
        .hasSize(12)
        .allSatisfy(value -> assertThat(value).isCloseTo(expected, within(tolerance)));
  }

  @Test
  void aSnapThatLoopSkipsTheHorizonNamesTheLinesAndTheStrongestStack() throws IOException {
    assertThat(run(snapped(fading())))
        .contains(
            "makes 2 steps",
            "inlines 10-11 and crosslines 22-23",
            "largest is 10 ms",
            "--snap-on 30");
    assertThat(run(snapped(fading()).set(JobKey.SNAP_ON, 30))).doesNotContain("steps");
    assertColumn("top", 4, 200, 0.1);
    assertThat(lines("top").get(0)).endsWith("snapped to the nearest trough of PP 30°");
  }

  @Test
  void aStepOnEveryStackMayBeAFault() {
    assertThat(run(snapped(job(pp(10, trough(0.02, 210)), pp(30, trough(0.1, 211))))))
        .contains("makes 2 steps", "Unless a fault");
  }

  @Test
  void aSliceNeedsNoHorizonAndItsRecordRunsAgain() throws IOException {
    run(
        job(pp(30, trough(0.1, 200)))
            .set(JobKey.SLICE, 206)
            .set(JobKey.EXTRACT, "max")
            .set(JobKey.EXTRACT_WINDOW, List.of(-12, 4))
            .set(JobKey.MAPS_ONLY, true)
            .set(JobKey.REPORT, true));
    assertThat(out().resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("maximum from -12 to 4 ms")
        .doesNotContain("Structure.");
    run(
        JobDocument.read(out().resolve("run.json"))
            .set(JobKey.REPORT, false)
            .set(JobKey.OVERWRITE, true));
    assertThat(lines("slice-206-ms").get(0)).endsWith("slice 206 ms; maximum from -12 to 4 ms");
    assertColumn("slice-206-ms", 4, 206, 0);
    assertColumn("slice-206-ms", 5, 1.1 / 0.9, 1e-3);
  }

  @Test
  void aSliceStaysLevelBesideASnappedHorizon() throws IOException {
    run(snapped(fading()).set(JobKey.SLICE, 204));
    assertColumn("slice-204-ms", 4, 204, 0);
  }

  @Test
  void optionsThatCannotBeMetAreRefused() {
    JobDocument job = fading();
    assertRefused(job.copy().set(JobKey.SLICE, 900), "0-396 ms");
    assertRefused(
        job.copy().set(JobKey.SLICE, 200).set(JobKey.WINDOW, "0-100"), "outside --window");
    assertRefused(job.copy().set(JobKey.SLICE, 200).set(JobKey.SNAP, "peak"), "stays level");
    assertRefused(job.copy().set(JobKey.EXTRACT, "min"), "--slice MS");
    assertRefused(job.copy().set(JobKey.EXTRACT_WINDOW, "-12,4"), "needs a statistic");
    assertRefused(job.copy().set(JobKey.SNAP_ON, 30), "Add --snap");
    assertRefused(snapped(job.copy()).set(JobKey.SNAP_ON, 45), "--snap-on one of: 10, 20, 30");
    for (String window : List.of("4,-12", "12", "0,0", "-12,x", "-900,0")) {
      assertRefused(job.copy().set(JobKey.EXTRACT_WINDOW, window), "as in -12,4");
    }
  }
}
