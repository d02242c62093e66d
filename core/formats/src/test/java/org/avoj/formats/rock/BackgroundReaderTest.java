package org.avoj.formats.rock;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.Elastic;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackgroundReaderTest {
  @ParameterizedTest
  @CsvSource({
    "C 3 UNITS: FT/SEC, VP, FEET_PER_SECOND",
    "Vs (km/s); water at 1480 m/s, VS, KILOMETRES_PER_SECOND",
    "Density in kg/m3 from Vp in m/s, DENSITY, KILOGRAMS_PER_CUBIC_METRE",
    "Replacement velocity 1500m/s, VP,",
    "Converted from ft/s to m/s, VP,"
  })
  void onlyAClearStatementGivesTheUnit(String line, Elastic property, @Nullable Unit unit) {
    assertThat(BackgroundReader.statedIn(List.of(line), property))
        .isEqualTo(Optional.ofNullable(unit));
  }
}
