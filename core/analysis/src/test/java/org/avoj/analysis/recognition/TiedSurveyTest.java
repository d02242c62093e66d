package org.avoj.analysis.recognition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.avoj.api.AngleStack;
import org.avoj.api.NoiseSpectrum;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.api.Wavelet;
import org.avoj.signal.Range;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.MemoryVolume;
import org.junit.jupiter.api.Test;

class TiedSurveyTest {
  private static final Sampling WHOLE = new Sampling(0, 4, 1000);
  private static final Range TIED_LINES = new Range(10, 19);
  private static final Range OTHER_LINES = new Range(40, 45);

  private final Survey whole =
      Survey.ofStacks(
          List.of(cut(12, 1, TIED_LINES, WHOLE).pp(12), cut(13, 1, TIED_LINES, WHOLE).pp(13)),
          true);
  private final TiedSurvey tied =
      TiedSurvey.of(whole, whole.stacks(), List.of(new Position(11, 21)));

  /** Part of a stack. Those at neighbouring angles correlate at 0.9995. */
  private static MemoryVolume cut(int angle, double gain, Range inlines, Sampling times) {
    MemoryVolume volume =
        new MemoryVolume(times)
            .mapped(at -> new MapPoint(25.0 * at.inline(), 25.0 * at.crossline()));
    for (int inline = (int) inlines.from(); inline <= inlines.to(); inline++) {
      for (int crossline = 20; crossline < 30; crossline++) {
        float[] trace = new float[times.count()];
        for (int i = 0; i < trace.length; i++) {
          trace[i] =
              (float)
                  (gain
                      * (Math.sin(0.17 * times.at(i) + inline + 0.03 * angle)
                          + Math.sin(0.11 * times.at(i) + crossline + 0.03 * angle)));
        }
        volume.add(new Position(inline, crossline), 0, trace);
      }
    }
    return volume;
  }

  private StackIdentity as12(MemoryVolume volume, String name) {
    Survey survey = Survey.ofStacks(List.of(volume.as(AngleStack.pp(name, 12))), true);
    return tied.identity(survey, 0, tied.stacks().get(0));
  }

  @Test
  void aRenamedCutOutIsKnownWithoutTheWellInAnotherWindowOrResampled() {
    assertThat(
            List.of(
                cut(12, 1, new Range(15, 30), WHOLE),
                cut(12, 1, new Range(15, 19), new Sampling(2000, 4, 75)),
                cut(12, 1, new Range(11, 11), new Sampling(400, 4, 50)),
                cut(12, 1, TIED_LINES, new Sampling(1001, 2, 500))))
        .allSatisfy(part -> assertThat(as12(part, "renamed")).isEqualTo(new StackIdentity.Same()));
  }

  @Test
  void samplesInCommonShowASwapAGainOrOtherData() {
    Range lines = new Range(15, 30);
    assertThat(as12(cut(13, 1, lines, WHOLE), "pp12"))
        .isEqualTo(new StackIdentity.Swapped(whole.stacks().get(1)));
    assertThat(as12(cut(12, -2, lines, WHOLE), "pp12"))
        .isInstanceOfSatisfying(
            StackIdentity.Rescaled.class,
            rescaled -> assertThat(rescaled.gain()).isCloseTo(-2, within(1e-6)));
    assertThat(as12(cut(50, 1, lines, WHOLE), "pp12"))
        .isInstanceOf(StackIdentity.OtherSamples.class);
  }

  @Test
  void withNoSamplesInCommonTheLevelTheGridAndTheNameDecide() {
    assertThat(as12(cut(12, 1, OTHER_LINES, WHOLE), "east"))
        .isInstanceOfSatisfying(
            StackIdentity.Unproven.class,
            unproven -> assertThat(unproven.ratio().orElseThrow()).isCloseTo(1, within(0.05)));
    assertThat(as12(cut(12, 1, TIED_LINES, new Sampling(5000, 4, 100)), "deep"))
        .isEqualTo(new StackIdentity.Unproven(OptionalDouble.empty()));
    assertThat(as12(cut(12, 100, OTHER_LINES, WHOLE), "pp12"))
        .isInstanceOf(StackIdentity.OtherLevel.class);
    assertThat(
            as12(
                cut(12, 1, OTHER_LINES, WHOLE)
                    .mapped(at -> new MapPoint(25.0 * at.crossline(), 25.0 * at.inline())),
                "pp12"))
        .isEqualTo(new StackIdentity.OtherGrid());
    assertThat(as12(cut(13, 1, OTHER_LINES, WHOLE), "pp13"))
        .isInstanceOf(StackIdentity.OtherName.class);
  }

  @Test
  void aGainLeavesTheScaledWaveletAndNoiseAsTheyWere() {
    AngleStack bare = AngleStack.pp("near", 12);
    AngleStack found =
        bare.withScale(0.5)
            .withWavelet(Wavelet.of(4, 0, 2, 0))
            .withNoise(NoiseSpectrum.white(1, 4))
            .withScaleError(0.1, 0.8);
    assertThat(new TiedStack(found, "near", Double.NaN, Optional.empty()).applyTo(bare, -2))
        .isEqualTo(
            found
                .withScale(-0.25)
                .withWavelet(Wavelet.of(4, -0.0, -4, -0.0))
                .withNoise(NoiseSpectrum.white(2, 4)));
  }
}
