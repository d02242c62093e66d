package org.avoj.batch.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import org.avoj.batch.InJobFolder;
import org.avoj.survey.setting.JobKey;
import org.avoj.volumes.segy.TestSegy;
import org.avoj.volumes.segy.WrittenSegy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How the headers of a job's files decide which traces belong together. */
class InputsTest extends InJobFolder {
  private JobDocument pair(TestSegy near, TestSegy far) {
    return job(pp(20, near), pp(40, far));
  }

  private WrittenSegy clean() {
    return j(pair(TestSegy.stack(1), TestSegy.stack(2)));
  }

  private static TestSegy line(int seed) {
    return TestSegy.grid(1, 9, 20, (a, b, i) -> 0.05 * Math.sin(seed + b + i));
  }

  @ParameterizedTest
  @CsvSource({"9,21", "5,21", "221,225"})
  void lineNumbersAtCustomaryBytesAreFound(int inline, int crossline) {
    WrittenSegy clean = clean();
    assertThat(
            run(pair(TestSegy.stack(1), TestSegy.stack(2).linesAt(inline, crossline).shuffled(1))))
        .contains("inline at byte " + inline + ", crossline at byte " + crossline);
    assertThat(result("impedance-j").all()).isEqualTo(clean.all());
  }

  @Test
  void lineNumbersElsewhereAreListedAndCanBeChosen() {
    JobDocument odd =
        pair(TestSegy.stack(1).linesAt(201, 205), TestSegy.stack(2).linesAt(201, 205).shuffled(1));
    assertRefused(odd, "bytes 201 (10 to 12) and 205 (20 to 23)", "--inline-byte");
    assertThat(j(odd.set(JobKey.INLINE_BYTE, 201).set(JobKey.CROSSLINE_BYTE, 205)).all())
        .isEqualTo(clean().all());
  }

  @Test
  void a2dLineMatchesByCdp() {
    WrittenSegy clean = j(pair(line(1), line(2)));
    assertThat(j(pair(line(1).linesAt(0, 21), line(2).linesAt(0, 21).shuffled(1))).all())
        .isEqualTo(clean.all());
  }

  @Test
  void withoutPositionsEqualCountsMatchByOrderWithAWarning() {
    TestSegy unnumbered = TestSegy.stack(1).linesAt(0, 0);
    assertThat(run(pair(unnumbered, TestSegy.stack(2).linesAt(0, 0))))
        .containsPattern("WARNING.*by their order");
    assertRefused(pair(unnumbered, line(2).linesAt(0, 0)), "9 traces", "12");
    assertRefused(pair(TestSegy.stack(2), unnumbered), "cannot be matched");
  }

  @Test
  void blankDeadPaddingDoesNotSetTheAxis() {
    TestSegy padded = TestSegy.stack(1).each(t -> t.shorts().put(109, 1000));
    padded.traces.add(0, new TestSegy.Trace(new float[20], Map.of(), Map.of(29, 2)));
    assertThat(j(job(pp(30, padded))).all()).isEqualTo(j(job(pp(30, TestSegy.stack(1)))).all());
  }

  @Test
  void aResultIsNotFlaggedDeadBecauseTheFirstStackIs() {
    WrittenSegy j =
        j(
            job(
                pp(
                    5,
                    TestSegy.stack(1)
                        .each(t -> t.shorts().put(29, t.ints().get(193) == 21 ? 2 : 1))),
                pp(30, TestSegy.stack(2))));
    assertThat(j.trace(1)).doesNotContain(Float.NaN);
    assertThat(j.shortAt(1, 29)).isOne();
  }

  @Test
  void eachTraceKeepsItsOwnDelay() {
    TestSegy stack = TestSegy.stack(1);
    stack.traces.get(4).shorts().put(109, 8);
    WrittenSegy j = j(job(pp(30, stack)));
    assertThat(j.shortAt(4, 109)).isZero();
    assertThat(j.trace(4)[2]).isCloseTo(jOf(stack.traces.get(4).samples()[0]), within(1e-6f));
  }

  @Test
  void gathersAreRefusedAsAStackAndEqualTheirStacks() {
    TestSegy gathers = TestSegy.stack(1).each(t -> t.ints().put(37, 20));
    gathers.traces.addAll(TestSegy.stack(2).each(t -> t.ints().put(37, 40)).traces);
    assertRefused(job(pp(30, gathers)), "looks like gathers", "--gathers");
    assertThat(j(job().set(JobKey.GATHERS, gathers.write(folder.resolve("angles.sgy")))).all())
        .isEqualTo(clean().all());

    gathers.each(t -> t.ints().merge(37, 100, Integer::sum));
    assertRefused(
        job().set(JobKey.GATHERS, gathers.write(folder.resolve("offsets.sgy"))), "avoj stack");
  }

  @Test
  void aLargeGridThatIsOnlyNearlyRegularIsStillMatchedByPosition() {
    TestSegy.Field field = (a, b, i) -> 0.05 * Math.sin(a * 0.9 + b * 1.7 + i);
    JsonObject near = pp(20, TestSegy.grid(150, 160, 2, (a, b, i) -> 0.05));
    WrittenSegy clean = j(job(near, pp(40, TestSegy.grid(150, 160, 2, field))));
    TestSegy byCrossline = TestSegy.grid(150, 160, 2, field);
    byCrossline.traces.sort(Comparator.comparing(t -> -t.ints().get(193)));
    assertThat(j(job(near, pp(40, byCrossline)))).isEqualTo(clean);

    Collections.swap(byCrossline.traces, 12_345, 12_346);
    assertThat(run(job(near, pp(40, byCrossline)))).contains("Starting again");
    assertThat(result("impedance-j")).isEqualTo(clean);
  }
}
