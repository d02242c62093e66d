package org.avoj.batch.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import org.avoj.api.WaveMode;
import org.avoj.batch.InJobFolder;
import org.avoj.batch.job.JobDocument;
import org.avoj.batch.job.StackFile;
import org.avoj.signal.Range;
import org.avoj.survey.setting.JobKey;
import org.avoj.volumes.segy.TestSegy;
import org.avoj.volumes.segy.WrittenSegy;
import org.avoj.volumes.zgy.WrittenZgy;
import org.junit.jupiter.api.Test;

class ResultFormatTest extends InJobFolder {
  private Path cube() {
    return out().resolve("impedance-j.zgy");
  }

  @Test
  void aPartOfARaggedSurveyGivesTheSameResultsInEitherFormat() {
    TestSegy stack =
        TestSegy.grid(9, 70, 80, (a, b, i) -> 0.06 * Math.sin(1.3 * a + 0.7 * b + 0.5 * i));
    stack.traces.remove(3 * 70 + 66);
    JobDocument job =
        job(pp(30, stack.interval(500).shuffled(1)))
            .set(JobKey.INLINES, "12-17")
            .set(JobKey.CROSSLINES, "21-88")
            .set(JobKey.WINDOW, "2.5-38")
            .set(JobKey.UNDEFINED, "-999");
    assertThat(run(job)).contains("byte 215");
    WrittenSegy segy = result("impedance-j");
    assertThat(run(job.set(JobKey.FORMAT, "ZGY")))
        .contains("1 of its 408 bins")
        .doesNotContain("SEG-Y");
    WrittenZgy zgy = WrittenZgy.read(cube());
    assertThat(zgy.floatsAt(79, 6)).containsExactly(12, 21, 2.5f, 1, 1, 0.5f);
    assertThat(segy.traces()).isEqualTo(407);
    for (int t = 0; t < segy.traces(); t++) {
      assertThat(zgy.at(segy.intAt(t, 189), segy.intAt(t, 193))).isEqualTo(segy.trace(t));
    }
    assertThat(zgy.at(13, 86)).containsOnly(-999);
  }

  @Test
  void resultsTakeTheFormatOfTheFirstStackAndTheRecordSaysSo() {
    run(job(pp(30, TestSegy.stack(1))).set(JobKey.FORMAT, "zgy"));
    JsonObject first = StackFile.json(WaveMode.PP, new Range(30, 30), cube());
    Path again = folder.resolve("again");
    run(job(first, pp(10, TestSegy.stack(2))).set(JobKey.SCALE, "0.01").set(JobKey.OUT, again));
    assertThat(again.resolve("impedance-j.zgy")).exists();
    assertThat(again.resolve("run.json")).content().contains("\"format\": \"zgy\"");
  }

  @Test
  void aLineOrAnUnknownFormatIsRefusedBeforeAnyWork() {
    JobDocument job =
        job(
            pp(
                30,
                TestSegy.grid(1, 30, 20, (a, b, i) -> 0.01 * Math.sin(i))
                    .linesAt(233, 21)
                    .each(trace -> trace.ints().remove(233))));
    assertRefused(job.set(JobKey.FORMAT, "zgy"), "ZGY holds only 3D", "CDP", "--format segy");
    assertRefused(job.set(JobKey.FORMAT, "vds"), "segy or zgy", "'vds'");
    assertThat(out()).doesNotExist();
  }
}
