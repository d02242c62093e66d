package org.avoj.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.AngleStack;
import org.avoj.api.NoiseSpectrum;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.Wavelet;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.stack.BadTraceCode;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.stack.SurveyReader;
import org.avoj.survey.volume.MemoryVolume;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** On seeded reflectors under a Ricker wavelet, with one trace of the far stack spoilt. */
class BadTraceFindingsTest {
  private static final int SAMPLES = 290;
  private static final int HOLE = 150;
  private static final int TRACE = 7;
  private static final Position SPOILT = new Position(10, 20 + TRACE);

  private static double ricker(double hertz, double time) {
    double square = Math.pow(Math.PI * hertz * time / 1000, 2);
    return (1 - 2 * square) * Math.exp(-square);
  }

  private static MemoryVolume stack(int inlines, double hertz, double start) {
    Random random = new Random(5);
    double[] earth = new double[SAMPLES];
    for (int reflector = 4; reflector < SAMPLES; reflector += 9 + random.nextInt(12)) {
      double coefficient = 0.08 * random.nextGaussian();
      for (int i = 0; i < SAMPLES; i++) {
        earth[i] += coefficient * ricker(hertz, start + 4 * (i - reflector));
      }
    }
    return MemoryVolume.grid(
        inlines,
        30,
        new Sampling(start, 4, SAMPLES),
        (a, b, i) -> earth[i] + 0.001 * random.nextGaussian());
  }

  private static float[] trace(MemoryVolume volume) {
    return volume.traces.get(TRACE).samples();
  }

  private static AngleStack tied(int angle, double hertz) {
    double[] pulse =
        IntStream.rangeClosed(-15, 15).mapToDouble(k -> ricker(hertz, 4 * k)).toArray();
    return AngleStack.pp("pp" + angle, angle)
        .withWavelet(Wavelet.of(4, pulse))
        .withNoise(NoiseSpectrum.white(0.001, 4));
  }

  private static PreparedSurvey prepared(MemoryVolume far, String step) {
    Survey survey =
        Survey.ofStacks(
            List.of(stack(far.traces() / 30, 32, 0).as(tied(10, 32)), far.as(tied(35, 25))), true);
    return PreparedSurvey.unscaled(
        survey,
        new Conditioning(
            step.equals("align"),
            12,
            step.equals("balance"),
            Optional.of(Conditioning.NONE).filter(tie -> step.equals("deconvolve"))));
  }

  private static List<Finding> findings(PreparedSurvey prepared) {
    Findings findings = new Findings();
    BadTraceFindings.update(findings, prepared.survey());
    return findings.all();
  }

  @ParameterizedTest
  @CsvSource({
    "deconvolve, NaN, 1, 0",
    "deconvolve, Infinity, 1, 0",
    "deconvolve, -999.25, 30, 0",
    "balance, NaN, 3, 0",
    "align, NaN, 1, 0",
    "align, NaN, 1, 2",
    "none, NaN, 1, 2",
    "none, -999.25, 1, 0",
    "none, -9999, 5, 0",
    "none, 1e30, 1, 0"
  })
  void whatRestsOnMissingSamplesIsUndefined(String step, float value, int length, double start) {
    MemoryVolume far = stack(2, 25, start);
    float[] clean = prepared(far, step).newReader().read(SPOILT)[1];
    Arrays.fill(trace(far), HOLE, HOLE + length, value);
    PreparedSurvey prepared = prepared(far, step);
    float[] spoilt = prepared.newReader().read(SPOILT)[1];

    assertThat(spoilt[HOLE]).isNaN();
    assertThat(spoilt[20]).isFinite();
    SurveyReader stretches = prepared.newReader();
    for (int i = 20; i < SAMPLES - 20; i++) {
      assertThat(Math.abs(spoilt[i] - clean[i]) > 5e-4).as("sample %d is wrong", i).isFalse();
      float[] stretch = stretches.read(SPOILT, i, i + 1, prepared.probe())[1];
      assertThat(Float.valueOf(stretch[i])).as("sample %d", i).isEqualTo(Float.valueOf(spoilt[i]));
    }
    assertThat(findings(prepared))
        .extracting(Finding::code)
        .containsExactly(BadTraceCode.TRACE_SAMPLES_MISSING);
    assertThat(findings(prepared).get(0).text()).contains("in 1 of", "10/27 at 60");
  }

  @ParameterizedTest
  @ValueSource(floats = {0.02f, -999.25f})
  void aConstantTraceIsMissing(float value) {
    MemoryVolume far = stack(2, 25, 0);
    Arrays.fill(trace(far), 30, SAMPLES, value);
    Arrays.fill(trace(far), 0, 30, 0);
    PreparedSurvey prepared = prepared(far, "none");
    assertThat(prepared.newReader().read(SPOILT, 100, 110, prepared.probe())[1][105]).isNaN();
    assertThat(findings(prepared))
        .extracting(Finding::code)
        .containsExactly(BadTraceCode.TRACE_CONSTANT);
  }

  @Test
  void mutesClippedPlateausAndAChanceNullValueAreNoDefects() {
    MemoryVolume far = stack(2, 25, 0);
    for (MemoryVolume.Trace trace : far.traces) {
      float[] samples = trace.samples();
      for (int i = 0; i < SAMPLES; i++) {
        samples[i] = i < 12 ? Float.NaN : Math.max(-1270, Math.min(1270, 50_000 * samples[i]));
      }
    }
    System.arraycopy(new float[] {-700, -999, -999, -600}, 0, trace(far), HOLE, 4);
    PreparedSurvey prepared = prepared(far, "none");
    assertThat(prepared.newReader().read(SPOILT)[1]).isEqualTo(trace(far));
    assertThat(findings(prepared)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(floats = {1, 8, 1e6f})
  void spikesLeaveTheRmsAloneAndAreAllCounted(float size) {
    MemoryVolume far = stack(100, 25, 0);
    double clean = prepared(far, "none").scaledRms(1);
    for (int k = 0; k < 50; k++) {
      far.traces.get(47 * k).samples()[100 + k] = k % 2 == 0 ? size : -size;
    }
    PreparedSurvey prepared = prepared(far, "none");
    assertThat(prepared.scaledRms(1)).isCloseTo(clean, withinPercentage(0.1));
    assertThat(findings(prepared))
        .extracting(Finding::code)
        .containsExactly(BadTraceCode.TRACE_SPIKES);

    SurveyReader reader = prepared.newReader();
    far.traces.forEach(trace -> reader.read(trace.position()));
    assertThat(findings(prepared).get(0).text()).contains("in 50 of", "first 10/20 at 400 ms");
  }
}
