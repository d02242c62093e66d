package org.avoj.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.analysis.condition.ConditioningCode.CONDITIONING_ALIGNED;
import static org.avoj.analysis.condition.ConditioningCode.CONDITIONING_BALANCED;
import static org.avoj.analysis.condition.ConditioningCode.CONDITIONING_DECONVOLVED;
import static org.avoj.analysis.condition.ScaleCode.SCALE_MIXED_SIGNS;
import static org.avoj.analysis.condition.ScaleCode.SCALE_UNUSUAL_RMS;
import static org.avoj.analysis.review.QcCode.QC_DEAD;
import static org.avoj.analysis.review.QcCode.QC_FADING;
import static org.avoj.analysis.review.QcCode.QC_MISALIGNED;
import static org.avoj.analysis.review.QcCode.QC_MISNAMED;
import static org.avoj.analysis.review.QcCode.QC_MUTED;
import static org.avoj.analysis.review.QcCode.QC_OPPOSED;
import static org.avoj.analysis.review.QcCode.QC_SHARPER_FAR;
import static org.avoj.analysis.review.QcCode.QC_UNEQUAL_SECTORS;
import static org.avoj.analysis.review.QcCode.QC_UNEQUAL_SPECTRA;
import static org.avoj.analysis.review.QcCode.QC_UNEQUAL_STRENGTH;
import static org.avoj.analysis.review.ResultCode.RESULT_ANGLE_EXTRAPOLATED;
import static org.avoj.report.run.SmallRun.reflectors;
import static org.avoj.report.run.SmallRun.stack;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.ConditioningCode;
import org.avoj.analysis.review.StackQc;
import org.avoj.api.AngleStack;
import org.avoj.api.NoiseSpectrum;
import org.avoj.api.Wavelet;
import org.avoj.physics.Ricker;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Impact;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MemoryVolume;
import org.junit.jupiter.api.Test;

/** Slips in a job that would give a believable, wrong result. */
class RunFindingsTest {
  private final SmallRun run = new SmallRun();

  private static Survey.Source named(int angle, String name) {
    return stack(30).as(AngleStack.pp(name, angle));
  }

  private String said(Survey.Source... sources) {
    return run.findings(sources).stream().map(Finding::text).collect(Collectors.joining("\n"));
  }

  @Test
  void aFarStackThatIsWeakerAndDullerIsNoSlip() {
    run.scales = List.of(1.0, 0.5);
    assertThat(run.codes(stack(36).pp(10), stack(27).pp(35)))
        .doesNotContain(QC_SHARPER_FAR, QC_OPPOSED, QC_UNEQUAL_STRENGTH);
  }

  @Test
  void swappedAnglesShowInTheSpectraEvenWhenTheyAreBalanced() {
    run.conditioning = new Conditioning(false, 12, true);
    assertThat(said(stack(27).pp(10), stack(36).pp(35))).contains("higher than PP 10°", "swapped");
    assertThat(run.codes(stack(27).pp(10), stack(36).pp(35))).contains(QC_SHARPER_FAR);
  }

  @Test
  void aFarStackThatIsMostlyNoiseIsNotTakenForTheNearOne() {
    Random random = new Random(1);
    MemoryVolume noisy = stack((a, b, i) -> 0.02 * Math.sin(1.5 * i + 0.5 * random.nextGaussian()));
    assertThat(run.codes(stack(30).pp(10), noisy.pp(35))).doesNotContain(QC_SHARPER_FAR);
  }

  @Test
  void swappedAnglesShowInTheNames() {
    assertThat(run.codes(named(10, "Far_v2.sgy"), named(35, "NearStack.sgy")))
        .contains(QC_MISNAMED);
    assertThat(run.codes(named(35, "farsund-far.sgy"), named(10, "farsund-near.sgy")))
        .doesNotContain(QC_MISNAMED);
  }

  @Test
  void oneStackOfTheOtherPolarityIsNoticed() {
    Survey.Source[] stacks = {stack(30).pp(10), stack((a, b, i) -> -reflectors(30, i, 0)).pp(35)};
    assertThat(said(stacks)).contains("opposite in sign once scaled (correlation -1.00)");
    assertThat(run.codes(stacks)).contains(QC_OPPOSED).doesNotContain(SCALE_MIXED_SIGNS);
    run.scales = List.of(1.0, -1.0);
    assertThat(run.codes(stacks)).doesNotContain(QC_OPPOSED).contains(SCALE_MIXED_SIGNS);
  }

  @Test
  void aScaleWithAZeroTooManyIsNoticed() {
    run.scales = List.of(2.0, 0.2);
    assertThat(said(stack(30).pp(10), stack(30).pp(35))).contains("0.1 times as strong");
    assertThat(run.codes(stack(30).pp(10), stack(30).pp(35))).contains(QC_UNEQUAL_STRENGTH);
  }

  @Test
  void shiftsThatCancelAcrossTheSurveyAreStillMisalignment() {
    Ricker wavelet = new Ricker(30);
    IntFunction<MemoryVolume> tilted =
        ms ->
            MemoryVolume.grid(
                1,
                15,
                300,
                (a, b, i) -> 0.08 * wavelet.at(4 * (i % 25 - 12) + ms * (b - 27) / 7.0));
    // A ramp from -7 to 7 ms has an RMS of about 4.
    assertThat(said(tilted.apply(0).pp(10), tilted.apply(7).pp(35)))
        .containsPattern("misaligned by (3\\.[6-9]|4)");
  }

