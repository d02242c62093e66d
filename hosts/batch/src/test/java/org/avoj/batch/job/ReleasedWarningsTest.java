package org.avoj.batch.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.google.gson.JsonObject;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.avoj.analysis.condition.Conditioning;
import org.avoj.analysis.well.TieCode;
import org.avoj.report.Json;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.finding.Impact;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ReleasedWarningsTest {
  private static Path stored(String format) throws URISyntaxException {
    return Path.of(ReleasedWarningsTest.class.getResource("/" + format + "/tie.json").toURI());
  }

  @Test
  void aDoubtAboutThePolarityOfVersion1VoidsTheWholeResult() throws URISyntaxException {
    List<Finding> doubts = CalibrationFile.read(stored("format-1")).doubts(Conditioning.NONE);
    assertThat(doubts)
        .extracting(Finding::code)
        .startsWith(
            TieCode.TIE_UNSETTLED,
            TieCode.TIE_UNCERTAIN_SCALE,
            TieCode.TIE_ROTATED_PHASE,
            TieCode.TIE_UNSETTLED);
    assertThat(doubts.get(3).text())
        .contains("The opposite polarity is nearly as good", "sea floor");
    assertThat(doubts.get(3).impact()).isEqualTo(Impact.WHOLE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
TIE_UNSETTLED       | The tie is too poor. Do not quote results that rest on this tie.
TIE_QUARTER_TURN    | Undecided. The whole wavelet settles the sign of the results, so run with --deconvolve.
TIE_OPPOSITE_PHASE  | It is opposite. Its scale has the common sign, which is wrong for it.
TIE_ROTATED_PHASE   | It is turned. The attributes assume zero-phase data: run with --deconvolve.
TIE_UNCERTAIN_SCALE | The scale is uncertain for PP 12° (±22%). The size of an anomaly is as uncertain.
TIE_LOW_VPVS        | log.las: Vp/Vs is low. Use λ-ratio and Poisson far/near to find such rock.
""")
  void aSentenceOfVersion2GetsItsCode(TieCode code, String sentence) {
    assertThat(ReleasedWarnings.migrate(sentence).code()).isEqualTo(code);
  }

  @Test
  void anUnknownSentenceIsKeptWhole() {
    assertThat(ReleasedWarnings.migrate("Edited by 100% hand.").warning())
        .extracting(Finding::code, Finding::text)
        .containsExactly(TieCode.TIE_OTHER, "Edited by 100% hand.");
  }

  @ParameterizedTest
  @EnumSource
  void rewordingAStoredDoubtChangesNeitherItsRankNorItsCure(TieCode code, @TempDir Path folder)
      throws Exception {
    JsonObject json = JsonInput.read(stored("format-2"));
    json.add(
        "doubts",
        Json.of(
            List.of(
                Json.object(
                    "code",
                    code.id(),
                    "statement",
                    "Do not quote results that rest on this tie: run with --deconvolve."))));
    Calibration read =
        CalibrationFile.read(Files.writeString(folder.resolve("tie.json"), json.toString()));
    assertThat(read.doubts(Conditioning.NONE))
        .extracting(Finding::code, Finding::impact)
        .containsExactly(tuple(code, code.impact()));
    assertThat(read.doubts(Conditioning.NONE.deconvolvingAfter(Conditioning.NONE)))
        .hasSize(code.isCuredByDeconvolution() ? 0 : 1);
  }
}
