package org.avoj.report.well;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import org.avoj.analysis.well.Accuracy;
import org.avoj.analysis.well.AttributeCheck;
import org.avoj.analysis.well.Comparison;
import org.avoj.analysis.well.DeconvolutionEffect;
import org.avoj.analysis.well.TieCheck;
import org.avoj.api.Catalog;
import org.avoj.api.Descriptor;
import org.avoj.api.Output;
import org.avoj.api.Position;
import org.avoj.api.Sampling;
import org.avoj.survey.well.TimedCurve;
import org.avoj.survey.well.WellInTime;
import org.junit.jupiter.api.Test;

class CheckTextTest {
  private static final DeconvolutionEffect NO_EFFECT =
      new DeconvolutionEffect(List.of(), List.of());
  private static final Sampling AXIS = new Sampling(0, 25, 4);
  private static final double[] LOG = {1, -1, 1, -1};
  private static final Descriptor J =
      Descriptor.builder("j", "J").output(Output.ratio(Output.VALUE, "")).build();

  private static TieCheck check(List<TieCheck.AtWell> wells, DeconvolutionEffect effect) {
    return new TieCheck(wells, effect, new Accuracy(List.of(), false, false));
  }

  private static TieCheck.Trial trial(String name, double... seismic) {
    TimedCurve none = TimedCurve.measured(1, 1, 1, 1);
    return new TieCheck.Trial(
        new WellInTime(
            name,
            0,
            AXIS,
            none,
            none,
            none,
            none,
            List.of(new WellInTime.Waypoint(0, new Position(1, 1), Optional.empty())),
            List.of()),
        new AttributeCheck.Seismic(new float[0][], AXIS, List.of(), 2),
        Optional.empty(),
        new AttributeCheck(
            List.of(new Comparison(J, AXIS, seismic, LOG, 0, List.of())),
            List.of(new AttributeCheck.LeftOut("λ-ratio", "No far stack."))),
        new TreeMap<>());
  }

  @Test
  void oneWellIsSaidNotToBeBlind() {
    TieCheck check =
        check(List.of(new TieCheck.AtWell(trial("A", 2, -2, 2, -2), Optional.empty())), NO_EFFECT);
    assertThat(CheckText.summary(check)).contains("J 1.00", "not blind");
    assertThat(CheckText.table(check).get(1))
        .containsExactly("A", "not blind", "100 ms", "1.00, 2.0× too strong");
    assertThat(CheckText.notes(check)).containsExactly("λ-ratio is not compared. No far stack.");
  }

  @Test
  void blindFiguresComeFirstAndMakeTheSummary() {
    TieCheck check =
        check(
            List.of(
                new TieCheck.AtWell(trial("A", LOG), Optional.of(trial("A", 0.5, -0.5, 0.5, -0.5))),
                new TieCheck.AtWell(trial("B", LOG), Optional.of(trial("B", 1, 1, -1, -1)))),
            NO_EFFECT);
    assertThat(CheckText.summary(check)).startsWith("Blind").endsWith("J 0.50.");
    assertThat(CheckText.table(check))
        .extracting(row -> row.get(3))
        .containsExactly(
            "J", "1.00, 2.0× too weak", "0.00, no match", "1.00, right size", "1.00, right size");
    assertThat(CheckJson.of(check).keySet())
        .containsExactly("blind", "notBlind", "deconvolution", "errorsAreBlind", "errors");
  }

  @Test
  void deconvolutionIsSaidToHelpOnlyIfTheMatchImproves() {
    List<TieCheck.AtWell> lone = List.of(new TieCheck.AtWell(trial("A", LOG), Optional.empty()));
    DoubleFunction<String> said =
        after ->
            CheckText.deconvolution(
                    check(
                        lone,
                        new DeconvolutionEffect(
                            List.of(new DeconvolutionEffect.Change(J, 0.6, after)), List.of())))
                .orElseThrow()
                .toString();
    assertThat(said.apply(0.7)).contains("improves", "J from 0.60 to 0.70", "optimistic");
    assertThat(said.apply(0.55)).contains("does not improve");
    assertThat(CheckText.deconvolution(check(lone, NO_EFFECT))).isEmpty();
  }

  @Test
  void aGainOnAverageDoesNotHideAnAttributeThatMatchesWorse() {
    Descriptor lambda = Catalog.load().get("lambda-ratio").descriptor();
    DeconvolutionEffect mixed =
        new DeconvolutionEffect(
            List.of(
                new DeconvolutionEffect.Change(J, 0.6, 0.9),
                new DeconvolutionEffect.Change(lambda, 0.63, 0.53)),
            List.of());
    assertThat(CheckText.deconvolution(check(List.of(), mixed)).orElseThrow().toString())
        .startsWith("--deconvolve helps " + J.displayName() + ", but harms λ-ratio.");
  }

  @Test
  void deconvolutionIsNotAdvisedIfItClearlyHarmsOneWell() {
    DoubleFunction<DeconvolutionEffect> withGainAtB =
        gain ->
            new DeconvolutionEffect(
                List.of(new DeconvolutionEffect.Change(J, 0.6, 0.6 + (0.3 + gain) / 2)),
                List.of(
                    new DeconvolutionEffect.AtWell("A", 0.3),
                    new DeconvolutionEffect.AtWell("B", gain)));
    assertThat(withGainAtB.apply(-0.02).helps()).isTrue();
    DeconvolutionEffect harmful = withGainAtB.apply(-0.15);
    assertThat(harmful.helps()).isFalse();
    assertThat(CheckText.deconvolution(check(List.of(), harmful)).orElseThrow().toString())
        .startsWith("--deconvolve helps on average, but lowers the correlation by 0.15 at B,");
  }
}
