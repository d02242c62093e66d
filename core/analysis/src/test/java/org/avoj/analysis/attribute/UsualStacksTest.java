package org.avoj.analysis.attribute;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.signal.Range;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MemoryVolume;
import org.junit.jupiter.api.Test;

class UsualStacksTest {
  private static MemoryVolume liveFrom(int first) {
    return MemoryVolume.grid(
        1, 3, 60, (a, b, i) -> i < first ? Double.NaN : 0.05 * Math.sin(i + 1));
  }

  private static int[] hatchedSamples(String id, int middleFrom, int farFrom) {
    Survey survey =
        Survey.ofStacks(
            List.of(liveFrom(0).pp(0), liveFrom(middleFrom).pp(36), liveFrom(farFrom).pp(45)),
            true);
    PreparedSurvey prepared = PreparedSurvey.unscaled(survey, Conditioning.NONE);
    Attribute attribute = Catalog.load().get(id);
    AttributeInstance instance =
        AttributeInstance.of(id, attribute, attribute.descriptor().defaults(), prepared.stacks());
    Calculation calculation =
        new Calculation(prepared, List.of(instance), new Selection(survey, Subvolume.ALL));
    boolean[] column =
        Section.through(Section.middleOf(calculation), Range.ALL, calculation)
            .onStandIns()
            .get(0)[0];
    return IntStream.range(0, column.length).filter(i -> column[i]).toArray();
  }

  @Test
  void aMuteIsMarkedOnlyWhereOtherStacksGaveAResult() {
    assertThat(hatchedSamples("lambda-ratio", 5, 20)).isEqualTo(IntStream.range(5, 20).toArray());
  }

  @Test
  void soItIsForAttributesWithNoOutputOfNoiseGain() {
    assertThat(hatchedSamples("fatti", 0, 0)).isEmpty();
    assertThat(hatchedSamples("fatti", 0, 20)).isEqualTo(IntStream.range(0, 20).toArray());
  }

  @Test
  void theMuteOfAStackThatIsNotUsedIsNotMarked() {
    assertThat(hatchedSamples("impedance-j", 0, 20)).isEmpty();
  }
}
