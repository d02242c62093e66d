package org.avoj.report.well;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.well.Accuracy;
import org.avoj.analysis.well.Misfit;
import org.avoj.analysis.well.RatioForm;
import org.avoj.analysis.well.TieCode;
import org.avoj.api.Catalog;
import org.avoj.api.Descriptor;
import org.junit.jupiter.api.Test;

class AccuracyTextTest {
  private static final Descriptor LAMBDA = Catalog.load().get("lambda-ratio").descriptor();
  private static final Conditioning BALANCED =
      new Conditioning(false, Conditioning.DEFAULT_MAX_SHIFT, true);

  private static Accuracy withErrors(double deconvolved, double beds, boolean followsVpvs) {
    return new Accuracy(
        List.of(score(RatioForm.DECONVOLVED, deconvolved), score(RatioForm.BEDS, beds)),
        true,
        followsVpvs);
  }

  private static Accuracy.Score score(RatioForm form, double error) {
    return new Accuracy.Score("A", LAMBDA, form, new Misfit(error * error, 1, 3, 4));
  }

  @Test
  void theTableGivesEachErrorWithItsCoverage() {
    assertThat(AccuracyText.table(withErrors(1.5, 0.8, false)).get(1))
        .containsExactly("λ-ratio", "none", "1.50 (75%)", "0.80 (75%)");
  }

  @Test
  void theBestRunIsSpeltInFull() {
    assertThat(AccuracyText.bestRun(withErrors(1.5, 0.8, true), BALANCED))
        .hasToString(
            " --balance --vpvs well --attribute lambda-ratio:beds=12,outputs=value+low+high");
    assertThat(AccuracyText.bestRun(withErrors(0.7, 0.8, false), BALANCED))
        .hasToString(" --deconvolve --attribute lambda-ratio:outputs=value+low+high");
  }

  @Test
  void sizesAreDoubtedOnlyIfNoFormBeatsOne() {
    assertThat(AccuracyText.doubt(withErrors(1.5, 0.9, false))).isEmpty();
    assertThat(AccuracyText.doubt(withErrors(1.5, 1.1, false)).orElseThrow().code())
        .isEqualTo(TieCode.TIE_SIZES_MEANINGLESS);
  }
}
