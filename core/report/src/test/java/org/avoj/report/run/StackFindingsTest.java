package org.avoj.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.analysis.review.QcCode.QC_CLIPPED;

import java.util.List;
import org.avoj.analysis.attribute.AttributeInstance;
import org.avoj.analysis.attribute.Calculation;
import org.avoj.analysis.attribute.Selection;
import org.avoj.analysis.attribute.Subvolume;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.review.Focus;
import org.avoj.analysis.review.Review;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.signal.Range;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MemoryVolume;
import org.junit.jupiter.api.Test;

/** On 4 ms samples, the far stack is live from 200 to 796 ms but for its last three crosslines. */
class StackFindingsTest {
  private static final MemoryVolume WHOLE = MemoryVolume.grid(1, 9, 300, (a, b, i) -> wave(i));
  private static final int LAST = 28;
  private static final MemoryVolume MUTED =
      MemoryVolume.grid(
          1, 9, 300, (a, b, i) -> b < LAST - 2 && (i < 50 || i >= 200) ? Double.NaN : wave(i));

  private static double wave(int sample) {
    return 0.05 * Math.sin(0.7 * sample + 1) * (1 + sample / 300.0);
  }

  private static List<Finding> warnings(String id, Subvolume part, MemoryVolume far) {
    Survey survey = Survey.ofStacks(List.of(WHOLE.pp(0), WHOLE.pp(36), far.pp(45)), true);
    PreparedSurvey prepared = PreparedSurvey.unscaled(survey, Conditioning.NONE);
    Attribute attribute = Catalog.load().get(id);
    AttributeInstance instance =
        AttributeInstance.of(id, attribute, attribute.descriptor().defaults(), prepared.stacks());
    Calculation calculation =
        new Calculation(prepared, List.of(instance), new Selection(survey, part));
    return StackFindings.of(Review.of(calculation).health(), survey.unit(), Focus.of(calculation))
        .stream()
        .filter(Finding::isWarning)
        .toList();
  }

  private static Subvolume window(double from, double to) {
    return new Subvolume(Range.ALL, Range.ALL, new Range(from, to));
  }

  @Test
  void aMuteIsWarnedOfOnlyWhereTheWindowReachesIt() {
    assertThat(warnings("lambda-ratio", window(100, 500), MUTED)).hasSize(1);
    assertThat(warnings("lambda-ratio", window(500, 900), MUTED)).hasSize(1);
    assertThat(warnings("lambda-ratio", window(300, 700), MUTED)).isEmpty();
  }

  @Test
  void aMuteOfOtherLinesOrOfAnUnusedStackIsNotWarnedOf() {
    Subvolume live = new Subvolume(Range.ALL, new Range(LAST - 2, LAST), Range.ALL);
    assertThat(warnings("lambda-ratio", live, MUTED)).isEmpty();
    assertThat(warnings("impedance-j", Subvolume.ALL, MUTED)).isEmpty();
  }

  @Test
  void clippingIsWarnedOfOnlyAtItsTimes() {
    MemoryVolume clipped =
        MemoryVolume.grid(
            1, 9, 300, (a, b, i) -> i >= 100 && i < 120 ? Math.copySign(0.2, wave(i)) : wave(i));
    assertThat(warnings("lambda-ratio", window(300, 450), clipped))
        .extracting(Finding::code)
        .containsExactly(QC_CLIPPED);
    assertThat(warnings("lambda-ratio", window(600, 900), clipped)).isEmpty();
  }
}
