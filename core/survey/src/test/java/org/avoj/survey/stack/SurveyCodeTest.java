package org.avoj.survey.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.survey.FindingCodes.codesOf;
import static org.avoj.survey.stack.SurveyCode.SURVEY_AXES_DIFFER;
import static org.avoj.survey.stack.SurveyCode.SURVEY_CUBE_INVALID_SAMPLES;
import static org.avoj.survey.stack.SurveyCode.SURVEY_CUBE_LACKS_TRACES;
import static org.avoj.survey.stack.SurveyCode.SURVEY_CUBE_MISPLACED;
import static org.avoj.survey.stack.SurveyCode.SURVEY_FILE_REPEATED;
import static org.avoj.survey.stack.SurveyCode.SURVEY_LIKE_PS_TIME;
import static org.avoj.survey.stack.SurveyCode.SURVEY_MATCHED_BY_ORDER;
import static org.avoj.survey.stack.SurveyCode.SURVEY_STACK_MISPLACED;
import static org.avoj.survey.stack.SurveyCode.SURVEY_TRACES_LACKING;
import static org.avoj.survey.stack.SurveyCode.SURVEY_TRACES_OUTSIDE;

import java.util.List;
import org.avoj.api.AngleStack;
import org.avoj.signal.Range;
import org.avoj.survey.field.RangeCheck;
import org.avoj.survey.finding.Code;
import org.avoj.survey.volume.MapPoint;
import org.avoj.survey.volume.MemoryVolume;
import org.avoj.survey.volume.Numbering;
import org.junit.jupiter.api.Test;

/** Each way in which volumes differ raises its own code, and no other. */
class SurveyCodeTest {
  private static MemoryVolume volume(int inlines, int samples) {
    return MemoryVolume.grid(inlines, 9, samples, (inline, crossline, i) -> 2);
  }

  private static MemoryVolume movedEast(double metres) {
    return volume(4, 20).mapped(at -> new MapPoint(metres + 25 * at.crossline(), 0));
  }

  private static List<Code> codes(Survey.Source... stacks) {
    return codesOf(Survey.ofStacks(List.of(stacks), false).findings());
  }

  private static List<Code> ofFarStack(MemoryVolume far) {
    return codes(movedEast(0).pp(20), far.pp(40));
  }

  private static List<Code> ofCube(MemoryVolume file) {
    Survey survey = Survey.ofStacks(List.of(movedEast(0).pp(20)), false);
    Cube cube = new Cube(file, survey, new RangeCheck("Vp/Vs", new Range(1, 10), value -> value));
    assertThat(cube.file()).contains(file.path());
    return codesOf(survey.findings());
  }

  @Test
  void stacksOfAnotherOutlineOrAxisAreReported() {
    assertThat(ofFarStack(volume(4, 20))).isEmpty();
    assertThat(ofFarStack(volume(3, 20))).containsExactly(SURVEY_TRACES_LACKING);
    assertThat(ofFarStack(volume(5, 20))).containsExactly(SURVEY_TRACES_OUTSIDE);
    assertThat(ofFarStack(volume(4, 30))).containsExactly(SURVEY_AXES_DIFFER);
  }

  @Test
  void aVolumeIsMisplacedFromThreeQuartersOfABin() {
    assertThat(ofFarStack(movedEast(18))).isEmpty();
    assertThat(ofFarStack(movedEast(19))).containsExactly(SURVEY_STACK_MISPLACED);
    assertThat(ofCube(movedEast(18))).isEmpty();
    assertThat(ofCube(movedEast(19))).containsExactly(SURVEY_CUBE_MISPLACED);
  }

  @Test
  void oneFileForTwoStacksIsWarnedOf() {
    Survey.Source far =
        new Survey.Source(AngleStack.pp("far", 40), () -> volume(4, 20).named("pp20"));
    assertThat(codes(volume(4, 20).pp(20), far)).containsExactly(SURVEY_FILE_REPEATED);
  }

  @Test
  void aPsStackThatIsAQuarterLongerMayBeInPsTime() {
    AngleStack ps = AngleStack.ps("ps", 30);
    assertThat(codes(volume(4, 21).pp(20), volume(4, 25).as(ps)))
        .doesNotContain(SURVEY_LIKE_PS_TIME);
    assertThat(codes(volume(4, 21).pp(20), volume(4, 26).as(ps))).contains(SURVEY_LIKE_PS_TIME);
  }

  @Test
  void stacksWithoutPositionsAreMatchedByOrder() {
    assertThat(
            codes(
                volume(1, 20).numbered(Numbering.BY_ORDER).pp(20),
                volume(1, 20).numbered(Numbering.BY_ORDER).pp(40)))
        .containsExactly(SURVEY_MATCHED_BY_ORDER);
  }

  @Test
  void theGapsOfACubeAreWarnedOf() {
    MemoryVolume spiked = volume(4, 20);
    spiked.traces.get(7).samples()[3] = 99;
    assertThat(ofCube(spiked)).containsExactly(SURVEY_CUBE_INVALID_SAMPLES);
    assertThat(ofCube(volume(3, 20))).containsExactly(SURVEY_CUBE_LACKS_TRACES);
  }
}