  @Test
  void theRemedyForAMismatchDependsOnWhatWasTried() {
    Survey.Source[] stacks = {stack(36).pp(10), stack((a, b, i) -> reflectors(27, i, 7)).pp(35)};
    assertThat(said(stacks))
        .contains("are misaligned by 7 ms", "Give --align.", "unequal spectra", "Give --balance.");
    assertThat(run.codes(stacks)).contains(QC_MISALIGNED, QC_UNEQUAL_SPECTRA);
    run.conditioning = new Conditioning(true, 2, false);
    assertThat(said(stacks)).contains("still misaligned by 5 ms", "--max-shift");
    run.conditioning = new Conditioning(true, 12, true);
    assertThat(run.codes(stacks)).doesNotContain(QC_MISALIGNED, QC_UNEQUAL_SPECTRA);
  }

  @Test
  void stepsThatOneEventCannotJustifyAreNoted() {
    Survey.Source[] stacks = {
      stack((a, b, i) -> 0.08 * new Ricker(36).at(4 * i - 600)).pp(10),
      stack((a, b, i) -> 0.08 * new Ricker(27).at(4 * i - 607)).pp(35)
    };
    assertThat(run.codes(stacks)).doesNotContain(QC_MISALIGNED, QC_UNEQUAL_SPECTRA);
    run.conditioning = new Conditioning(true, 12, true);
    assertThat(run.codes(stacks))
        .contains(
            ConditioningCode.CONDITIONING_NOT_ALIGNED, ConditioningCode.CONDITIONING_NOT_BALANCED);
  }

  @Test
  void sectorsOfUnequalStrengthAreNoticed() {
    Survey.Source[] sectors = {
      stack(30).as(AngleStack.pp("a", 30).withAzimuth(0)),
      stack(30).as(AngleStack.pp("b", 30).withAzimuth(90))
    };
    run.scales = List.of(1.0, 1.15);
    assertThat(StackQcFindings.mismatchedScales(StackQc.in(run.on(sectors).prepared()))).isEmpty();
    run.scales = List.of(1.0, 1.25);
    assertThat(
            SmallRun.codes(
                StackQcFindings.mismatchedScales(StackQc.in(run.on(sectors).prepared()))))
        .containsExactly(QC_UNEQUAL_SECTORS);
  }

  @Test
  void eachStepOfConditioningIsNoted() {
    NoiseSpectrum noise = NoiseSpectrum.white(0.001, 4);
    Wavelet wavelet =
        Wavelet.of(
            4, IntStream.range(0, 31).mapToDouble(i -> new Ricker(30).at(4.0 * i - 60)).toArray());
    Survey.Source[] stacks = {
      stack(30).as(AngleStack.pp("a", 10).withWavelet(wavelet).withNoise(noise)),
      stack(30).as(AngleStack.pp("b", 35).withWavelet(wavelet).withNoise(noise))
    };
    assertThat(StackFindings.conditioning(run.on(stacks).prepared())).isEmpty();
    run.conditioning =
        new Conditioning(false, 12, true).deconvolvingAfter(new Conditioning(true, 12, false));
    List<Finding> notes = StackFindings.conditioning(run.on(stacks).prepared());
    assertThat(SmallRun.codes(notes))
        .containsExactly(CONDITIONING_ALIGNED, CONDITIONING_BALANCED, CONDITIONING_DECONVOLVED);
    assertThat(notes.get(2).text()).endsWith("As in the calibration, --align comes first.");
  }

  @Test
  void anAngleBeyondTheStacksIsASlightConcern() {
    assertThat(run.codes(stack(30).pp(10), stack(30).pp(35)))
        .doesNotContain(RESULT_ANGLE_EXTRAPOLATED);
    assertThat(run.findings(stack(30).pp(10), stack(30).pp(27)))
        .filteredOn(finding -> finding.code() == RESULT_ANGLE_EXTRAPOLATED)
        .extracting(Finding::impact)
        .containsExactly(Impact.SLIGHT);
  }

  @Test
  void aStackThatIsDeadOrFadesOutIsNoticed() {
    assertThat(run.codes(stack(30).pp(10), stack((a, b, i) -> Double.NaN).pp(35)))
        .contains(QC_DEAD);
    MemoryVolume.Field live = (a, b, i) -> 0.05 * Math.sin(0.7 * i + 1);
    assertThat(
            run.codes(
                stack(live).pp(10),
                stack((a, b, i) -> (i < 200 ? 1 : 1e-6) * live.at(a, b, i)).pp(35)))
        .contains(QC_FADING)
        .doesNotContain(QC_MUTED, QC_DEAD);
  }

  @Test
  void aMuteHoldsForItsStackAndItsTimes() {
    MemoryVolume.Field live = (a, b, i) -> 0.05 * Math.sin(0.7 * i + 1);
    assertThat(
            run.findings(
                stack(live).pp(10), stack((a, b, i) -> i < 100 ? 0 : live.at(a, b, i)).pp(35)))
        .filteredOn(finding -> finding.code() == QC_MUTED)
        .singleElement()
        .satisfies(
            mute -> {
              assertThat(mute.scope().stacks()).extracting(AngleStack::angle).containsExactly(35.0);
              assertThat(mute.scope().times()).isEqualTo(new Range(0, 400));
            });
  }

  @Test
  void aConcernOfManyStacksIsSaidOnce() {
    List<Finding> told =
        RunFindings.abridged(
            IntStream.rangeClosed(1, 6)
                .mapToObj(
                    angle ->
                        SCALE_UNUSUAL_RMS
                            .warning("%s is weak.", angle)
                            .advising("Check it.")
                            .on(AngleStack.pp("gathers", angle)))
                .toList());
    assertThat(told)
        .extracting(Finding::text)
        .containsExactly("1 is weak. The like holds for 5 other stacks. Check it.");
    assertThat(told.get(0).scope().stacks()).hasSize(6);
  }
}
