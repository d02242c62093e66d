package org.avoj.formats.well;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.avoj.formats.text.Table;
import org.avoj.survey.well.Depth;
import org.avoj.survey.well.DepthKind;
import org.avoj.survey.well.Top;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TopsTest extends WellTexts {
  @Test
  void depthsWithoutAHeadingAreGuessedToBeMeasured() {
    assertThat(Tops.read(text("Top Heimdal 2153.5\nChalk 2400"), SELECTOR, findings))
        .containsExactly(
            new Top("Top Heimdal", new Depth(2153.5, DepthKind.MD), Optional.empty()),
            new Top("Chalk", new Depth(2400, DepthKind.MD), Optional.empty()));
    assertWarned("measured", "MD, TVD or TVDSS");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MD,GR,Formation\n1,50,Chalk\n2,51,Chalk\n3,52,Chalk",
        "Horizon,X,Y,Z\nTop,1,2,3\nBase,1,2,4"
      })
  void logsAndHorizonsAreNoTops(String text) {
    assertThat(Tops.formatOf(text(text))).isEmpty();
    assertThat(Tops.suits(Table.of(text(text)))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Surface,MD\nSeabed,\nTop A,1600\nTop B,1800",
        "Top;MD\nSeabed;n/a\nUtsira;\nTop A;1600\nTop B;1800",
        "Surface MD\nSea bed\nTop A 1600\nTop B 1800"
      })
  void aFirstTopWithoutADepthIsLeftOut(String text) {
    assertThat(Tops.read(text(text), SELECTOR, findings))
        .containsExactly(
            new Top("Top A", new Depth(1600, DepthKind.MD), Optional.empty()),
            new Top("Top B", new Depth(1800, DepthKind.MD), Optional.empty()));
    assertWarned("Skipped");
  }
}
