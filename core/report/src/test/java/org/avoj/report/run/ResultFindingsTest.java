package org.avoj.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.analysis.layer.LayerCode.LAYER_MATCH;
import static org.avoj.analysis.layer.LayerCode.LAYER_POOR_MATCH;
import static org.avoj.analysis.map.MapCode.MAP_LOOP_SKIPS;
import static org.avoj.analysis.map.MapCode.MAP_MIXED_POLARITY;
import static org.avoj.analysis.map.MapCode.MAP_OF_CLASSES;
import static org.avoj.analysis.map.MapCode.MAP_PICKS_LOST;
import static org.avoj.analysis.map.MapCode.MAP_RMS_OF_OFFSET;
import static org.avoj.analysis.map.MapCode.MAP_SNAP_REVERSED;
import static org.avoj.analysis.map.MapCode.MAP_WINDOW_CUT_SHORT;
import static org.avoj.analysis.review.ResultCode.RESULT_ALL_UNDEFINED;
import static org.avoj.analysis.review.ResultCode.RESULT_AMBIGUOUS_ZERO;
import static org.avoj.analysis.review.ResultCode.RESULT_HOLDS_NAN;
import static org.avoj.analysis.review.ResultCode.RESULT_KERNEL_COUNT;
import static org.avoj.report.run.SmallRun.stack;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.layer.LayerStudy;
import org.avoj.analysis.layer.WellMatch;
import org.avoj.analysis.map.Extraction;
import org.avoj.analysis.map.HorizonMap;
import org.avoj.analysis.map.HorizonSampler;
import org.avoj.analysis.map.LoopSkips;
import org.avoj.analysis.map.Snap;
import org.avoj.analysis.map.Snapping;
import org.avoj.analysis.map.Statistic;
import org.avoj.analysis.review.KernelTotals;
import org.avoj.analysis.review.Review;
import org.avoj.api.AngleStack;
import org.avoj.api.Output;
import org.avoj.api.Position;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Findings;
import org.avoj.survey.horizon.Surface;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is found once the volumes and the maps are computed. */
class ResultFindingsTest {
  private static final Snap EXTREMUM = new Snap(Snap.Target.EXTREMUM, 12);

  private final SmallRun run = new SmallRun();
  private List<HorizonMap> maps = List.of();
  private List<ResultFile> files = List.of();
  private List<KernelTotals> counted = List.of();
  private List<LayerStudy> layers = List.of();
  private Optional<Double> undefined = Optional.empty();

  private Calculation calculation() {
    return run.on(stack(30).pp(10), stack(30).pp(30));
  }

  private List<Code> codes(Calculation calculation) {
    Findings findings = new Findings();
    ResultFindings.addTo(
        findings,
        new FinishedRun(
            Review.of(calculation),
            maps,
            files,
            counted,
            List.of(),
            layers,
            new UndefinedValue(undefined)));
    return SmallRun.codes(findings.all());
  }

  private List<Code> ofMap(Statistic statistic, double time) {
    Calculation calculation = calculation();
    HorizonMap map =
        new HorizonMap(
            calculation,
            Surface.of("top", calculation.survey(), rank -> time),
            Snap.NONE,
            Optional.of(new Extraction(statistic, new Range(-20, 20))));
    HorizonSampler sampler = map.newSampler();
    IntStream.range(0, map.size()).forEach(pick -> map.fill(pick, sampler));
    maps = List.of(map);
    return codes(calculation);
  }

  /** The codes for an output's volume of 100 samples. */
  private List<Code> ofVolume(String output, int undefinedSamples) {
    run.choices = settings -> settings.withOutputs(List.of(output));
    Calculation calculation = calculation();
    files =
        List.of(new ResultFile("file", calculation.volumes().get(0), false, 100, undefinedSamples));
    return codes(calculation);
  }

  /** The codes for a snap of 100 picks. */
  private List<Code> ofSnap(int lost, int peaks, Optional<LoopSkips> skips) {
    return SmallRun.codes(
        PickFindings.of(
            new Snapping("top", EXTREMUM, false, 100, lost, peaks, skips), calculation().survey()));
  }

