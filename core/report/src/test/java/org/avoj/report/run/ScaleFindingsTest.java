package org.avoj.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.analysis.condition.ScaleCode.SCALE_ABSENT;
import static org.avoj.analysis.condition.ScaleCode.SCALE_GIVEN;
import static org.avoj.analysis.condition.ScaleCode.SCALE_GUESSED;
import static org.avoj.analysis.condition.ScaleCode.SCALE_OWN_UNITS;
import static org.avoj.analysis.condition.ScaleCode.SCALE_UNFIT;
import static org.avoj.analysis.condition.ScaleCode.SCALE_UNUSUAL_RMS;
import static org.avoj.report.run.SmallRun.stack;

import java.util.List;
import java.util.Optional;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.condition.Scales;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MemoryVolume;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleFindingsTest {
  private final SmallRun run = new SmallRun();

  @ParameterizedTest
  @CsvSource({"NONE,Give --scale", "TIED,tie again"})
  void theRemedyForImpossibleCoefficientsDependsOnWhereTheScalesCameFrom(
      Scales.Origin origin, String remedy) {
    Survey survey =
        Survey.ofStacks(List.of(MemoryVolume.grid(2, 2, 20, (a, b, i) -> 50 + i).pp(30)), false);
    PreparedSurvey prepared =
        new PreparedSurvey(survey, Conditioning.NONE, probe -> new Scales(survey.stacks(), origin));
    Attribute j = Catalog.load().get("impedance-j");
    Optional<Finding> objection =
        ScaleFindings.objection(
            prepared, j.descriptor(), j.availability(prepared.stacks(), j.descriptor().defaults()));
    assertThat(objection.orElseThrow().code()).isEqualTo(SCALE_UNFIT);
    assertThat(objection.orElseThrow().remedy().toString()).contains(remedy);
  }

  private List<Code> codes() {
    return SmallRun.codes(
        ScaleFindings.of(
            run.on(stack((a, b, i) -> i % 2 == 0 ? 0.1 : -0.1).pp(30), stack(30).pp(10))));
  }

  @Test
  void scalesThatNoWellTiedAreSaidToBeSo() {
    assertThat(codes()).containsExactly(SCALE_GIVEN);
    run.origin = Scales.Origin.GUESSED;
    assertThat(codes()).containsExactly(SCALE_GUESSED);
    run.origin = Scales.Origin.NONE;
    assertThat(codes()).containsExactly(SCALE_ABSENT);
    run.origin = Scales.Origin.TIED;
    assertThat(codes()).isEmpty();
  }

  @Test
  void anAttributeThatNeedsNoScaleIsInTheUnitsOfUnscaledStacks() {
    run.attribute = "intercept-gradient";
    assertThat(codes()).isEmpty();
    run.origin = Scales.Origin.NONE;
    assertThat(codes()).containsExactly(SCALE_OWN_UNITS);
  }

  @ParameterizedTest
  @CsvSource({"0.04,true", "1,false", "1.9,false", "2.1,true"})
  void anRmsUnlikeThatOfReflectionCoefficientsIsQuestioned(double scale, boolean isUnusual) {
    run.scales = List.of(scale, 1.0);
    assertThat(codes().contains(SCALE_UNUSUAL_RMS)).isEqualTo(isUnusual);
  }
}
