package org.avoj.batch.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.well.TieCode;
import org.avoj.survey.finding.Finding;
import org.junit.jupiter.api.Test;

class TieVerdictTest {
  private static List<Finding> verdict(TieCode... codes) {
    return TieVerdict.of(Stream.of(codes).map(code -> code.warning("Doubt.")).toList());
  }

  @Test
  void theGravestDoubtSpeaksForTheRest() {
    List<Finding> verdict =
        verdict(TieCode.TIE_LOW_VPVS, TieCode.TIE_POOR_STACK, TieCode.TIE_UNCERTAIN_SCALE);
    assertThat(verdict).extracting(Finding::code).containsExactly(TieCode.TIE_POOR_STACK);
    assertThat(verdict.get(0).text()).isEqualTo("Doubt. The tie has 2 more warnings.");
  }

  @Test
  void noDoubtThatMayVoidTheResultIsLeftOut() {
    TieCode[] grave = {
      TieCode.TIE_UNSETTLED, TieCode.TIE_EQUALISED, TieCode.TIE_SWAPPED, TieCode.TIE_OTHER
    };
    assertThat(verdict(grave)).extracting(Finding::code).containsExactly(grave);
  }

  @Test
  void aDoubtAboutThePolarityOfVersion1IsRepeated() throws URISyntaxException {
    Path stored = Path.of(TieVerdictTest.class.getResource("/format-1/tie.json").toURI());
    assertThat(TieVerdict.of(CalibrationFile.read(stored).doubts(Conditioning.NONE)))
        .anySatisfy(doubt -> assertThat(doubt.text()).contains("The opposite polarity"));
  }
}
