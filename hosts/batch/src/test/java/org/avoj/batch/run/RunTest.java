package org.avoj.batch.run;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.avoj.batch.InJobFolder;
import org.avoj.batch.job.JobDocument;
import org.avoj.physics.Ricker;
import org.avoj.survey.setting.JobKey;
import org.avoj.volumes.segy.TestSegy;
import org.avoj.volumes.segy.WrittenSegy;
import org.junit.jupiter.api.Test;

class RunTest extends InJobFolder {
  /** A reflector every 100 ms, which is later by some ms for each crossline. */
  private static TestSegy stack(double hertz, double dip) {
    Ricker wavelet = new Ricker(hertz);
    return TestSegy.grid(
        2,
        20,
        150,
        (a, b, i) -> (i / 25 % 2 == 0 ? 0.08 : -0.06) * wavelet.at(4 * (i % 25 - 12) - dip * b));
  }

  @Test
  void conditioningIsInTheTextHeaderAndTheSameOnAPartAndOnAMap() throws IOException {
    JobDocument job =
        job(pp(10, stack(36, 0)), pp(35, stack(27, 0.125)))
            .set(JobKey.ALIGN, true)
            .set(JobKey.BALANCE, true);
    WrittenSegy whole = j(job);
    assertThat(whole.text()).contains("aligned, by at most 12 ms", "balanced");

    job.set(JobKey.CROSSLINES, "27-31")
        .set(JobKey.HORIZON, file("top.txt", "11 29 248\n11 30 348\n"));
    assertThat(j(job).at(11, 29)).isEqualTo(whole.at(11, 29));
    assertThat(Files.readString(out().resolve("impedance-j.top.txt")))
        .contains("11 29 0 0 248.0 " + whole.at(11, 29)[62] + "\n");
  }

  @Test
  void aWindowIsConditionedAsFarAsItsErrorsAndItsMapReach() throws IOException {
    JobDocument job =
        job(pp(10, stack(36, 0)), pp(22, stack(32, 0.05)), pp(35, stack(27, 0.125)))
            .set(JobKey.ALIGN, true)
            .set(JobKey.BALANCE, true)
            .set(JobKey.ATTRIBUTES, List.of("impedance-j:outputs=sigma"))
            .set(JobKey.HORIZON, file("top.txt", "11 29 241\n11 30 359\n"));
    run(job);
    float[] whole = result("impedance-j.sigma").at(11, 29);
    List<String> mapped = picksIn("impedance-j.sigma.top.txt");

    run(job.set(JobKey.WINDOW, "240-360").set(JobKey.OVERWRITE, true));

    assertThat(result("impedance-j.sigma").at(11, 29)).isEqualTo(Arrays.copyOfRange(whole, 60, 91));
    assertThat(picksIn("impedance-j.sigma.top.txt")).hasSize(2).isEqualTo(mapped);
  }

  private List<String> picksIn(String map) throws IOException {
    return Files.readAllLines(out().resolve(map)).stream()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }

  @Test
  void theScalesOfAJobFollowItsStacksWhenTheyAreReordered() {
    JsonObject near = pp(10, stack(30, 0));
    JsonObject far = pp(35, stack(30, 0));
    Supplier<JobDocument> scaled =
        () -> job(near.deepCopy(), far.deepCopy()).set(JobKey.SCALE, List.of(1, 2));
    WrittenSegy inOrder = j(scaled.get());
    assertThat(j(scaled.get().set(JobKey.STACKS, List.of(far.deepCopy(), near.deepCopy()))).all())
        .isEqualTo(inOrder.all());
    assertThat(recorded("results.stacks.0.scale")).isEqualTo(2);

    JobDocument other =
        scaled.get().set(JobKey.STACKS, List.of(near.deepCopy(), pp(40, stack(30, 0))));
    assertRefused(other, "PP 40°", "has no scale");
    run(other.set(JobKey.SCALE, 1));
    assertThat(recorded("results.stacks.1.scale")).isEqualTo(1);
  }

  @Test
  void anUnknownErrorDoesNotPassForNone() {
    JobDocument job =
        job(pp(30, TestSegy.grid(2, 2, 10, (a, b, i) -> i < 3 ? 0 : 0.05)))
            .set(JobKey.ATTRIBUTES, List.of("impedance-j:noise=0.01,outputs=sigma"));
    assertThat(run(job)).doesNotContain("reads as a true 0");
    assertThat(run(job.remove(JobKey.UNDEFINED))).contains("reads as a true 0: 30% of ");
  }

  @Test
  void aDoubtfulIntervalIsQuestioned() {
    assertThat(run(job(pp(30, stack(30, 0).interval(4)))))
        .contains("only 0.004 ms", "--interval 4");
  }

  @Test
  void stacksInDepthAndInTimeAreNotCombined() {
    TestSegy inDepth = TestSegy.stack(1).text(StandardCharsets.US_ASCII, "C 1 Domain: depth");
    assertRefused(job(pp(20, inDepth), pp(40, TestSegy.stack(2))), "--domain");
  }
}
