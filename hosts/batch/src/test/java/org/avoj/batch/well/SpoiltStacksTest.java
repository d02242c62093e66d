package org.avoj.batch.well;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.avoj.analysis.inspect.InspectionCode;
import org.avoj.analysis.inspect.VolumeSummary;
import org.avoj.analysis.review.QcCode;
import org.avoj.analysis.well.TieCode;
import org.avoj.api.Catalog;
import org.avoj.batch.InJobFolder;
import org.avoj.batch.engine.Listener;
import org.avoj.batch.engine.LocalEngine;
import org.avoj.batch.inspect.Inspector;
import org.avoj.batch.job.Calibration;
import org.avoj.batch.job.CalibrationFile;
import org.avoj.batch.run.JobRunner;
import org.avoj.formats.well.CheckshotChoices;
import org.avoj.physics.Ricker;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Impact;
import org.avoj.survey.setting.JobKey;
import org.avoj.survey.well.SyntheticWell;
import org.avoj.survey.well.Wellhead;
import org.avoj.volumes.segy.TestSegy;
import org.junit.jupiter.api.Test;

/** Stacks that were equalised, swapped or given twice, on a seeded earth of 4 ms samples. */
class SpoiltStacksTest extends InJobFolder {
  private static final int SAMPLES = 400;
  private static final int TRACES = 40;

  private final SyntheticWell truth = new SyntheticWell();

  /** Reflectors that change in strength from trace to trace, under a wavelet and some noise. */
  private static float[][] earth(long seed, double frequency, double noise) {
    Random random = new Random(seed);
    Random other = new Random(seed + (long) frequency);
    Ricker wavelet = new Ricker(frequency);
    double[] common = random.doubles(SAMPLES, -1, 1).map(r -> 0.1 * r * r * r).toArray();
    float[][] traces = new float[TRACES][SAMPLES];
    for (float[] trace : traces) {
      for (int k = 0; k < SAMPLES; k++) {
        double reflector = common[k] * (1 + 0.6 * random.nextGaussian());
        for (int i = Math.max(0, k - 15); i < Math.min(SAMPLES, k + 16); i++) {
          trace[i] += (float) (reflector * wavelet.at(4 * (i - k)));
        }
        trace[k] += (float) (noise * other.nextGaussian());
      }
    }
    return traces;
  }

  private static float[][] each(float[][] traces, UnaryOperator<float[]> change) {
    return Stream.of(traces).map(change).toArray(float[][]::new);
  }

  private static float[][] agc(float[][] traces, int windowMs) {
    int half = windowMs / 8;
    return each(
        traces,
        trace -> {
          float[] gained = new float[SAMPLES];
          for (int i = 0; i < SAMPLES; i++) {
            double power =
                IntStream.range(Math.max(0, i - half), Math.min(SAMPLES, i + half + 1))
                    .mapToDouble(k -> trace[k] * trace[k])
                    .average()
                    .orElseThrow();
            gained[i] = (float) (0.05 * trace[i] / Math.sqrt(power));
          }
          return gained;
        });
  }

  private static TestSegy segy(float[][] traces) {
    return TestSegy.grid(
        1, TRACES, SAMPLES, (inline, crossline, i) -> traces[crossline % TRACES][i]);
  }

