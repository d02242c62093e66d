package org.avoj.volumes.segy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertedWavesTest {
  @ParameterizedTest
  @CsvSource({
    "PS GATHERS AFTER ROTATION, true",
    "Converted-wave CCP gathers, true",
    "WAVE MODE: P-SV, true",
    "COMPONENT = RADIAL, true",
    "OBC radial component, true",
    "PSTM GATHERS, false",
    "GPS DATA MERGED, false",
    "CONVERTED WAVE ATTENUATION, false",
    "RADIAL TRACE FILTER, false",
    "TYPE: PSDM, false",
    "PP gathers of a PP and PS survey, false"
  })
  void aStatementCountsAndAMentionDoesNot(String card, boolean states) {
    assertThat(ConvertedWaves.statedIn(List.of(card)).isPresent()).isEqualTo(states);
  }
}
