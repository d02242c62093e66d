package org.avoj.formats.rock;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.avoj.api.AngleStack;
import org.avoj.api.RockTrend;
import org.avoj.survey.finding.Finding;
import org.avoj.survey.stack.Survey;
import org.avoj.survey.unit.Unit;
import org.avoj.survey.well.Elastic;
import org.avoj.volumes.Volumes;
import org.avoj.volumes.option.ReadOptions;
import org.avoj.volumes.segy.TestSegy;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackgroundReaderTest {
  @TempDir Path folder;

  @Test
  void onlyFeetThatNothingStatesAreAWarning() {
    assertThat(found(3, Optional.empty()))
        .extracting(Finding::code, Finding::isWarning)
        .containsExactly(RockFieldCode.CUBE_UNIT_FROM_VALUES, false);
    assertThat(found(9800, Optional.empty()))
        .extracting(Finding::code, Finding::isWarning)
        .containsExactly(RockFieldCode.CUBE_UNIT_FROM_WELLS, true);
    assertThat(found(9800, Optional.of(Unit.FEET_PER_SECOND)))
        .extracting(Finding::code, Finding::isWarning)
        .containsExactly(RockFieldCode.CUBE_UNIT_STATED, false);
  }

  private Finding found(double vp, Optional<Unit> unit) {
    Path cube = TestSegy.grid(2, 2, 50, (a, b, i) -> vp).write(folder.resolve("vp.sgy"));
    Survey.Source stack =
        new Survey.Source(AngleStack.pp("near", 10), () -> Volumes.open(cube, ReadOptions.DETECT));
    try (Survey survey = Survey.ofStacks(List.of(stack), true)) {
      BackgroundReader.read(
          new BackgroundReader.Source(Elastic.VP, cube, unit),
          survey,
          ReadOptions.DETECT,
          RockTrend.of(List.of(new RockTrend.Knot(0, 3000, 1500, 2.3, 0.05))));
      return survey.findings().all().stream()
          .filter(finding -> finding.code() instanceof RockFieldCode)
          .findFirst()
          .orElseThrow();
    }
  }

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
