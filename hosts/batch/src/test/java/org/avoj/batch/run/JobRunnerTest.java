package org.avoj.batch.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.avoj.api.WaveMode;
import org.avoj.batch.InJobFolder;
import org.avoj.batch.Jobs;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.StackFile;
import org.avoj.signal.Range;
import org.avoj.survey.setting.JobKey;
import org.avoj.volumes.segy.TestSegy;
import org.avoj.volumes.segy.WrittenSegy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JobRunnerTest extends InJobFolder {
  private JobDocument threeStacks() {
    return job(pp(12, TestSegy.stack(1)), pp(24, TestSegy.stack(2)), pp(36, TestSegy.stack(3)));
  }

  @Test
  void writesJWithTheHeadersOfTheFirstStackAndTheRecipe() {
    TestSegy stack = TestSegy.stack(1).shuffled(1).each(t -> t.ints().put(181, 777));
    WrittenSegy j = j(job(pp(30, stack)).set(JobKey.SCALE, "-2"));
    for (int t = 0; t < 12; t++) {
      assertThat(j.intAt(t, 193)).isEqualTo(stack.traces.get(t).ints().get(193));
      assertThat(j.intAt(t, 181)).isEqualTo(777);
      assertThat(j.trace(t)[5])
          .isCloseTo(jOf(-2 * stack.traces.get(t).samples()[5]), within(1e-6f));
    }
    assertThat(j.text()).contains("impedance-j", "angle=30", "scale -2", "SEG Y REV1");
  }

  @Test
  void rawAmplitudesAreRefusedBeforeAnythingIsWritten() {
    JobDocument raw = job(pp(30, TestSegy.grid(3, 4, 20, (inline, crossline, i) -> 50 + i)));
    assertRefused(raw, "--scale", "100% of the live samples");
    assertThat(out()).doesNotExist();
    assertThat(run(raw.set(JobKey.SCALE, "0.005"))).contains("outside the usual");
    assertThat(run(raw.set(JobKey.SCALE, "rms:0.06"))).contains("no calibration");
    assertThat(recorded("results.stacks.0.scaledRms")).isCloseTo(0.06, within(1e-9));
  }

  @Test
  void anUnavailableAttributeIsRefusedWithTheStacksThatThereAre() {
    assertRefused(
        threeStacks().set(JobKey.ATTRIBUTES, List.of("rho-ratio")),
        "rho-ratio",
        "PS stack",
        "PP 12°",
        "PP 36°");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lamda-ratio|lambda-ratio",
        "lambda-ratio:vpvs=1.4|1.45 to 10",
        "lambda-ratio:vpvs=1,9|decimal point",
        "lambda-ratio:vps=2|Did you mean 'vpvs'",
        "impedance-j:angle=20|as=other",
        "t-indicator:as=../x|names a file"
      })
  void aBadAttributeIsRefusedWithItsCause(String attribute, String words) {
    assertRefused(threeStacks().set(JobKey.ATTRIBUTES, List.of("impedance-j", attribute)), words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "SCALE|1,2|2 values for 3 stacks",
        "SCALE|0|other than 0",
        "INLINES|50-60|inlines 10-12",
        "WINDOW|900-1000|0-76 ms",
        "WINDOW|9-1|smaller number first",
        "THREADS|0|from 1"
      })
  void aBadValueIsRefusedWithItsCause(JobKey key, String value, String words) {
    assertRefused(threeStacks().set(key, value), words);
  }

  @Test
  void undefinedSamplesAreNeutralUnlessAskedOtherwiseAndAreCounted() {
    run(
        job(pp(30, TestSegy.grid(2, 2, 10, (inline, crossline, i) -> i < 3 ? 0 : 0.05)))
            .remove(JobKey.UNDEFINED)
            .set(JobKey.ATTRIBUTES, List.of("impedance-j", "t-indicator:as=t")));
    assertThat(result("impedance-j").trace(0)).startsWith(1, 1, 1);
    assertThat(result("t").trace(0)).startsWith(0, 0, 0);
    assertThat(recorded("results.attributes.0.outputs.0.undefinedSamples")).isEqualTo(12);

    run(
        JobDocument.read(out().resolve("run.json"))
            .set(JobKey.UNDEFINED, "-999.25")
            .set(JobKey.OVERWRITE, true));
    assertThat(result("t").trace(0)).startsWith(-999.25f);
  }

  @Test
  void aPartEqualsTheSameSamplesOfTheWhole() {
    WrittenSegy whole = j(threeStacks());
    WrittenSegy part =
        j(
            threeStacks()
                .set(JobKey.INLINES, "11-12")
                .set(JobKey.CROSSLINES, "22")
                .set(JobKey.WINDOW, "10-40"));
    assertThat(part.traces()).isEqualTo(2);
    assertThat(part.shortAt(0, 109)).isEqualTo(12);
    assertThat(part.at(12, 22)).isEqualTo(Arrays.copyOfRange(whole.at(12, 22), 3, 11));
  }

  @Test
  void theNumberOfThreadsChangesNoBit() {
    JobDocument large =
        job(
                pp(20, TestSegy.grid(40, 50, 33, (a, b, i) -> 0.3 * Math.sin(a * b + i))),
                pp(40, TestSegy.grid(40, 50, 33, (a, b, i) -> 0.3 * Math.cos(a + b * i))))
            .set(JobKey.ATTRIBUTES, List.of("lambda-ratio:vpvs=1.9"));
    run(large.set(JobKey.THREADS, 1));
    WrittenSegy one = result("lambda-ratio");
    run(large.set(JobKey.THREADS, 5));
    assertThat(result("lambda-ratio")).isEqualTo(one);
  }

  @Test
  void aRecordRunsAgainFromAnywhereAndThroughTheJavaEntryPoint() {
    WrittenSegy first = j(threeStacks().set(JobKey.SCALE, "rms"));
    Path again = folder.resolve("again");
    assertThat(Jobs.run(out().resolve("run.json"), again).files())
        .contains(again.resolve("impedance-j.sgy"));
    assertThat(WrittenSegy.read(again.resolve("impedance-j.sgy"))).isEqualTo(first);
  }

  @Test
  void namesStayTextInTheReportAndTheHeader() throws IOException {
    Path odd = TestSegy.stack(1).write(folder.resolve("<script>a&b \"x\"\n.sgy"));
    run(job(StackFile.json(WaveMode.PP, new Range(30, 30), odd)).set(JobKey.REPORT, true));
    assertThat(Files.readString(out().resolve("report.html")))
        .contains("&lt;script&gt;a&amp;b")
        .doesNotContain("<script", "href=\"http");
    assertThat(result("impedance-j").text()).matches("[ -~]{3200}");
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Making a link takes special rights there")
  void anInputIsNeverReplacedEvenThroughALink() throws IOException {
    JobDocument job = job(pp(30, TestSegy.stack(1)));
    Path input = folder.resolve("pp30.sgy");
    byte[] before = Files.readAllBytes(input);
    Path result = Files.createDirectories(out()).resolve("impedance-j.sgy");
    Files.createSymbolicLink(result, input);
    assertRefused(job, "would replace the input");
    Files.delete(result);
    Files.createLink(result, input);
    assertRefused(job, "would replace the input");
    assertThat(input).hasBinaryContent(before);
  }

  @Test
  void resultsAreReplacedOnlyWhenAskedAndAStaleReportGoes() {
    JobDocument job = job(pp(30, TestSegy.stack(1)));
    JobDocument first = job.copy().remove(JobKey.OVERWRITE).remove(JobKey.REPORT);
    run(first);
    assertRefused(first, "--overwrite");
    run(job);
    assertThat(out().toFile().list()).containsOnly("impedance-j.sgy", "run.json");
    assertThat(run(job.set(JobKey.ATTRIBUTES, List.of("t-indicator"))))
        .contains("earlier run", "impedance-j.sgy");
  }

  @Test
  void segyioReadsTheResultWithTheGeometryOfTheInput() throws IOException {
    assumeTrue(Files.exists(Path.of("/usr/lib/python3/dist-packages/segyio")), "no segyio");
    TestSegy stack =
        TestSegy.stack(1).stored(1, ByteOrder.LITTLE_ENDIAN).each(t -> t.shorts().put(109, 100));
    run(job(pp(30, stack)));
    String script =
        "import segyio, sys; f = segyio.open(sys.argv[1]); print(*f.ilines, '|', *f.xlines, '|',"
            + " *f.samples[:2], '|', f.iline[11][2][7])";
    String printed =
        new ProcessBuilder(
                "/usr/bin/python3", "-c", script, out().resolve("impedance-j.sgy").toString())
            .redirectErrorStream(true)
            .start()
            .inputReader()
            .readLine();
    assertThat(printed).startsWith("10 11 12 | 20 21 22 23 | 100.0 104.0 | ");
    assertThat(Float.parseFloat(printed.substring(printed.lastIndexOf('|') + 1)))
        .isCloseTo(jOf(stack.traces.get(6).samples()[7]), within(1e-6f));
  }
}
