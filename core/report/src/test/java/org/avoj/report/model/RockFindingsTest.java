package org.avoj.report.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.avoj.physics.Reflector;
import org.avoj.physics.Rock;
import org.avoj.survey.finding.Finding;
import org.junit.jupiter.api.Test;

class RockFindingsTest {
  @Test
  void aDensityInThePlaceOfVsIsNoticed() {
    assertThat(RockFindings.order("The shale", 3270, 2.2).orElseThrow().text())
        .startsWith("The shale has a Vp/Vs over 10.");
    assertThat(RockFindings.order("The shale", 3270, 1650)).isEmpty();
  }

  @Test
  void mixedUnitsAreNoticed() {
    Rock shale = new Rock(3270, 1650, 2.2);
    assertThat(
            RockFindings.units(new Reflector(shale, new Rock(3.04, 1.74, 2.05))).map(Finding::kind))
        .contains(Finding.Kind.ROCK);
    assertThat(RockFindings.units(new Reflector(shale, new Rock(3040, 1740, 2.05)))).isEmpty();
  }
}
