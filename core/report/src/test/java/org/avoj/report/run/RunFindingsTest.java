package org.avoj.report.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.Selection;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.condition.Scales;
import org.avoj.analysis.map.Snap;
import org.avoj.analysis.review.Focus;
import org.avoj.analysis.review.Review;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Quantity;
import org.avoj.api.Settings;
import org.avoj.physics.Ricker;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MemoryVolume;
import org.junit.jupiter.api.Test;

/** Slips in a job that would give a believable, wrong result. */
class RunFindingsTest {
  private Conditioning conditioning = Conditioning.NONE;
  private List<Double> scales = List.of(1.0);
  private Attribute attribute = Catalog.load().get("impedance-j");
  private UnaryOperator<Settings> choices = UnaryOperator.identity();
  private Subvolume part = Subvolume.ALL;

  /** A reflector every 100 ms, of alternating sign. */
  private static double reflectors(double hertz, int sample, double delay) {
    return (sample / 25 % 2 == 0 ? 0.08 : -0.06)
        * new Ricker(hertz).at(4 * (sample % 25 - 12) - delay);
  }

  private static MemoryVolume stack(double hertz) {
    return stack((a, b, i) -> reflectors(hertz, i, 0));
  }

  private static MemoryVolume stack(MemoryVolume.Field field) {
    return MemoryVolume.grid(2, 3, 300, field);
  }

  private static Survey.Source named(int angle, String name) {
    return stack(30).as(AngleStack.pp(name, angle));
  }

  private List<Finding> concerns(Survey.Source... sources) {
    Survey survey = Survey.ofStacks(List.of(sources), true);
    List<AngleStack> scaled =
        survey.all().stream()
            .map(s -> survey.stacks().get(s).withScale(scales.get(s % scales.size())))
            .toList();
    PreparedSurvey prepared =
        new PreparedSurvey(survey, conditioning, probe -> new Scales(scaled, Scales.Origin.GIVEN));
    AttributeInstance instance =
        AttributeInstance.of(
            "result", attribute, choices.apply(attribute.descriptor().defaults()), scaled);
    Calculation calculation =
        new Calculation(prepared, List.of(instance), new Selection(survey, part));
    return RunFindings.of(Review.of(calculation), Focus.of(calculation), Snap.NONE);
  }

  private String said(Survey.Source... sources) {
    return concerns(sources).stream().map(Finding::text).collect(Collectors.joining("\n"));
  }

  @Test
  void aFarStackThatIsWeakerAndDullerIsNoSlip() {
    scales = List.of(1.0, 0.5);
    assertThat(said(stack(36).pp(10), stack(27).pp(35)))
        .doesNotContain("swapped", "opposite in sign", "times as strong");
  }

  @Test
  void swappedAnglesShowInTheSpectraEvenWhenTheyAreBalanced() {
    conditioning = new Conditioning(false, 12, true);
    assertThat(said(stack(27).pp(10), stack(36).pp(35))).contains("higher than PP 10°", "swapped");
  }

  @Test
  void aFarStackThatIsMostlyNoiseIsNotTakenForTheNearOne() {
    Random random = new Random(1);
    MemoryVolume noisy = stack((a, b, i) -> 0.02 * Math.sin(1.5 * i + 0.5 * random.nextGaussian()));
    assertThat(said(stack(30).pp(10), noisy.pp(35))).doesNotContain("swapped");
  }

  @Test
  void swappedAnglesShowInTheNames() {
    assertThat(said(named(10, "Far_v2.sgy"), named(35, "NearStack.sgy")))
        .contains("By their names", "swapped");
    assertThat(said(named(35, "farsund-far.sgy"), named(10, "farsund-near.sgy")))
        .doesNotContain("swapped");
  }

  @Test
  void oneStackOfTheOtherPolarityIsNoticed() {
    Survey.Source[] stacks = {stack(30).pp(10), stack((a, b, i) -> -reflectors(30, i, 0)).pp(35)};
    assertThat(said(stacks)).contains("opposite in sign once scaled (correlation -1.00)");
    scales = List.of(1.0, -1.0);
    assertThat(said(stacks)).doesNotContain("opposite in sign").contains("differ in sign");
  }

  @Test
  void aScaleWithAZeroTooManyIsNoticed() {
    scales = List.of(2.0, 0.2);
    assertThat(said(stack(30).pp(10), stack(30).pp(35))).contains("0.1 times as strong");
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
    conditioning = new Conditioning(true, 2, false);
    assertThat(said(stacks)).contains("still misaligned by 5 ms", "--max-shift");
    conditioning = new Conditioning(true, 12, true);
    assertThat(said(stacks)).doesNotContain("misaligned", "unequal");
  }

  @Test
  void aVpVsNearThePoleIsQuestioned() {
    attribute = Catalog.load().get("lambda-ratio");
    choices = settings -> settings.with(Quantity.VPVS, 1.45);
    assertThat(said(stack(30).pp(45), stack(30).pp(30))).contains("vpvs=1.45, outside");
  }

  @Test
  void aMuteHoldsForItsStackAndItsTimes() {
    MemoryVolume.Field live = (a, b, i) -> 0.05 * Math.sin(0.7 * i + 1);
    assertThat(
            concerns(stack(live).pp(10), stack((a, b, i) -> i < 100 ? 0 : live.at(a, b, i)).pp(35)))
        .filteredOn(finding -> finding.kind() == Finding.Kind.MUTE)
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
                        Finding.warning(Finding.Kind.SCALE, angle + " is weak.", "Check it.")
                            .on(AngleStack.pp("gathers", angle)))
                .toList());
    assertThat(told)
        .extracting(Finding::text)
        .containsExactly("1 is weak. The like holds for 5 other stacks. Check it.");
    assertThat(told.get(0).scope().stacks()).hasSize(6);
  }
}
