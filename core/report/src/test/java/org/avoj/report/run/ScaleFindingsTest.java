package org.avoj.report.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.condition.PreparedSurvey;
import org.avoj.analysis.condition.Scales;
import org.avoj.api.Attribute;
import org.avoj.api.Catalog;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.volume.MemoryVolume;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleFindingsTest {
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
    assertThat(objection.orElseThrow().remedy().toString()).contains(remedy);
  }
}