  private List<Finding> ofRun(JsonObject... stacks) {
    List<Finding> heard = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void tell(Finding finding) {
            heard.add(finding);
          }
        };
    new JobRunner(Catalog.load(), new LocalEngine(), listener)
        .run(
            job(stacks)
                .set(
                    JobKey.ATTRIBUTES,
                    List.of(stacks.length > 1 ? "poisson-far-near" : "impedance-j")));
    return heard;
  }

  private List<Code> codes(JsonObject... stacks) {
    return ofRun(stacks).stream().map(Finding::code).toList();
  }

  private List<Code> inspected(float[][] traces) {
    Path file = segy(traces).write(folder.resolve("one.sgy"));
    VolumeSummary summary =
        (VolumeSummary) Inspector.inspect(file, job().parse().input().options(), Map.of());
    return summary.findings().all().stream().map(Finding::code).toList();
  }

  private WellInput well(String name, String at, boolean blind) {
    return new WellInput(
        new WellFiles(
            new LogFile(file(name, truth.logAsCsv()), Map.of(), Range.ALL),
            new TimeDepthFile(
                file("td.txt", truth.timeDepthTable("MD TWT(ms)", 1)), CheckshotChoices.DETECT),
            Optional.empty(),
            Wellhead.UNKNOWN),
        at,
        null,
        Optional.empty(),
        blind);
  }

  /** One of the well's stacks, with other noise in each trace. */
  private float[][] atWell(int stack) {
    return IntStream.range(0, TRACES)
        .mapToObj(seed -> truth.traces(SyntheticWell.RICKER, 0.1, seed)[stack])
        .toArray(float[][]::new);
  }

  private List<TieCode> faults(float[][] near, float[][] far, WellInput... wells) {
    Path out = folder.resolve("tie.json");
    JsonObject[] stacks = {
      pp((int) SyntheticWell.STACKS.get(0).angle(), segy(near)),
      pp((int) SyntheticWell.STACKS.get(1).angle(), segy(far))
    };
    List<Code> faults =
        new Calibrating(job(stacks).parse(), List.of(wells), TieChoices.DEFAULT, Catalog.load())
            .run(out, true, Listener.SILENT).faults().stream().map(Finding::code).toList();
    return CalibrationFile.read(out).doubts().stream()
        .map(Calibration.Doubt::code)
        .filter(faults::contains)
        .toList();
  }

  @Test
  void anAgcOrEqualTracesAreOfTheGravestImpact() {
    for (int window : new int[] {120, 200, 350, 500, 10_000}) {
      float[][] gained = agc(earth(window, 30, 0.002), window);
      assertThat(inspected(gained)).as("%d ms", window).contains(InspectionCode.INSPECT_EQUALISED);
      assertThat(codes(pp(30, segy(gained)))).contains(QcCode.QC_EQUALISED);
    }
    assertThat(QcCode.QC_EQUALISED.impact()).isEqualTo(Impact.WHOLE);
  }

  @Test
  void aGainThatAllTracesShareIsNoAgc() {
    for (int seed = 0; seed < 20; seed++) {
      double growth = seed % 3;
      float[][] gained =
          each(
              earth(seed, 20 + seed, 0.002 * seed),
              trace -> {
                IntStream.range(0, SAMPLES)
                    .forEach(i -> trace[i] *= (float) Math.pow(1 + i / 200.0, growth));
                return trace;
              });
      assertThat(inspected(gained))
          .as("seed %d", seed)
          .doesNotContain(InspectionCode.INSPECT_EQUALISED);
    }
  }

  @Test
  void aCalibrationKeepsTheFaultsOfItsStacks() {
    WellInput well = well("log.csv", "10/25", false);
    assertThat(faults(atWell(0), atWell(1), well)).isEmpty();
    assertThat(faults(agc(atWell(0), 200), agc(atWell(1), 200), well))
        .containsExactly(TieCode.TIE_EQUALISED);
    assertThat(faults(atWell(1), atWell(0), well)).containsExactly(TieCode.TIE_SWAPPED);
  }

  @Test
  void noisySwappedStacksAreAskedAboutAndNotToBeBalanced() {
    for (int seed = 0; seed < 3; seed++) {
      TestSegy sharp = segy(earth(seed, 38, 0.02));
      TestSegy dull = segy(earth(seed, 20, 0.02));
      assertThat(codes(pp(10, sharp), pp(35, dull))).doesNotContain(QcCode.QC_SHARPER_FAR);
      List<Finding> swapped = ofRun(pp(10, dull), pp(35, sharp));
      assertThat(swapped).extracting(Finding::code).contains(QcCode.QC_SHARPER_FAR);
      assertThat(swapped).noneMatch(finding -> finding.text().contains("--balance"));
    }
  }

  @Test
  void noiseInTheFarStackIsNoSwap() {
    assertThat(codes(pp(10, segy(earth(1, 30, 0))), pp(35, segy(earth(1, 29, 0.07)))))
        .doesNotContain(QcCode.QC_SHARPER_FAR);
  }

  @Test
  void aDeeperMuteOnTheNearStackIsAskedAbout() {
    TestSegy whole = segy(earth(1, 30, 0.002));
    TestSegy muted =
        segy(earth(1, 31, 0.002)).each(trace -> Arrays.fill(trace.samples(), 0, 30, 0));
    assertThat(codes(pp(10, muted), pp(35, whole))).contains(QcCode.QC_NEAR_MUTED);
    assertThat(codes(pp(10, whole), pp(35, muted))).doesNotContain(QcCode.QC_NEAR_MUTED);
  }

  @Test
  void aCopyOfAStackIsRefusedAtAnyScale() {
    float[][] near = earth(2, 30, 0.002);
    for (double factor : new double[] {1, 0.37, -1200}) {
      TestSegy copy = TestSegy.grid(1, TRACES, SAMPLES, (a, b, i) -> factor * near[b % TRACES][i]);
      assertRefused(job(pp(10, segy(near)), pp(30, copy)), "is a copy of");
    }
  }

  @Test
  void theSameWellIsRefusedUnderAnyName() {
    WellInput first = well("log.csv", "10/25", false);
    for (WellInput again :
        List.of(first, well("b.csv", "10/25", true), well("c.csv", "10/31", false))) {
      assertThatThrownBy(() -> faults(atWell(0), atWell(1), first, again))
          .hasMessageContaining("the same well");
    }
  }
}
