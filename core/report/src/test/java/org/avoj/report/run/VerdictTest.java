package org.avoj.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.avoj.analysis.condition.ScaleCode.SCALE_GIVEN;
import static org.avoj.analysis.review.QcCode.QC_CLIPPED;
import static org.avoj.analysis.review.QcCode.QC_MISALIGNED;
import static org.avoj.analysis.review.QcCode.QC_MUTED;
import static org.avoj.analysis.review.QcCode.QC_OPPOSED;
import static org.avoj.analysis.review.ResultCode.RESULT_ANGLE_EXTRAPOLATED;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Function;
import org.avoj.report.plot.Page;
import org.avoj.survey.finding.Code;
import org.avoj.survey.finding.Findings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VerdictTest {
  /** In the order in which they are found, which is not that of their ranks. */
  private static final List<Code> CODES =
      List.of(RESULT_ANGLE_EXTRAPOLATED, QC_CLIPPED, QC_MISALIGNED, QC_OPPOSED, QC_MUTED);

  private static Findings worded(Function<Code, String> words) {
    Findings findings = new Findings();
    findings.add(SCALE_GIVEN.note(words.apply(SCALE_GIVEN)));
    CODES.forEach(code -> findings.add(code.warning(words.apply(code))));
    return findings;
  }

  private static String html(Findings findings) {
    Page page = new Page("Run");
    new Verdict(findings).addTo(page, "");
    new Verdict(findings).addRestTo(page.paragraph("The figures"));
    return page.html();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "All is well at ",
        "The opposite polarity: do not quote, run with --deconvolve at "
      })
  void rewordingChangesNeitherTheVerdictNorWhatIsShown(String words) {
    String plain = html(worded(Code::name));
    assertThat(plain)
        .containsSubsequence(
            "Do not rely",
            "QC_OPPOSED",
            "QC_MISALIGNED",
            "QC_MUTED",
            "The figures",
            "Further warnings",
            "QC_CLIPPED",
            "<details>",
            "1 slight warning and 1 note",
            "RESULT_ANGLE_EXTRAPOLATED",
            "SCALE_GIVEN");
    assertThat(html(worded(code -> words + code.name())).replace(words, "")).isEqualTo(plain);
  }

  @Test
  void theRecordGivesEachFindingItsCodeInRank() {
    List<JsonObject> json = RunJson.json(worded(code -> "Words."));
    assertThat(json)
        .extracting(finding -> finding.get("code").getAsString())
        .containsExactly(
            "qc-opposed",
            "qc-misaligned",
            "qc-muted",
            "qc-clipped",
            "result-angle-extrapolated",
            "scale-given");
    assertThat(json.get(5).toString())
        .isEqualTo("{\"code\":\"scale-given\",\"severity\":\"note\",\"text\":\"Words.\"}");
  }
}
