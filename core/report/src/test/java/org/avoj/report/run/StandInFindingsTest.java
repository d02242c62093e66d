package org.avoj.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.analysis.review.QcCode.QC_MUTED;
import static org.avoj.analysis.review.QcCode.QC_STAND_INS;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.Calculator;
import org.avoj.analysis.attribute.Selection;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.review.KernelTotals;
import org.avoj.analysis.review.Review;
import org.avoj.api.AngleStack;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.api.Position;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MemoryVolume;
import org.junit.jupiter.api.Test;

class StandInFindingsTest {
  private static final int SAMPLES = 300;

  private static double live(int sample) {
    return 0.05 * Math.sin(0.7 * sample + 1);
  }

  /** The findings of λ-ratio on ten traces, whose 45° stack is missing where a rule says. */
  private static List<Finding> findings(
      Optional<String> horizon, BiPredicate<Integer, Integer> missingAtTraceAndSample) {
    MemoryVolume whole = MemoryVolume.grid(1, 10, SAMPLES, (a, b, i) -> live(i));
    MemoryVolume far =
        MemoryVolume.grid(
            1,
            10,
            SAMPLES,
            (a, b, i) -> missingAtTraceAndSample.test(b % 10, i) ? Double.NaN : live(i));
    Survey survey = Survey.ofStacks(List.of(whole.pp(12), whole.pp(36), far.pp(45)), true);
    PreparedSurvey prepared = PreparedSurvey.unscaled(survey, Conditioning.NONE);
    Attribute lambda = Catalog.load().get("lambda-ratio");
    AttributeInstance instance =
        AttributeInstance.of("lambda", lambda, lambda.descriptor().defaults(), prepared.stacks());
    Calculation calculation =
        new Calculation(prepared, List.of(instance), new Selection(survey, Subvolume.ALL));
    Calculator calculator = calculation.newCalculator();
    for (int rank = 0; rank < 10; rank++) {
      Position position = survey.master().index().positionAt(rank);
      calculator.compute(position, prepared.newReader().read(position), 0, SAMPLES);
    }
    List<KernelTotals> counted =
        List.of(new KernelTotals(instance, horizon, 10L * SAMPLES, calculator.counts(instance)));
    return StandInFindings.of(Review.of(calculation), counted, counted);
  }

  @Test
  void deadTracesAreWarnedOfWithTheStackAndTheShare() {
    Finding dead = findings(Optional.empty(), (trace, i) -> trace < 8).get(0);
    assertThat(dead.code()).isEqualTo(QC_STAND_INS);
    assertThat(dead.isWarning()).isTrue();
    assertThat(dead.text())
        .contains(
            "dead or missing traces",
            "80% of lambda",
            "PP at 45° is then extrapolated",
            "noise-gain");
    assertThat(dead.scope().stacks()).extracting(AngleStack::angle).containsExactly(45.0);
  }

  @Test
  void aShallowMuteIsANoteUnlessAMapLiesInIt() {
    Finding mute = findings(Optional.empty(), (trace, i) -> i < 30).get(0);
    assertThat(mute.isWarning()).isFalse();
    assertThat(mute.text()).contains("muted down to about 116 ms", "10% of lambda");
    assertThat(mute.scope().times()).isEqualTo(new Range(0, 116));
    assertThat(findings(Optional.of("top"), (trace, i) -> i < 30).get(0).isWarning()).isTrue();
  }

  @Test
  void aTrivialShareIsANoteAndNoneIsNothing() {
    assertThat(findings(Optional.empty(), (trace, i) -> trace == 3 && i == 100))
        .extracting(Finding::isWarning)
        .containsExactly(false);
    assertThat(findings(Optional.empty(), (trace, i) -> false)).isEmpty();
  }

  @Test
  void whatAMuteDidReplacesWhatItMightDo() {
    AngleStack far = AngleStack.pp("far", 45);
    AngleStack near = AngleStack.pp("near", 12);
    Finding might = QC_MUTED.warning("Muted.").on(List.of(far, near));
    Finding did = QC_STAND_INS.warning("Others stand in.");
    Finding slight = QC_STAND_INS.note("Others stand in a little.");
    assertThat(ResultFindings.isRetold(might, List.of(did.on(far), slight.on(near)))).isTrue();
    assertThat(ResultFindings.isRetold(might, List.of(slight.on(far), did.on(near)))).isFalse();
    assertThat(ResultFindings.isRetold(might, List.of(did.on(far)))).isFalse();
  }
}