  @Test
  void aSnapIsQuestionedIfItLosesPicksMixesPolaritiesOrSkipsLoops() {
    assertThat(ofSnap(0, 2, Optional.empty())).isEmpty();
    assertThat(ofSnap(1, 0, Optional.empty())).containsExactly(MAP_PICKS_LOST);
    assertThat(ofSnap(0, 3, Optional.empty())).containsExactly(MAP_MIXED_POLARITY);
    LoopSkips skips =
        new LoopSkips(
            AngleStack.pp("near", 10),
            4,
            new Range(10, 11),
            new Range(20, 22),
            15,
            new Position(10, 20),
            Optional.empty());
    assertThat(ofSnap(0, 0, Optional.of(skips))).containsExactly(MAP_LOOP_SKIPS);
  }

  @Test
  void aSnapToAPeakIsExplainedUnderANegativeScale() {
    Snap peak = new Snap(Snap.Target.PEAK, 12);
    assertThat(PickFindings.reversedPolarity(calculation().prepared(), peak)).isEmpty();
    run.scales = List.of(-1.0);
    assertThat(PickFindings.reversedPolarity(calculation().prepared(), EXTREMUM)).isEmpty();
    assertThat(PickFindings.reversedPolarity(calculation().prepared(), peak).map(Finding::code))
        .contains(MAP_SNAP_REVERSED);
  }

  @Test
  void aWindowThatLeavesTheTracesIsWarnedOf() {
    assertThat(ofMap(Statistic.MAX, 600)).isEmpty();
    assertThat(ofMap(Statistic.MAX, 8)).containsExactly(MAP_WINDOW_CUT_SHORT);
  }

  @Test
  void aStatisticThatDoesNotSuitAnOutputIsWarnedOf() {
    assertThat(ofMap(Statistic.RMS, 600)).containsExactly(MAP_RMS_OF_OFFSET);
    run.attribute = "intercept-gradient";
    assertThat(ofMap(Statistic.RMS, 600)).isEmpty();
    run.attribute = "avo-class";
    assertThat(ofMap(Statistic.MAX, 600)).containsExactly(MAP_OF_CLASSES);
  }

  @Test
  void undefinedSamplesAreSpokenOfWhereTheyCanMislead() {
    assertThat(ofVolume("value", 99)).isEmpty();
    assertThat(ofVolume("value", 100)).containsExactly(RESULT_ALL_UNDEFINED);
    assertThat(ofVolume("noise-gain", 0)).isEmpty();
    assertThat(ofVolume("noise-gain", 1)).containsExactly(RESULT_HOLDS_NAN);
    undefined = Optional.of(-999.25);
    assertThat(ofVolume("noise-gain", 1)).isEmpty();
  }

  @Test
  void magnitudesThatHoldZeroWhereTheyAreUnknownShareOneWarning() {
    Calculation calculation = calculation();
    AttributeInstance.Volume magnitude =
        new AttributeInstance.Volume(
            calculation.instances().get(0), Output.sequential("strength", "A magnitude"));
    files =
        List.of(
            new ResultFile("one", magnitude, false, 100, 1),
            new ResultFile("other", magnitude, false, 100, 2));
    assertThat(codes(calculation)).containsExactly(RESULT_AMBIGUOUS_ZERO);
  }

  @Test
  void whatAKernelCountedIsWarnedOf() {
    Calculation calculation = calculation();
    counted =
        List.of(
            new KernelTotals(
                calculation.instances().get(0),
                Optional.empty(),
                100,
                Map.of("poles", 3L, "overflows", 0L)));
    assertThat(codes(calculation)).containsExactly(RESULT_KERNEL_COUNT);
  }

  @ParameterizedTest
  @CsvSource({"0.49,true", "0.5,false"})
  void aPropertyMatchesPoorlyIfItDoesAtOneWell(double correlation, boolean isPoor) {
    Calculation calculation = calculation();
    List<WellMatch> matches =
        List.of(
            new WellMatch("A", false, 200, 0.9, 1), new WellMatch("B", true, 200, correlation, 1));
    LayerStudy.Property property =
        new LayerStudy.Property(
            calculation.volumes().get(0).output(), Optional.empty(), Optional.empty(), matches);
    layers =
        List.of(
            new LayerStudy(
                calculation.instances().get(0),
                new Range(8, 40),
                List.of(property),
                Optional.empty()));
    assertThat(codes(calculation)).containsExactly(isPoor ? LAYER_POOR_MATCH : LAYER_MATCH);
  }
}
